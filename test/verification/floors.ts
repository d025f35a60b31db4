import { call } from "../../functions/index.js";
import { range } from "../support/composite.js";
import { corners, edges, mcNeiceSlab } from "../support/floors.js";
import { published, result } from "./cases.js";

const square = (side, h, E, nu, type, ...rest) => [
  range([{ ...corners(0, 0, side, side), h, E, nu }]),
  null,
  edges(side, side, type),
  ...rest,
];
const thin = (type) => square(6, 30, 30000, 0.3, type, 0.1);
/** qa⁴/D in mm, and qa² in kN·m/m. */
const [DEFLECTION, MOMENT] = [(1e-4 * 6000 ** 4 * 12 * 0.91) / (30000 * 30 ** 3), 3.6];
const coefficient = (type) => async () => (await call("FLOOR", "deflection", ...thin(type))) / DEFLECTION;
const moment = (type, x) => async () => (await call("FLOOR", "slab", ...thin(type), `x=${x}; y=3`))[1][3] / MOMENT;

/** The load at which the gauge, 76 mm from the centre, shows a deflection. */
const mcNeice = (deflection) => async () => {
  const path = (
    await call("FLOOR", "path", ...mcNeiceSlab(), "analysis=nonlinear; control=displacement; x=0.3812; y=0.4572")
  ).slice(1);
  const after = path.findIndex((row) => row[1] >= deflection);
  const [[from, start], [to, end]] = path.slice(after - 1);
  return from + ((to - from) * (deflection - start)) / (end - start);
};

const layers = (K) =>
  range([
    { E: 32400, b: 3600, h: 120, K },
    { E: 200000, h: 400, bf: 180, tf: 14, tw: 9 },
  ]);

export const floors = [
  {
    title: "Plates",
    source:
      "Thin square plates under uniform load, with ν = 0.3, from Timoshenko and Woinowsky-Krieger, taken second-hand. The large deflections are of a clamped plate, from a separate calculation with converged plate elements; Levy's (1942) short series gives 1 to 2.5 % more. All use the automatic mesh.",
    rows: [
      published("Simply supported: w·D/qa⁴", 0.00406, coefficient("simple"), 0.003),
      published("Simply supported: M/qa² at the centre", 0.0479, moment("simple", 3), 0.003),
      published("Clamped: w·D/qa⁴", 0.001265, coefficient("fixed"), 0.003),
      published("Clamped: M/qa² at the edge", -0.0513, moment("fixed", 0), 0.01),
      ...[
        [37.5309, 95, 18.04],
        [158.8148, 402, 37.13],
      ].map(([load, ratio, value]) =>
        published(
          `qa⁴/Eh⁴ = ${ratio}: deflection [mm]`,
          value,
          result("FLOOR", "deflection", ...square(3, 20, 200000, 0.316, "fixed", load, "analysis=second-order")),
          0.01,
        ),
      ),
    ],
  },
  {
    title: "A tested slab",
    source:
      "McNeice (1967), on four corner supports under a central load, as digitised from DIANA's verification report. The law is `silva` with its default tension softening; nothing was fitted.",
    rows: [
      [0.75, 4.7],
      [1.5, 6.76],
      [2, 7.54],
      [3, 9.03],
      [4, 9.94],
      [5, 10.83],
    ].map(([deflection, load]) => published(`Load at ${deflection} mm [kN]`, load, mcNeice(deflection), 0.15)),
  },
  {
    title: "Effective width by analysis",
    source:
      "Not published: a separate calculation of a slab 3.6 m wide and 120 mm thick on a 400 mm I-beam, spanning 6 m.",
    rows: [
      ["stress", 0.01, 3.4388],
      ["stress", 80, 3.3488],
      ["stress", 60000, 3.0988],
      ["force", 80, 2.2229],
      ["force", 60000, 2.3032],
    ].map(([method, K, value]) =>
      published(`By ${method}, K = ${K} MPa [m]`, value, result("EFFECTIVEWIDTH", method, 6, 3.6, layers(K)), 0.002),
    ),
  },
];
