import { expect, test } from "vitest";
import { call } from "../../functions/index.js";
import { JOIST, records, refusal, summaryOf } from "../support/calls.js";
import { GIRDER, range, SLAB, STUDS } from "../support/composite.js";
import { checkedSteps } from "../support/steps.js";

const CODES = ["NBR8800:2024", "NBR8800:2008", "AISC", "EC4"];
const composite = (slab, girder) =>
  range([
    { ...SLAB, E: 30000, ...slab },
    { ...GIRDER, ...girder },
  ]);
const text = (rows) => rows.map((row) => Object.values(row).join(" ")).join("\n");

test.each(CODES)("the working of every %s rule adds up", async (name) => {
  const code = `code=${name}`;
  for (const deck of [
    "",
    "hsc=70; Ec=20000",
    "deck=parallel; hp=50; b0=60; hsc=130",
    "deck=across; hp=60; b0=130; hsc=100; n=2; units=US",
  ])
    await checkedSteps("STUD", 19, 30, 520, code, deck);
  for (const span of [6, 12, 30]) await checkedSteps("COMPOSITE.MINDEGREE", span, 345, code);
  for (const sumQ of ["0", 600, 2000, 9000]) {
    await checkedSteps("COMPOSITE.DEGREE", composite({ fc: 50 }), sumQ, code);
    await checkedSteps("COMPOSITE.MRD", composite({ gap: 50 }), sumQ, code);
  }
});

test("with no connectors the resistance is the steel's, and EC4's line lies under its curve", async () => {
  const plastic = (345 * (180 * 14 * 386 + (9 * 372 ** 2) / 4)) / 1e6;
  expect(await call("COMPOSITE.MRD", composite(), "0", "code=EC4")).toBeNear(plastic, 1e-12);
  const [[none, half, full]] = await call("COMPOSITE.MRD", composite(), [[5, 2893.86 / 2, 9000]], "code=EC4");
  const linear = (await checkedSteps("COMPOSITE.MRD", composite(), 2893.86 / 2, "code=EC4; method=linear")).at(
    -1,
  ).value;
  expect(linear).toBeNear((plastic + full) / 2, 1e-9);
  expect([none < linear, linear < half]).toEqual([true, true]);
});

test("the plastic moment with a partial connection meets the nonlinear analysis", async () => {
  const loads = range([{ type: "point", value: 1, x: 4 }]);
  const { "ultimate factor": factor } = summaryOf(
    await call("BEAM", "summary", composite({ K: 5000, Fmax: 400, eu: 10 }), 8, loads, "analysis=nonlinear"),
  );
  expect(2 * factor).toBeNear(
    (await call("COMPOSITE.MRD", composite({ fc: 30 / 0.85 }), 1600, "code=AISC")) / 0.9,
    0.01,
  );
});

test("EC4's stud takes the factors of its clauses", async () => {
  const shank = (0.8 * 450 * Math.PI * 19 ** 2) / 4 / 1250;
  expect(await call("STUD", 19, 40, 450, "code=EC4")).toBeNear(shank, 1e-12);
  expect(await call("STUD", 19, 40, 450, "code=EC4; deck=across; hp=75; b0=120; hsc=125")).toBeNear(
    shank * 0.7 * 1.6 * (2 / 3),
    1e-12,
  );
  expect(await call("STUD", 19, 25, 450, "code=EC4; Ec=31000")).toBeNear(73.73, 1e-4);
  expect(await call("COMPOSITE.MINDEGREE", 10, 355, "code=EC4")).toBeNear(0.55, 1e-12);
});

test("a fastener's working adds up, and marks the rules that were not confirmed", async () => {
  expect(text(await checkedSteps("KSER", "bolt", 12, 420, "to=steel"))).not.toContain("unconfirmed");
  expect(text(await checkedSteps("KSER", "screw", 8, 420, "density2=500; state=ultimate"))).toContain("unconfirmed");
  expect((await checkedSteps("KSER", "toothed plate C1-C9", 62, 400)).at(-1).value).toBeNear(9300, 1e-12);
  expect(await call("KSER", "dowel", 12, 420, "to=concrete; unit=kN/mm")).toBeNear(
    (2 * 420 ** 1.5 * 12) / 23000,
    1e-12,
  );
});

