import type { Axis } from "../sections/concrete-shape.js";
import type { MomentCurvature } from "../sections/moment-curvature.js";

/**
 * A column cut into equal lengths, from the bottom to the top. Each pair of values is for the planes of h and b.
 * Deflections are measured from the line of the axial force, so that the moment is firstOrder + axialForce·deflection.
 */
export interface Member {
  axialForce: number;
  /** The first node has no slope: a cantilever's base, or the middle of a symmetric column. Otherwise it is pinned. */
  fixedBase: boolean;
  /** The distance between nodes, squared. Zero in a plane whose second-order effects are ignored. */
  stepSquared: Pair<number>;
  firstOrder: Pair<Float64Array>;
}

export type Pair<T> = readonly [h: T, b: T];

export function pairOf<T>(make: (plane: 0 | 1) => T): Pair<T> {
  return [make(0), make(1)];
}

export function planeIndex(axis: Axis): 0 | 1 {
  return axis === "h" ? 0 : 1;
}

/** The section's answer to a pair of moments: its curvatures, and their derivatives by the moments. */
export interface Flexure {
  curvatureH: number;
  curvatureB: number;
  hh: number;
  hb: number;
  bb: number;
}

/** Fills `out` for the section at a node, or returns false where it cannot carry the moments. */
export type Response = (node: number, momentH: number, momentB: number, out: Flexure) => boolean;

export function emptyFlexure(): Flexure {
  return { curvatureH: 0, curvatureB: 0, hh: 0, hb: 0, bb: 0 };
}

/** Bending in one plane only: the first (0) or the second (1) of each pair. */
export function planeResponse(curve: MomentCurvature, plane: 0 | 1): Response {
  return (_node, momentH, momentB, out) => {
    if (!curve.invert(plane === 0 ? momentH : momentB)) return false;
    if (plane === 0) {
      out.curvatureH = curve.curvature;
      out.hh = curve.flexibility;
    } else {
      out.curvatureB = curve.curvature;
      out.bb = curve.flexibility;
    }
    return true;
  };
}
