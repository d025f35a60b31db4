import { BandedSystem } from "../numerics/banded.js";
import type { BeamEnd } from "./model.js";
import {
  DEFLECTION,
  evaluate,
  forceIndex,
  MOMENT,
  ROTATION,
  SHEAR,
  slipIndex,
  stateSize,
  type ScaledBeam,
  type Segment,
} from "./segment.js";

/** What acts between two segments, or at an end, scaled as they are. */
export interface Joint {
  support: boolean;
  force: number;
  moment: number;
}

/** The state at one end of a segment: `byConstant`·constants + `byLoad`. */
interface EndState {
  firstUnknown: number;
  byConstant: Float64Array[];
  byLoad: Float64Array;
}

/** Finds every segment's constants from the conditions at the ends of the beam and at each joint. */
export function solveConstants(
  beam: ScaledBeam,
  segments: Segment[],
  joints: Joint[],
  left: BeamEnd,
  right: BeamEnd,
): Float64Array[] {
  const size = stateSize(beam);
  const system = new BandedSystem(size * segments.length, (3 * size) / 2 - 1);
  // A stiff mode's slip and force are tiny; these weights bring its equations to the size of the others.
  const weights = [1, 1, 1, 1, ...beam.modes.flatMap(({ decay }) => [Math.max(1, decay), Math.max(1, decay ** 2)])];
  let row = 0;
  /** One equation: (part of the state after) − (the same before) = jump. A missing side counts as zero. */
  const equate = (part: number, before: EndState | undefined, after: EndState | undefined, jump: number): void => {
    const weight = weights[part];
    before?.byConstant.forEach((state, k) => system.add(row, before.firstUnknown + k, -weight * state[part]));
    after?.byConstant.forEach((state, k) => system.add(row, after.firstUnknown + k, weight * state[part]));
    system.rightSide[row++] = weight * (jump + (before?.byLoad[part] ?? 0) - (after?.byLoad[part] ?? 0));
  };

  joints.forEach(({ support, force, moment }, j) => {
    const before = j > 0 ? endState(beam, segments[j - 1], (j - 1) * size, segments[j - 1].length) : undefined;
    const after = j < segments.length ? endState(beam, segments[j], j * size, 0) : undefined;
    const inner = before && after;
    const fixed = !inner && (after ? left : right) === "fixed";
    if (support) {
      if (before) equate(DEFLECTION, before, undefined, 0);
      if (after) equate(DEFLECTION, undefined, after, 0);
    } else {
      if (inner) equate(DEFLECTION, before, after, 0);
      equate(SHEAR, before, after, -force);
    }
    if (inner || fixed) equate(ROTATION, before, after, 0);
    if (!fixed) equate(MOMENT, before, after, moment);
    for (let mode = 0; mode < beam.modes.length; mode++) {
      if (inner || fixed) equate(slipIndex(mode), before, after, 0);
      if (!fixed) equate(forceIndex(mode), before, after, 0);
    }
  });
  const solution = system.solve();
  return segments.map((_, i) => solution.subarray(i * size, (i + 1) * size));
}

function endState(beam: ScaledBeam, segment: Segment, firstUnknown: number, x: number): EndState {
  const size = stateSize(beam);
  const unloaded = { length: segment.length, load: 0, loadSlope: 0 };
  const constants = new Float64Array(size);
  const byLoad = new Float64Array(size);
  evaluate(beam, segment, constants, x, byLoad);
  const byConstant: Float64Array[] = [];
  for (let k = 0; k < size; k++) {
    byConstant.push(new Float64Array(size));
    constants[k] = 1;
    evaluate(beam, unloaded, constants, x, byConstant[k]);
    constants[k] = 0;
  }
  return { firstUnknown, byConstant, byLoad };
}
