import { sum } from "../numerics/arithmetic.js";
import { addAlong } from "./element.js";
import type { FrameLoad } from "./model.js";
import { solveLinear, type FrameSolution } from "./statics.js";
import type { Structure } from "./structure.js";

export interface Storey {
  /** Of its upper level. */
  y: number;
  height: number;
  /** Between the mean first-order displacements of its two levels, under all the loads. */
  drift: number;
  /** The horizontal and the downward loads above its lower level. */
  shear: number;
  gravity: number;
  /** Undefined where no horizontal load acts above; Infinity where the storey is unstable. */
  B2: number | undefined;
}

export interface Sway {
  direction: "x" | "z";
  /** Undefined where the horizontal loads have no overturning moment; Infinity where the frame is unstable. */
  gammaZ: number | undefined;
  storeys: Storey[];
}

/** Heights closer than this, in mm, are one level. */
const SAME_LEVEL = 1;

/** NBR 6118's γz (15.5.3), and NBR 8800's B2 with the factor `Rs`, along each horizontal axis. */
export function swayOf(structure: Structure, linear: FrameSolution, Rs: number): Sway[] {
  const { nodes, plane } = structure.frame;
  const loads = loadsAtNodes(structure, linear);
  const levels = levelsOf(structure);
  const height = (node: number): number => nodes[node].position[1];
  const all = nodes.map((_, node) => node);
  const atLevel = levels.map((y) => all.filter((node) => Math.abs(height(node) - y) < SAME_LEVEL));
  const noise = 1e-9 * linear.forceScale;

  return (plane ? [0] : [0, 2]).map((axis) => {
    const lateral = all.map((node): FrameLoad => ({
      type: "nodal",
      node,
      values: [0, 0, 0, 0, 0, 0].map((_, k) => (k === axis ? loads[6 * node + k] : 0)),
    }));
    const sideways = solveLinear(structure, lateral).displacements;
    const drift = (displacements: Float64Array, storey: number): number => {
      const [below, above] = [storey, storey + 1].map(
        (level) => sum(atLevel[level], (node) => displacements[6 * node + axis]) / atLevel[level].length,
      );
      return above - below;
    };
    const amplifier = (share: number): number => (share < 1 ? 1 / (1 - share) : Infinity);
    const storeys = levels.slice(1).map((y, i) => {
      const above = all.filter((node) => height(node) > levels[i] + SAME_LEVEL);
      const [shear, gravity] = [
        sum(above, (node) => loads[6 * node + axis]),
        -sum(above, (node) => loads[6 * node + 1]),
      ];
      const B2 =
        Math.abs(shear) > noise
          ? amplifier(Math.max(0, (Math.abs(drift(sideways, i) / shear) * gravity) / (Rs * (y - levels[i]))))
          : undefined;
      return { y, height: y - levels[i], drift: drift(linear.displacements, i), shear, gravity, B2 };
    });
    const overturning = sum(all, (node) => loads[6 * node + axis] * (height(node) - levels[0]));
    const added = -sum(all, (node) => loads[6 * node + 1] * linear.displacements[6 * node + axis]);
    return {
      direction: axis === 0 ? "x" : "z",
      gammaZ: Math.abs(overturning) > noise * linear.lengthScale ? amplifier(added / overturning) : undefined,
      storeys,
    };
  });
}

/** The nodal loads, with each member's load shared between its ends as if it were simply supported. */
export function loadsAtNodes({ elements }: Structure, { nodalLoads, memberLoads }: FrameSolution): Float64Array {
  const loads = nodalLoads.slice();
  for (const [index, element] of elements.entries()) {
    element.axes.forEach((axis, k) => {
      const line = memberLoads[index].lines[k];
      const atStart = line.moment(element.length) / element.length;
      addAlong(loads, 6 * element.member.from, axis, atStart);
      addAlong(loads, 6 * element.member.to, axis, line.force(element.length) - atStart);
    });
  }
  return loads;
}

/** The lowest support; then each height with a level member or the top of a column. A frame of columns alone has a level at every node. */
function levelsOf({ frame: { nodes }, elements }: Structure): number[] {
  const height = (node: number): number => nodes[node].position[1];
  const upright = elements
    .filter(({ axes }) => Math.abs(axes[0][1]) > 0.99)
    .map(({ member: { from, to } }) => (height(from) < height(to) ? [from, to] : [to, from]));
  const continued = new Set(upright.length < elements.length ? upright.map(([foot]) => foot) : []);
  const floors = elements
    .filter(({ member }) => Math.abs(height(member.from) - height(member.to)) < SAME_LEVEL)
    .map(({ member }) => height(member.from));
  const base = nodes.reduce(
    (least, { held, springs, position }) => (held[1] || springs[1] > 0 ? Math.min(least, position[1]) : least),
    Infinity,
  );
  const heights = [
    ...floors,
    ...upright.filter(([, head]) => !continued.has(head)).map(([, head]) => height(head)),
  ].sort((a, b) => a - b);
  return heights.reduce((levels, y) => (y >= levels[levels.length - 1] + SAME_LEVEL ? [...levels, y] : levels), [base]);
}
