import fc from "fast-check";
import { rectangleProperties } from "../../src/index.js";
import { between } from "./random.js";

export const layer = (modulus, width, depth) => ({
  ...rectangleProperties(width, depth),
  modulus,
  shearModulus: modulus / 2.4,
});

export const uniform = (value, length) => ({ type: "distributed", from: 0, to: length, start: value, end: value });

export function joist(slipModulus, changes = {}) {
  const layers = [layer(12000, 300, 50), layer(8000, 50, 150)];
  return {
    layers,
    slipModuli: [slipModulus],
    spans: [4000],
    left: "pinned",
    right: "pinned",
    loads: [uniform(1, 4000)],
    theory: "euler",
    ...changes,
  };
}

/** Stable beams of two to four layers and up to three spans, with one load of every kind. */
export function anyBeam(slipModulus) {
  const ends = fc.constantFrom("pinned", "fixed", "free");
  return fc
    .record({
      layers: fc.array(fc.tuple(between(8000, 40000), between(80, 400), between(60, 250), slipModulus), {
        minLength: 2,
        maxLength: 4,
      }),
      spans: fc.array(between(1000, 3000), { minLength: 1, maxLength: 3 }),
      left: ends,
      right: ends,
      theory: fc.constantFrom("euler", "timoshenko"),
      places: fc.tuple(between(0, 0.45), between(0.55, 1), between(0, 1), between(0, 1)),
      values: fc.tuple(between(1, 9), between(-5, 5), between(-5, 5), between(-5, 5), between(-5, 5)),
    })
    .filter(
      ({ spans, left, right }) =>
        [left, right].includes("fixed") || spans.length > [left, right].filter((end) => end === "free").length,
    )
    .map(({ layers, places, values, ...rest }) => {
      const length = rest.spans.reduce((a, b) => a + b);
      return {
        ...rest,
        layers: layers.map(([modulus, width, depth]) => layer(modulus, width, depth)),
        slipModuli: layers.slice(1).map((row) => row[3]),
        loads: [
          uniform(values[0], length),
          { type: "distributed", from: places[0] * length, to: places[1] * length, start: values[1], end: values[2] },
          { type: "point", at: places[2] * length, value: 1e3 * values[3] },
          { type: "moment", at: places[3] * length, value: 1e6 * values[4] },
        ],
      };
    });
}
