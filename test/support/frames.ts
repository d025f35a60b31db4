import fc from "fast-check";
import { call } from "../../functions/index.js";
import { records } from "./calls.js";
import { range } from "./composite.js";
import { between } from "./random.js";

/** EIz = 8000 and EIy = 2000 kN·m², EA = 2e6 kN, GJ = 1600 kN·m². */
export const STEEL = { id: "s", E: 200_000, G: 80_000, A: 10_000, Iz: 4e7, Iy: 1e7, J: 2e7 };

export const tablesOf = ({ nodes, members, sections = [STEEL], loads }) =>
  [nodes, members.map((member, i) => ({ id: i + 1, section: "s", ...member })), sections, loads].map(range);

/** A result of FRAME as objects, keyed without the units. */
export async function frame(result, model, ...options) {
  const [header, ...rows] = await call("FRAME", result, ...tablesOf(model), ...options);
  return records([header.map((name) => name.replace(/ \[.*/, "")), ...rows]);
}

/** One member along X. */
export function bar(length, [first, second], loads, member = {}, section = {}) {
  return {
    nodes: [
      { id: 1, x: 0, y: 0, support: first },
      { id: 2, x: length, y: 0, support: second },
    ],
    members: [{ from: 1, to: 2, ...member }],
    sections: [{ ...STEEL, ...section }],
    loads,
  };
}

const numbers = (count, size) => fc.array(between(-size, size), { minLength: count, maxLength: count });

/** A crooked one-storey space frame with rolls, a hinge, semi-rigid joints, shear deformation, a spring, a settlement and every kind of load. */
export const anyFrame = fc
  .tuple(numbers(24, 0.6), numbers(8, 180), numbers(16, 8), between(20, 250))
  .map(([shifts, rolls, values, weight]) => ({
    nodes: [0, 1, 2, 3, 4, 5, 6, 7].map((i) => ({
      id: i + 1,
      x: (i % 4 === 1 || i % 4 === 2 ? 5 : 0) + shifts[3 * i],
      y: (i < 4 ? 0 : 4) + shifts[3 * i + 1],
      z: (i % 4 > 1 ? 4 : 0) + shifts[3 * i + 2],
      support: ["fixed", "fixed", "pinned", "fixed"][i],
      kx: i === 6 ? 500 : undefined,
    })),
    members: [
      [1, 5],
      [2, 6],
      [3, 7],
      [4, 8],
      [5, 6],
      [6, 7],
      [7, 8],
      [8, 5],
    ].map(([from, to], i) => ({ from, to, roll: rolls[i], ...[{ release: "end" }, { kz1: 5000, ky2: 900 }][i - 4] })),
    sections: [{ ...STEEL, Avy: 2000, Avz: 3000, weight: 78, fy: 300, Zz: 5e5, Zy: 2e5, Zt: 3e5 }],
    loads: [
      ...[5, 6, 7, 8].map((node) => ({ node, Fy: -weight })),
      { node: 6, Fx: values[0], Fz: values[1], Mx: values[2] },
      { node: 2, dy: values[3] },
      { member: 1, Fx: values[4], Fy: 5 * values[5], My: values[6], Mz: values[7], at: 0.7 },
      { member: 6, qx: values[8], qy: values[9], qz: values[10], qy2: values[11], at: 0.3, to: 1.1, shape: "linear" },
      { member: 5, qy: values[12], qz: values[13], shape: "uniform" },
      { "self weight": 1 },
    ],
  }));
