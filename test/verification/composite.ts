import { call } from "../../functions/index.js";
import { effectiveInertia } from "../../src/codes/composite.js";
import { GIRDER, range, SLAB, STUDS } from "../support/composite.js";
import { published, result, step } from "./cases.js";

const JOIST = range([
  { E: 12000, nu: 0.2, b: 300, h: 50, K: 50 },
  { E: 8000, nu: 0.3, b: 50, h: 150 },
]);
const STUDDED = range([{ ...SLAB, ...STUDS }, GIRDER]);
const LIFTING = range([
  { E: 32400, b: 2300, h: 200, K: 20.275, Kv: 20.275 },
  { E: 210000, h: 1600, bf: 300, tf: 20, tw: 15, bf2: 450, tf2: 30 },
]);
const HUNG = range([{ type: "point", value: 1000, x: 5, layer: 2 }]);

const W24 = range([
  { E: "3492 ksi", fc: "4 ksi", b: "90 in", h: "4.5 in", gap: "3 in" },
  {
    E: "29000 ksi",
    fy: "50 ksi",
    h: "23.9 in",
    bf: "8.99 in",
    tf: "0.68 in",
    tw: "0.44 in",
    A: "22.4 in2",
    I: "2100 in4",
  },
]);
const W410 = range([
  { E: 24150, fc: 25, b: 2250, h: 110 },
  { E: 200000, fy: 345, h: 403, bf: 177, tf: 10.9, tw: 7.5, A: 6804, I: "18604 cm4" },
]);
const ply = { E: 11550, b: 1000, h: 30 };
const CLT = range([...[0, 1].map(() => ({ ...ply, gap: 30, K: 65000 / 30 })), ply]);
const US = "code=AISC; units=US";
const aiscStud = ["STUD", "0.75 in", "4 ksi", "65 ksi", US];
const nbrInertia = ["COMPOSITE.EI", "NBR8800", W410, 9, "sumQ=2118; units=cm"];

export const composite = [
  {
    title: "Beam elements",
    source:
      "Silva (2010), tables 3.2 to 3.4: the timber-concrete beam with four elements, and by Xu and Wu's plane-stress solution, which `theory=layerwise` approaches.",
    rows: [
      ...Object.entries({ IELC: 7.3952, IEQC: 7.559, ITLQ: 7.296, ITQ: 7.4564, "ITQ*": 7.5804 }).map(
        ([element, value]) =>
          published(
            `\`${element}\`: deflection [mm]`,
            value,
            result("DEFLECTION", JOIST, 4, 1, 2, `element=${element}; mesh=4`),
            0.002,
          ),
      ),
      ...[
        [4, 7.6204],
        [2, 0.7315],
        [1, 0.07],
        [0.8, 0.0318],
      ].map(([span, value]) =>
        published(
          `Layerwise, ${span} m: deflection [mm]`,
          value,
          result("DEFLECTION", JOIST, span, 1, null, "theory=layerwise"),
          0.01,
        ),
      ),
    ],
  },
  {
    title: "Uplift and collapse",
    source:
      "Not published: the source is a separate calculation of the girder of Silva (2010) 3.7.3, and of the studded beam in the function reference.",
    rows: [
      ...[5.526119, 5.778673].map((value, i) =>
        published(
          `Load hung from the girder: deflection of layer ${i + 1} [mm]`,
          value,
          result("DEFLECTION", LIFTING, 10, HUNG, 5, `layer=${i + 1}`),
          0.003,
        ),
      ),
      ...[
        [10, 4.1103, 0.05429],
        [60, 29.8, 1.2402],
        [80, 48.283, 2.3002],
      ].flatMap(([load, deflection, slip]) => [
        published(
          `Studs, ${load} kN/m: deflection [mm]`,
          deflection,
          result("DEFLECTION", STUDDED, 8, load, null, "analysis=nonlinear"),
          0.01,
        ),
        published(
          `Studs, ${load} kN/m: slip [mm]`,
          slip,
          result("SLIP", STUDDED, 8, load, 0, "analysis=nonlinear"),
          0.015,
        ),
      ]),
      published(
        "Studs: load at crushing [kN/m]",
        94.3,
        async () => (await call("BEAM", "path", STUDDED, 8, 1, "analysis=nonlinear")).at(-1)[0],
        0.012,
      ),
    ],
  },
  {
    title: "Composite beams by code",
    source:
      "AISC Design Examples, I.2 (W24×76), which rounds each step to three figures; the manual of the Structura program (W410×53, NBR 8800:2024); and two public hand calculations to Eurocode 5. All were taken second-hand. AISC's effective inertia starts from the example's own transformed inertia.",
    rows: [
      published("AISC: stud, concrete [kip]", 26.1, step("Qc", ...aiscStud), 0.005),
      published("AISC: stud [kip]", 21.5, result(...aiscStud), 0.005),
      published("AISC: plastic axis in the flange [in]", 0.623, step("yp", "COMPOSITE.MRD", W24, "560 kip", US), 0.001),
      published("AISC: Mn [kip·ft]", 1420, step("Mn", "COMPOSITE.MRD", W24, "560 kip", US), 0.01),
      published(
        "AISC: lower-bound inertia [in⁴]",
        4730,
        step("ILB", "COMPOSITE.EI", "lower bound", W24, "30 ft", "sumQ=581 kip; units=US"),
        0.005,
      ),
      published(
        "AISC: effective inertia [in⁴]",
        5480,
        async () => effectiveInertia(2100, 6790, await call("COMPOSITE.DEGREE", W24, "581 kip", US), ""),
        0.001,
      ),
      published(
        "NBR 8800: stud, concrete [kN]",
        88.1,
        async () => (await step("Qc", "STUD", 19, 25, 415)()) / 1.25,
        0.001,
      ),
      published("NBR 8800: stud [kN]", 70.6, result("STUD", 19, 25, 415), 0.001),
      published("NBR 8800: force for a full connection [kN]", 2134, step("Fh", "COMPOSITE.DEGREE", W410, 2118), 0.001),
      published("NBR 8800: degree of connection", 0.992, result("COMPOSITE.DEGREE", W410, 2118), 0.001),
      published("NBR 8800: η0", 0.52, step("η0", "COMPOSITE.MINDEGREE", 9, 345), 0.001),
      published(
        "NBR 8800: least degree, unpropped",
        0.28,
        result("COMPOSITE.MINDEGREE", 9, 345, `propped=off; usage=${330 / 597.3}`),
        0.001,
      ),
      published("NBR 8800: MRd [kN·m]", 597.3, result("COMPOSITE.MRD", W410, 2118), 0.001),
      published("NBR 8800: transformed inertia [cm⁴]", 58083, step("Itr", ...nbrInertia), 0.001),
      published("NBR 8800: effective inertia [cm⁴]", 57933, step("Ief", ...nbrInertia), 0.001),
      published("Eurocode 5: γ1 of a five-ply strip", 0.93058, step("γ1", "COMPOSITE.EI", "EC5", CLT, 4.6), 1e-5),
      published("Eurocode 5: its stiffness [kN·m²]", 2399.3, result("COMPOSITE.EI", "EC5", CLT, 4.6), 0.001),
      published("Eurocode 5: Kser of a nail [N/mm]", 708.7, result("KSER", "nail", 3.1, 420), 0.001),
    ],
  },
];
