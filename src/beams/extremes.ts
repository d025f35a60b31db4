import { findRoot } from "../numerics/roots.js";
import type { BeamSolution, BeamState } from "./exact.js";

export interface Extreme {
  x: number;
  value: number;
}

/** A result along the beam, with its derivative in x. */
export interface Trace {
  value(state: BeamState): number;
  rate(state: BeamState): number;
}

export const deflectionTrace: Trace = { value: (state) => state.deflection, rate: (state) => state.slope };
export const momentTrace: Trace = { value: (state) => state.moment, rate: (state) => state.shear };

export function slipTrace(index: number): Trace {
  return { value: (state) => state.slips[index], rate: (state) => state.slipRates[index] };
}

const DIVISIONS = 16;
/** Distances from each end of a segment, in decay lengths, at which a stiff connection's boundary layer is sampled. */
const BOUNDARY_LAYER = [0.25, 1, 2, 4, 8, 16, 32];

/** The ends of every segment and every point between them where the trace turns, from left to right. */
export function turningPoints(solution: BeamSolution, trace: Trace): Extreme[] {
  const found: Extreme[] = [];
  for (let index = 0; index < solution.stations.length - 1; index++) {
    const positions = samplePositions(solution, index);
    const states = positions.map((x) => solution.within(index, x));
    const last = positions.length - 1;
    const rateAt = (x: number): number => trace.rate(solution.within(index, x));
    found.push({ x: positions[0], value: trace.value(states[0]) });
    for (let i = 0; i < last; i++) {
      const [before, after] = [trace.rate(states[i]), trace.rate(states[i + 1])];
      if (before * after > 0) continue;
      const x = findRoot(
        rateAt,
        positions[i],
        positions[i + 1],
        1e-8 * (positions[i + 1] - positions[i]),
        before,
        after,
      );
      found.push({ x, value: trace.value(solution.within(index, x)) });
    }
    found.push({ x: positions[last], value: trace.value(states[last]) });
  }
  return found;
}

/** The point that is greatest by `measure`. A tie, as in a symmetric beam, goes to the first. */
export function greatest<T extends Extreme>(points: readonly T[], measure: (value: number) => number = Math.abs): T {
  return points.reduce((best, point) =>
    measure(point.value) > measure(best.value) + 1e-10 * Math.abs(best.value) ? point : best,
  );
}

export function extremeDeflection(solution: BeamSolution): Extreme {
  return greatest(turningPoints(solution, deflectionTrace));
}

export function extremeSlip(solution: BeamSolution, interfaceIndex: number): Extreme {
  return greatest(turningPoints(solution, slipTrace(interfaceIndex)));
}

function samplePositions({ stations, modes }: BeamSolution, index: number): number[] {
  const [from, to] = [stations[index].x, stations[index + 1].x];
  const step = (to - from) / DIVISIONS;
  const positions = [from, to];
  for (let i = 1; i < DIVISIONS; i++) positions.push(from + i * step);
  // A slope that is zero at an end hides a turn close to it, so look just inside.
  positions.push(from + step / 1000, to - step / 1000);
  let covered = 0;
  for (const decay of modes.map((mode) => mode.decay).sort((a, b) => b - a)) {
    for (const multiple of BOUNDARY_LAYER) {
      const distance = multiple / decay;
      if (distance < 1.5 * covered || distance >= step) continue;
      positions.push(from + distance, to - distance);
      covered = distance;
    }
  }
  return positions.sort((a, b) => a - b);
}
