import { sum } from "../numerics/arithmetic.js";
import { solveBeam, type BeamSolution, type BeamState } from "./exact.js";
import { extremeDeflection } from "./extremes.js";
import { SAME_POSITION, type LayeredBeam } from "./model.js";

/** What a support puts on the beam: a force upwards, and a moment clockwise. */
export interface Reaction {
  x: number;
  force: number;
  moment: number;
}

/** Force and stresses are positive in tension; the moment is sagging, about the layer's own centroid. */
export interface LayerForces {
  force: number;
  moment: number;
  topStress: number;
  bottomStress: number;
}

export interface InteractionBounds {
  noInteraction: number;
  fullInteraction: number;
  /** 0 with no interaction and 1 with full. Undefined where the deflection does not lie between two distinct bounds. */
  degree: number | undefined;
}

export function reactions(solution: BeamSolution): Reaction[] {
  const { stations, beam } = solution;
  return stations.flatMap(({ x, support, force, moment }, i) => {
    if (!support) return [];
    const before = i > 0 ? solution.within(i - 1, x) : undefined;
    const after = i < stations.length - 1 ? solution.within(i, x) : undefined;
    const fixed = (!before && beam.left === "fixed") || (!after && beam.right === "fixed");
    const jump = (part: "shear" | "moment"): number => (after?.[part] ?? 0) - (before?.[part] ?? 0);
    return { x, force: jump("shear") + force, moment: fixed ? jump("moment") - moment : 0 };
  });
}

export function layerForces({ beam, section }: BeamSolution, { moment, compressions }: BeamState): LayerForces[] {
  const curvature =
    (moment - sum(compressions, (force, j) => force * section.leverArms[j])) / section.separateStiffness;
  return beam.layers.map(({ modulus, area, inertia, depth, top }, i) => {
    const force = (compressions[i - 1] ?? 0) - (compressions[i] ?? 0);
    return {
      force,
      moment: modulus * inertia * curvature,
      topStress: force / area - modulus * curvature * top,
      bottomStress: force / area + modulus * curvature * (depth - top),
    };
  });
}

/** Each span in equal parts, and every station. Where the shear or the moment jumps, both sides are given. */
export function diagramStates(solution: BeamSolution, divisions: number): { x: number; state: BeamState }[] {
  const { stations, beam, length } = solution;
  let start = 0;
  const grid = beam.spans.flatMap((span) => {
    start += span;
    return Array.from({ length: divisions }, (_, i) => start - span + (span * i) / divisions);
  });
  const margin = 1000 * SAME_POSITION * length;
  return stations.slice(1).flatMap((end, i) => {
    const from = stations[i].x;
    const positions = [from, ...grid.filter((x) => x > from + margin && x < end.x - margin)];
    if (end.x === length || end.support || end.force !== 0 || end.moment !== 0) positions.push(end.x);
    return positions.map((x) => ({ x, state: solution.within(i, x) }));
  });
}

/** The same beam with its layers loose, and with no slip. Each bound is that beam's own extreme unless `x` is given. */
export function interactionBounds({ beam, section }: BeamSolution, deflection: number, x?: number): InteractionBounds {
  const deflectionWith = (stiffness: number): number => {
    const layer = {
      ...beam.layers[0],
      modulus: 1,
      inertia: stiffness,
      shearModulus: 1,
      shearArea: section.shearStiffness,
    };
    const plain: LayeredBeam = { ...beam, layers: [layer], slipModuli: [] };
    return x === undefined ? extremeDeflection(solveBeam(plain)).value : solveBeam(plain).at(x).deflection;
  };
  const noInteraction = deflectionWith(section.separateStiffness);
  const fullInteraction = deflectionWith(section.fullStiffness);
  const share = (noInteraction - deflection) / (noInteraction - fullInteraction);
  const between = share > -1e-9 && share < 1 + 1e-9;
  return { noInteraction, fullInteraction, degree: between ? Math.min(1, Math.max(0, share)) : undefined };
}
