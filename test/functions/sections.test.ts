import { expect, test } from "vitest";
import { L_SECTION } from "../../functions/columns/examples.js";
import { call } from "../../functions/index.js";
import { records, refusal, summaryOf } from "../support/calls.js";
import { checkedSteps } from "../support/steps.js";

const SECTION = [300, 500, 50, 30];
const outline = (...points) => [
  ["vertex", "x", "y", "hole"],
  ...points.map(([x, y, hole = 0], i) => [i + 1, x, y, hole]),
];
const bars = (...points) => [["x", "y", "diameter"], ...points.map((point) => [...point, 20])];
const CORNERS = bars([50, 50], [250, 50], [250, 450], [50, 450]);
const BOX = [
  [0, 0],
  [0, 500],
  [300, 500],
  [300, 0],
];
const resistance = (...options) => call("SECTION.MRD", ...SECTION, 800, 1257, ...options);

test("a rectangle from tables, clockwise and with a vertex at the origin, is the rectangle", async () => {
  expect(await resistance(outline(...BOX, [0, 0]), CORNERS)).toBeNear(await resistance(), 1e-9);
  expect(await resistance(bars([-100, -200], [100, -200], [100, 200], [-100, 200]))).toBeNear(await resistance(), 1e-9);
  expect(
    await resistance(CORNERS, outline(...BOX, [80, 80, "a"], [220, 80, "a"], [220, 420, "a"], [80, 420, "a"])),
  ).toBeNear(await resistance("wall=80"), 1e-9);
});

test("a section drawn at an angle resists as the upright one does in that direction", async () => {
  const [cos, sin] = [Math.cos(0.5), Math.sin(0.5)];
  const turn = ([x, y]) => [cos * x + sin * y, cos * y - sin * x];
  const tables = [outline(...BOX.map(turn)), bars(...CORNERS.slice(1).map(turn))];
  const turned = await call("SECTION.MRD", 300 * cos + 500 * sin, 500 * cos + 300 * sin, 50, 30, 800, 1257, ...tables);
  expect(turned).toBeNear(await resistance("angle=-0.5 rad"), 1e-8);
});

test("a circle meets an integration over strips", async () => {
  // The neutral axis through the centre, at crushing; the eight bars' forces cancel.
  let [force, moment] = [0, 0];
  for (let y = 0.05; y < 250; y += 0.1) {
    const strip =
      0.2 * Math.sqrt(250 ** 2 - y * y) * ((0.85 * 30) / 1.4) * (1 - Math.max(0, 1 - (1.75 * y) / 250) ** 2);
    [force, moment] = [force + strip, moment + strip * y];
  }
  for (const angle of [Math.PI / 8, (3 * Math.PI) / 8])
    moment += 4 * 300 * Math.min(500 / 1.15, 735 * 0.8 * Math.cos(angle)) * 200 * Math.cos(angle);
  expect(await call("SECTION.MRD", 500, 500, 50, 30, force / 1e3, 2400, "shape=circle")).toBeNear(moment / 1e6, 5e-4);
});

test("steel on one face resists one way far more than the other", async () => {
  const beam = (angle) => call("SECTION.MRD", ...SECTION, 0, 1500, bars([-100, -200], [100, -200]), `angle=${angle}`);
  const tension = (1500 * 500) / 1.15;
  const x = tension / (((17 / 21) * 300 * 0.85 * 30) / 1.4);
  expect(await beam(0)).toBeNear((tension * (450 - (99 / 238) * x)) / 1e6, 1e-9);
  expect(await beam(180)).toBeLessThan(10);
});

test.each(["code=NBR6118:2023", "code=EC2; alphaCC=0.85", "code=ACI318", "angle=30; nb=3; nh=4"])(
  "the working of MRD with %s adds up",
  async (options) => {
    expect((await checkedSteps("SECTION.MRD", ...SECTION, 800, 1257, options)).at(-1).symbol).toBe("MRd");
  },
);