test("the gamma method is exact under a sine load, for two layers and for three symmetric ones", async () => {
  const at = (i) => Math.sin((Math.PI * i) / 200);
  const sine = range(
    Array.from({ length: 200 }, (_, i) => ({
      type: "linear",
      x: i / 50,
      x2: (i + 1) / 50,
      value: at(i),
      value2: at(i + 1),
    })),
  );
  const flange = { E: 11000, b: 120, h: 40 };
  for (const layers of [JOIST, range([{ ...flange, K: 20 }, { E: 9000, b: 40, h: 200, K: 20 }, flange])]) {
    const stiffness = (await checkedSteps("COMPOSITE.EI", "gamma", layers, 4)).at(-1).value;
    expect((1000 * (4 / Math.PI) ** 4) / stiffness).toBeNear(await call("DEFLECTION", layers, 4, sine), 1e-4);
  }
});

test("compare sets every method beside the analysis, each with the stiffness that COMPOSITE.EI works out", async () => {
  const layers = composite(STUDS);
  const rows = records(await call("BEAM", "compare", layers, 8, 30, "analysis=nonlinear"));
  expect(rows.map((row) => row.method)).toEqual([
    "analysis",
    "no interaction",
    "full interaction",
    "NBR8800",
    "AISC",
    "AISC lower bound",
    "EC5",
  ]);
  expect([rows[1].ratio > 2, rows[2].ratio < 1]).toEqual([true, true]);
  for (const row of rows.slice(3)) {
    const stiffness = (await checkedSteps("COMPOSITE.EI", row.method, layers, 8)).at(-1).value;
    expect(row["deflection [mm]"]).toBeNear((5000 * 30 * 8 ** 4) / (384 * stiffness), 1e-9);
  }
  const steps = records(await call("BEAM", "compare", layers, 8, 30, "analysis=nonlinear; show=steps"));
  expect(steps.filter((row) => row.symbol === "w").map((row) => row.value)).toEqual(
    [...rows.slice(1), rows[0]].map((row) => row["deflection [mm]"]),
  );
});

test("compare says why a method does not apply", async () => {
  const rows = records(await call("BEAM", "compare", JOIST, [[4, 4]], 1));
  expect(rows[3]).toMatchObject({ "deflection [mm]": "", note: expect.stringContaining("simple span") });
  expect(rows[6].note).toMatch(/0.8 of the longest span.*unconfirmed/);
});

test.each([
  [["STUD", 13, 30, 450, "code=EC4"], /#N\/A.*16 to 25 mm/],
  [["STUD", 19, 30, 450, "hp=50"], /#VALUE!.*option hp does not apply/],
  [["STUD", 19, 30, 450, "deck=parallel"], /#VALUE!.*hp and b0/],
  [["STUD", 19, 25, 415, "deck=across; hp=75; hsc=100"], /#N\/A.*38 mm/],
  [["COMPOSITE.MRD", composite({}, { fy: 460 }), 9000, "code=EC4"], /#N\/A.*above S355/],
  [["KSER", "nail", 3.1, 4.2], /#VALUE!.*kN\/m³/],
  [["COMPOSITE.MRD", JOIST, 500], /#VALUE!.*slab with b and h on an I-section/],
  [["COMPOSITE.MRD", composite({}, { h: 1200 }), 500], /#N\/A.*cannot become plastic/],
  [["COMPOSITE.EI", "AISC", composite({ K: 500 }), 8], /#VALUE!.*Give Fmax/],
])("a rule outside its range is refused (%#)", async (given, message) => {
  expect(await refusal(...given)).toMatch(message);
});
