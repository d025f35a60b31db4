import { expect, test } from "vitest";
import { TWO_BEAMS } from "../../functions/floors/examples.js";
import { call } from "../../functions/index.js";
import { seededRandom } from "../../src/numerics/random.js";
import { records, refusal, summaryOf } from "../support/calls.js";
import { range } from "../support/composite.js";
import { corners, edges } from "../support/floors.js";
import { checkedSteps } from "../support/steps.js";

const SLAB = { h: 120, E: 30000 };
const STEEL = { E: 200000, h: 400, bf: 180, tf: 14, tw: 9, K: 200 };
const slab = (a, b, more) => range([{ ...corners(0, 0, a, b), ...SLAB, ...more }]);
const ends = (a, b, type = "simple") => range([0, a].map((x) => ({ ...corners(x, 0, x, b), type })));
const rows = async (...given) => records(await call("FLOOR", ...given));

/** Navier's series for a simply supported Mindlin plate under 1 kPa, in N and mm. */
function navier(a, b, h, x, y) {
  const D = (30000 * h ** 3) / (12 * 0.96);
  const found = { w: 0, Mx: 0, Mxy: 0, Qx: 0 };
  for (let m = 1; m < 400; m += 2) {
    for (let n = 1; n < 400; n += 2) {
      const [p, q] = [(m * Math.PI) / a, (n * Math.PI) / b];
      const k = p * p + q * q;
      const amplitude = 16e-3 / (Math.PI ** 2 * m * n * k * k);
      found.w += amplitude * (1 / D + k / ((5 / 6) * 12500 * h)) * Math.sin(p * x) * Math.sin(q * y);
      found.Mx += amplitude * (p * p + 0.2 * q * q) * Math.sin(p * x) * Math.sin(q * y);
      found.Mxy -= amplitude * 0.8 * p * q * Math.cos(p * x) * Math.cos(q * y);
      found.Qx += amplitude * k * p * Math.cos(p * x) * Math.sin(q * y);
    }
  }
  return found;
}

test.each([4, 120, 800])(
  "a slab %i mm thick neither locks nor misses Navier's deflection, moments and shear",
  async (h) => {
    const centre = navier(4000, 6000, h, 2000, 3000);
    for (const [x, y] of [
      [2, 3],
      [0.7, 1.9],
      [0, 3],
      [0.2, 0.3],
    ]) {
      const [found] = await rows("slab", slab(4, 6, { h }), null, edges(4, 6, "simple"), 1, `x=${x}; y=${y}`);
      const expected = navier(4000, 6000, h, 1000 * x, 1000 * y);
      expect(found["deflection [mm]"]).toBeNear(expected.w, 0.003, centre.w);
      expect(1000 * found["Mx [kN·m/m]"]).toBeNear(expected.Mx, 0.005, centre.Mx);
      expect(1000 * found["Mxy [kN·m/m]"]).toBeNear(expected.Mxy, 0.005, centre.Mx);
      expect(found["Qx [kN/m]"]).toBeNear(expected.Qx, 0.01, 1.7);
    }
  },
);

test.each([0, 1])("a narrow slab reproduces the layered beam, along axis %i", async (axis) => {
  const turn = (x1, y1, x2, y2) => (axis ? corners(y1, x1, y2, x2) : corners(x1, y1, x2, y2));
  const supports = range([0, 6, 10].map((x) => ({ ...turn(x, 0, x, 0.2), type: "simple" })));
  const floor = [
    range([{ ...turn(0, 0, 10, 0.2), ...SLAB, nu: "0" }]),
    range([{ ...turn(0, 0.1, 10, 0.1), ...STEEL }]),
    supports,
    100,
  ];
  const beam = [
    range([
      { ...SLAB, b: 200, nu: "0", K: 200 },
      { ...STEEL, K: "" },
    ]),
    [[6, 4]],
    20,
    "theory=layerwise",
  ];
  const [ours, theirs] = [await rows("beams", ...floor), records(await call("BEAM", "diagram", ...beam))];
  for (const x of [0, 3, 6, 8]) {
    const [found, expected] = [
      ours.find((row) => Math.abs(row["at [m]"] - x) < 1e-9),
      theirs.find((row) => row["x [m]"] === x),
    ];
    for (const [key, other, scale] of [
      ["deflection [mm]", "deflection [mm]", 3],
      ["slip [mm]", "slip 1 [mm]", 0.2],
      ["N [kN]", "N 2 [kN]", 50],
      ["M [kN·m]", "M 2 [kN·m]", 60],
      ["stress bottom [MPa]", "stress bottom 2 [MPa]", 60],
    ])
      expect(found[key], `${key} at ${x}`).toBeNear(expected[other], 0.005, scale);
  }
  const reactions = records(await call("BEAM", "reactions", ...beam));
  (await rows("reactions", ...floor)).forEach((row, i) =>
    expect(row["R [kN]"]).toBeNear(reactions[i]["R [kN]"], 0.001),
  );
});