test("the curves end at the resistance and at the crushing strain, the 1.10 one under Nd/1.1", async () => {
  const rows = records(await call("SECTION.CURVATURE", ...SECTION, 1100, 1257));
  expect(rows[20]).toMatchObject({ curve: "0.85 fcd", domain: "3", "concrete strain [‰]": expect.closeTo(-3.5, 6) });
  expect(rows[20]["M [kN·m]"]).toBeNear(await call("SECTION.MRD", ...SECTION, 1100, 1257), 1e-8);
  expect(rows[41]).toMatchObject({ curve: "1.10 fcd", "N [kN]": expect.closeTo(1000, 9) });
  expect(rows[22]["EI secant [kN·m²]"]).toBeGreaterThan(rows[1]["EI secant [kN·m²]"]);
  expect(rows[5]["x [mm]"]).toBeNear(-rows[5]["concrete strain [‰]"] / rows[5]["curvature [1/m]"], 1e-9);
  expect(await refusal("SECTION.CURVATURE", ...SECTION, 1100, 1257, "code=ACI318")).toMatch(/^#N\/A.*stress block/);
});

test("the N-M diagram runs from pure tension to the squash load, through every domain", async () => {
  const rows = records(await call("SECTION.INTERACTION", "N-M", ...SECTION, 1257));
  expect([...new Set(rows.map((row) => row.domain))]).toEqual(["1", "2", "3", "4", "4a", "5"]);
  expect(rows[0]["N [kN]"]).toBeNear((-1257 * 0.5) / 1.15, 1e-12);
  expect(rows.at(-1)["N [kN]"]).toBeNear((150 * 0.85 * 30) / 1.4 + 1257 * 0.42, 1e-12);
  const { "N, balanced": force, "M, balanced": moment } = summaryOf(
    await call("SECTION.INTERACTION", "summary", ...SECTION, 1257),
  );
  expect(await call("SECTION.MRD", ...SECTION, force, 1257)).toBeNear(moment, 1e-9);
});

test("every point of an L-section's Mx-My contour is the resistance in its direction", async () => {
  const rows = records(
    await call("SECTION.INTERACTION", "Mx-My", 500, 500, 40, 30, 1206, 1500, "divisions=12", ...L_SECTION),
  );
  for (const { "Mx [kN·m]": Mx, "My [kN·m]": My } of rows) {
    expect(
      await call("SECTION.MRD", 500, 500, 40, 30, 1500, 1206, `angle=${Math.atan2(My, Mx)} rad`, ...L_SECTION),
    ).toBeNear(Math.hypot(Mx, My), 1e-7);
  }
  expect(await refusal("COLUMN.AS", 500, 500, 40, 30, 6, 1500, 60, "method=curvature", ...L_SECTION)).toMatch(
    /^#N\/A.*symmetric/,
  );
});

test.each([
  [[outline(...BOX)], /needs a table of bars/],
  [[outline([0, 0], [300, 500], [0, 500], [300, 0]), CORNERS], /cross or touch/],
  [[outline(...BOX, [400, 0, 1], [500, 0, 1], [500, 100, 1]), CORNERS], /Hole 1 is not inside/],
  [[outline(...BOX), bars([50, 50], [350, 50])], /x = 350 mm, y = 50 mm is not inside/],
  [[outline(...BOX.map(([x, y]) => [2 * x, y])), CORNERS], /outline is 600 wide/],
  [[[["x", "y"], ...BOX.toReversed()], CORNERS], /column vertex: the column is missing/],
  [[[["vertex", "x", "y"], ...BOX.map((point, i) => [i, ...point])], CORNERS], /row 2: .*Number the rows from 1/],
  [[bars([-0.1, -0.2], [0.1, 0.2])], /row 3: this bar overlaps that of row 2/],
  [[bars([-11, -20], [11, -20], [11, 20])], /in cm/],
  [[bars([145, 0])], /sticks out/],
  [["alphaCC=0.85"], /only for code=EC2/],
  [[CORNERS, "nb=3"], /nb does not apply/],
])("a bad section is refused (%#)", async (options, message) => {
  expect(await refusal("SECTION.MRD", ...SECTION, 800, 1257, ...options)).toMatch(message);
});

test("a force beyond the section has no answer", async () => {
  expect(await refusal("SECTION.MRD", ...SECTION, 4000, 1257)).toMatch(/^#N\/A.*outside the -546.52 to 3260.1 kN/);
});
