// How near a run of line elements is to its limits of strain and slip.
import type { Failure, StrainLimit } from "../materials/material.js";
import type { SectionPoint, SpringPoint } from "./line-element.js";

export interface NearestLimit {
  /** 1 is at the limit. */
  usage: number;
  failure: Failure;
  x: number;
  /** Whether the stress there has stopped rising. */
  pastPeak: boolean;
}

/**
 * `points` are those of one member, in order. Where a section has stopped hardening, its strain gathers in one point however
 * fine the mesh, so strains are averaged over a `gauge` length, as they are in a real hinge.
 */
export function nearestStrainLimit(points: readonly SectionPoint[], gauge: number): NearestLimit | undefined {
  const { limits } = points[0].section;
  if (limits.length === 0) return undefined;
  const [reach, stretch, turn] = [0, 0, 0].map(() => new Float64Array(points.length + 1));
  points.forEach(({ weight, strain, curvature }, i) => {
    reach[i + 1] = reach[i] + weight;
    stretch[i + 1] = stretch[i] + weight * strain;
    turn[i + 1] = turn[i] + weight * curvature;
  });
  const length = reach[points.length];
  let nearest: NearestLimit | undefined;
  let [first, last] = [0, 0];
  for (const point of points) {
    let { strain, curvature } = point;
    const from = Math.max(0, point.x - gauge / 2);
    const to = Math.min(length, point.x + gauge / 2);
    if (to - from > 1e-9 * length) {
      while (first < points.length - 1 && reach[first + 1] <= from) first++;
      while (last < points.length - 1 && reach[last + 1] < to) last++;
      const [before, within] = [from - reach[first], to - reach[last]];
      strain =
        (stretch[last] + within * points[last].strain - stretch[first] - before * points[first].strain) / (to - from);
      curvature =
        (turn[last] + within * points[last].curvature - turn[first] - before * points[first].curvature) / (to - from);
    }
    for (const limit of limits) {
      const usage = (strain - curvature * limit.y - limit.free) / limit.strain;
      if (!nearest || usage > nearest.usage * (1 + TIE)) nearest = reached(limit, usage, point.x);
    }
  }
  return nearest;
}

export function nearestSlipLimit(points: readonly (readonly [SpringPoint, StrainLimit])[]): NearestLimit | undefined {
  let nearest: NearestLimit | undefined;
  for (const [{ value, x }, limit] of points) {
    const usage = Math.abs(value) / limit.strain;
    if (!nearest || usage > nearest.usage * (1 + TIE)) nearest = reached(limit, usage, x);
  }
  return nearest;
}

/** In a symmetric beam, the first of two places is named. */
const TIE = 1e-5;

function reached({ strain, peak, failure }: StrainLimit, usage: number, x: number): NearestLimit {
  return { usage, failure, x, pastPeak: usage >= peak / strain };
}