test("a beam drawn backwards gives the mirrored results", async () => {
  const solve = (line) =>
    rows(
      "beams",
      slab(6, 2),
      range([{ ...line, ...STEEL }]),
      ends(6, 2),
      range([{ type: "point", value: 50, x: 2, y: 0.4 }]),
    );
  const [forwards, backwards] = [await solve(corners(0, 1, 6, 1)), (await solve(corners(6, 1, 0, 1))).reverse()];
  forwards.forEach((row, i) => {
    expect(backwards[i]["M [kN·m]"]).toBeNear(row["M [kN·m]"], 1e-6, 50);
    expect(-backwards[i]["slip [mm]"]).toBeNear(row["slip [mm]"], 1e-6, 1);
  });
});

test("crossing beams share a load by their stiffness, unless one is released", async () => {
  // The slab is too soft to matter. Each beam is a simple span, with the load where they cross.
  const beam = { E: 200000, b: 20, h: 200 };
  const supports = range(
    [
      [0, 2],
      [6, 2],
      [3, 0],
      [3, 4],
    ].map(([x, y]) => ({ type: "simple", x, y })),
  );
  const loads = range([{ type: "point", value: 10, x: 3, y: 2 }]);
  const deflection = (beams) =>
    call(
      "FLOOR",
      "deflection",
      slab(6, 4, { h: 5, E: 1000 }),
      range(beams.map((line) => ({ ...beam, ...line }))),
      supports,
      loads,
      "x=3; y=2",
    );
  const stiffness = (L) =>
    1 / (L ** 3 / ((48 * 200000 * (20 * 200 ** 3)) / 12) + L / (4 * (5 / 6) * (200000 / 2.4) * 4000));
  expect(await deflection([corners(0, 2, 6, 2), corners(3, 0, 3, 4)])).toBeNear(
    10000 / (stiffness(6000) + stiffness(4000)),
    0.001,
  );
  const halves = [
    { ...corners(3, 0, 3, 2), release: "end" },
    { ...corners(3, 2, 3, 4), release: "start" },
  ];
  expect(await deflection([corners(0, 2, 6, 2), ...halves])).toBeNear(10000 / stiffness(6000), 0.002);
});

test("a cantilever beam twists by its open-section torsion constant", async () => {
  // A narrow stiff arm at the tip turns the load into a torque; the slab along the beam is too soft to matter.
  const slabs = range([
    { ...corners(0, -0.01, 3, 0.01), h: 2, E: 300 },
    { ...corners(3, -0.5, 3.05, 0.5), h: 100, E: 200000 },
  ]);
  const loads = range([-1, 1].map((sign) => ({ type: "point", value: 0.1 * sign, x: 3.025, y: 0.5 * sign })));
  const beams = range([{ ...corners(0, 0, 3.05, 0), ...STEEL, K: "" }]);
  const J = (2 * 180 * 14 ** 3 + 372 * 9 ** 3) / 3;
  expect(
    await call("FLOOR", "deflection", slabs, beams, range([{ type: "fixed", x: 0, y: 0 }]), loads, "x=3.025; y=0.5"),
  ).toBeNear((500 * 1e5 * 3000) / ((200000 / 2.6) * J), 0.005);
});

test("random floors with openings balance their loads, and do not depend on where or which way they are drawn", async () => {
  const random = seededRandom(99);
  const within = (least, most) => Number((least + (most - least) * random()).toFixed(2));
  for (let run = 0; run < 4; run++) {
    const [a, b, c, d, e] = [within(5, 8), within(4, 6), within(1, 2), within(2.5, 3.5), within(1, 1.8)];
    const build = (at) => [
      range([
        { ...at(0, 0, a, b), ...SLAB, weight: 25 },
        { ...at(a, 0, a + 1, d), ...SLAB, h: 90 },
        { ...at(c, e, c + 1, e + 0.5), type: "opening" },
      ]),
      range([
        { ...at(0, d, a + 1, d), ...STEEL, weight: 78.5, Kv: run % 2 ? 50 : "" },
        { ...at(a, 0, a, b), ...STEEL },
      ]),
      range([
        { ...at(0, 0, 0, b), type: "simple" },
        { ...at(a, 0, a, 0), type: "simple" },
        { ...at(a, b, a, b), type: "pinned" },
      ]),
      range([
        { type: "area", value: 2 },
        { type: "line", value: 3, ...at(3.5, 0.5, 4.1, 1.3) },
        { type: "point", value: 7, ...at(4, 2, 4, 2) },
      ]),
    ];
    const [one, other] = [
      build((x1, y1, x2, y2) => corners(x1 + 1, y1 + 1, x2 + 1, y2 + 1)),
      build((x1, y1, x2, y2) => corners(20 - y1, x1 + 3, 20 - y2, x2 + 3)),
    ];
    const found = summaryOf(await call("FLOOR", "summary", ...one));
    const load = 5 * (a * b - 0.5) + 2 * d + 78.5 * 8388e-6 * (a + 1) + 3 + 7;
    expect(found["total load"]).toBeNear(load, 1e-9);
    expect(found["total reaction"]).toBeNear(load, 1e-7);
    expect(await call("FLOOR", "deflection", ...other)).toBeNear(found.deflection, 0.002);
  }
});

