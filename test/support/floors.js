// Floors as a user would type them, for the tests and the benchmark.
import { GIRDER, range } from "./composite.js";

export const corners = (x1, y1, x2, y2) => ({ x1, y1, x2, y2 });

/** All four edges of a rectangle from the origin. */
export const edges = (a, b, type) =>
  range(
    [corners(0, 0, a, 0), corners(a, 0, a, b), corners(a, b, 0, b), corners(0, b, 0, 0)].map((line) => ({
      ...line,
      type,
    })),
  );

/** 4 m square, and lightly reinforced at the bottom. */
export function reinforcedSlab(changes = {}) {
  const slab = {
    ...corners(0, 0, 4, 4),
    h: 120,
    law: "parabola",
    fc: 30,
    ft: "0",
    Asx: 400,
    Asy: 400,
    dPrime: 20,
    fy: 500,
    ...changes,
  };
  return [range([slab]), null, edges(4, 4, "simple"), 1];
}

/** McNeice (1967): on four corner supports, under a central load of 1 kN. */
export function mcNeiceSlab(changes = {}) {
  const side = 0.9144;
  const slab = {
    ...corners(0, 0, side, side),
    h: 44.45,
    E: 28600,
    nu: 0.15,
    law: "silva",
    fc: 38,
    ft: 2.9,
    Asx: 282,
    Asy: 282,
    dPrime: 11.15,
    fy: 350,
    ...changes,
  };
  const supports = [0, side].flatMap((x) => [0, side].map((y) => ({ type: "simple", x, y })));
  return [range([slab]), null, range(supports), range([{ type: "point", value: 1, x: side / 2, y: side / 2 }])];
}

/** Three beams along X on two cross beams, which stand on four columns. */
export function grillage(slab = {}, connection = { Fmax: 700, beta: 0.7, alpha: 0.56, su: 8 }) {
  const bars = { Asx: 350, Asy: 350, "Asx top": 350, "Asy top": 350, dPrime: 25, fy: 500 };
  const beams = [
    ...[0, 2.5, 5].map((y) => ({ ...corners(0, y, 7, y), h: 300 })),
    ...[0, 7].map((x) => corners(x, 0, x, 5)),
  ];
  return [
    range([{ ...corners(0, 0, 7, 5), h: 120, law: "parabola", fc: 30, ft: "0", ...bars, ...slab }]),
    range(beams.map((beam) => ({ ...GIRDER, ...connection, ...beam }))),
    range([0, 7].flatMap((x) => [0, 5].map((y) => ({ type: "simple", x, y })))),
    1,
  ];
}