test("the summary finds peaks between nodes, and the automatic mesh resolves a small patch", async () => {
  const found = summaryOf(await call("FLOOR", "summary", slab(4, 6), null, edges(4, 6, "simple"), 1, "size=0.9"));
  expect(1000 * found["Mx max"]).toBeNear(navier(4000, 6000, 120, 2000, 3000).Mx, 0.003);
  const patch = range([{ type: "area", value: 1000, ...corners(3.85, 3.85, 4.15, 4.15) }]);
  const moment = async () =>
    (await rows("slab", slab(8, 8), null, edges(8, 8, "simple"), patch, "x=4; y=4"))[0]["Mx [kN·m/m]"];
  // Navier's series for a central patch.
  let series = 0;
  for (let m = 1; m < 1500; m += 2)
    for (let n = 1; n < 1500; n += 2)
      series +=
        (Math.sin((m * Math.PI * 0.15) / 8) * Math.sin((n * Math.PI * 0.15) / 8) * (m * m + 0.2 * n * n)) /
        (m * n * (m * m + n * n) ** 2);
  expect(await moment()).toBeNear((16 * 1000 * 64 * series) / Math.PI ** 4, 0.01);
});

test("any stiffness of connection solves, up to a rigid one", async () => {
  const solve = (more) =>
    rows("beams", slab(8, 3), range([{ ...corners(0, 1, 8, 1), ...STEEL, ...more }]), ends(8, 3), 5, "size=1");
  const [stiff, rigid] = [await solve({ K: 1e6 }), await solve({ K: 1e12, Kt: 1e12, Kv: 1e12 })];
  expect(rigid[8]["deflection [mm]"]).toBeNear(stiff[8]["deflection [mm]"], 1e-3);
  expect(1e12 * rigid[4]["slip [mm]"]).toBeNear(rigid[4]["shear flow [kN/m]"], 1e-9);
});

test("a released end takes no moment from a fixed support, and a beam carries a load across an opening", async () => {
  const moment = async (release) =>
    (
      await rows("beams", slab(8, 2), range([{ ...corners(0, 1, 8, 1), ...STEEL, release }]), ends(8, 2, "fixed"), 5)
    )[0]["M [kN·m]"];
  expect(await moment("both")).toBeNear(0, 0.01, -(await moment("none")));
  const slabs = range([
    { ...corners(0, 0, 8, 2), ...SLAB },
    { ...corners(3, 0.5, 5, 1.5), type: "opening" },
  ]);
  const line = range([{ type: "line", value: 10, ...corners(0, 1, 8, 1) }]);
  expect(
    (await rows("reactions", slabs, range([{ ...corners(0, 1, 8, 1), ...STEEL }]), ends(8, 2), line))[0]["R [kN]"],
  ).toBeNear(40, 1e-7);
});

test("half a floor with a line of symmetry is the whole one", async () => {
  const beam = (a) => range([{ ...corners(0, 1, a, 1), ...STEEL }]);
  const half = range([
    { ...corners(0, 0, 0, 2), type: "simple" },
    { ...corners(3, 0, 3, 2), type: "symmetry" },
  ]);
  expect(await call("FLOOR", "deflection", slab(3, 2), beam(3), half, 5)).toBeNear(
    await call("FLOOR", "deflection", slab(6, 2), beam(6), ends(6, 2), 5),
    5e-4,
  );
});

test("a second-order path stiffens, and ends at the deflection", async () => {
  const floor = [slab(3, 3, { h: 20, E: 200000 }), null, edges(3, 3, "pinned"), 50, "analysis=second-order"];
  const path = await rows("path", ...floor);
  expect(path.at(-1)).toEqual({
    factor: 1,
    "deflection [mm]": expect.closeTo((await checkedSteps("FLOOR", "deflection", ...floor)).at(-1).value, 3),
  });
  expect(path.at(-1)["deflection [mm]"]).toBeLessThan((0.4 * path[1]["deflection [mm]"]) / path[1].factor);
});

test("the widths along a beam meet EFFECTIVEWIDTH at midspan, and stop midway to the next beam", async () => {
  const floor = [
    slab(6, 3.6),
    range([{ ...corners(0, 1.8, 6, 1.8), ...STEEL }]),
    ends(6, 3.6, "diaphragm"),
    range([{ type: "line", value: 30, ...corners(0, 1.8, 6, 1.8) }]),
  ];
  const widths = await rows("widths", ...floor);
  const layers = range([
    { ...SLAB, b: 3600, K: 200 },
    { ...STEEL, K: "" },
  ]);
  for (const method of ["stress", "force"])
    expect(widths.find((row) => Math.abs(row["at [m]"] - 3) < 1e-9)[`by ${method} [m]`]).toBeNear(
      await call("EFFECTIVEWIDTH", method, 6, 3.6, layers),
      0.002,
    );
  expect(widths[0]["by force [m]"]).toBe("");
  expect(new Set((await rows("widths", ...Object.values(TWO_BEAMS))).map((row) => row["available [m]"]))).toEqual(
    new Set([2.5]),
  );
});

const beam = (line, more) => range([{ ...line, ...STEEL, ...more }]);
const point = (x, y, more) => range([{ type: "point", value: 1, x, y, ...more }]);

test.each([
  [{ beams: beam(corners(0, 0, 6, 4)) }, /#VALUE! beams, row 2: .*skew/],
  [{ beams: beam(corners(0, 9, 6, 9)) }, /#VALUE! beams, row 2: no part/],
  [
    { beams: range([0, 2].map((x) => ({ ...corners(x, 1, x + 4, 1), ...STEEL }))) },
    /#VALUE! beams, row 3: it lies along beams, row 2/,
  ],
  [{ supports: range([{ ...corners(0, 0, 6, 4), type: "simple" }]) }, /#VALUE! supports, row 2: .*skew/],
  [{ supports: range([{ ...corners(9, 0, 9, 4), type: "simple" }]) }, /#VALUE! supports, row 2: .*touches no slab/],
  [{ supports: range([{ ...corners(0, 0, 0, 4), type: "simple" }]) }, /#N\/A.*mechanism.*\(6, /],
  [{ supports: range([{ x: 1, y: 1, type: "diaphragm" }]) }, /#VALUE!.*is a line/],
  [
    { slabs: range([0, 3].map((x) => ({ ...corners(x, 0, 6, 4), ...SLAB }))) },
    /#VALUE! slabs, row 3: it overlaps slabs, row 2/,
  ],
  [{ slabs: range([0, 7].map((x) => ({ ...corners(x, 0, x + 6, 4), ...SLAB }))) }, /#N\/A.*mechanism/],
  [{ slabs: range([0, 3.003].map((x) => ({ ...corners(x, 0, x + 3, 4), ...SLAB }))) }, /#VALUE!.*slit/],
  [
    {
      supports: range(
        [corners(0, 4, 6, 4), corners(0, 0, "", ""), corners(6, 0, "", "")].map((at) => ({ ...at, type: "simple" })),
      ),
    },
    /#VALUE! supports, row 4.*may be a point/,
  ],
  [{ slabs: slab(6000, 4000) }, /#VALUE!.*"6000 mm"/],
  [{ slabs: slab(6, 4, { law: "parabola", fc: 30 }) }, /#VALUE!.*analysis=nonlinear/],
  [{ slabs: slab(6, 4, { law: "parabola", fc: 30 }), options: "analysis=nonlinear" }, /#VALUE!.*column ft/],
  [{ slabs: slab(6, 4, { Asx: 300 }) }, /#VALUE! slabs, row 2: Asx needs dPrime and fy/],
  [{ loads: point(7, 1) }, /#VALUE! loads, row 2: there is no slab/],
  [{ loads: point(1, 1, { type: "area" }) }, /#VALUE! loads, row 2, column x/],
  [{ options: "x=1" }, /#VALUE!.*x and y go together/],
  [{ options: "x=9; y=1" }, /#VALUE!.*no slab at \(9, 1\)/],
  [{ options: "size=0.01" }, /#VALUE!.*240000 elements/],
])("what cannot be meshed or solved is refused by name (%#)", async (changes, message) => {
  const { slabs, beams, supports, loads, options } = { slabs: slab(6, 4), supports: ends(6, 4), loads: 1, ...changes };
  expect(await refusal("FLOOR", "deflection", slabs, beams, supports, loads, options)).toMatch(message);
});
