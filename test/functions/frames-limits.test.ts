import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { plasticUse } from "../../src/frames/yield-surfaces.js";
import { iSectionBar } from "../../src/index.js";
import { bisect } from "../support/dense.js";
import { anyFrame, bar, frame, STEEL } from "../support/frames.js";
import { between, forAll } from "../support/random.js";

const EULER = (Math.PI ** 2 * 8000) / 36 / 100;
const PUSH = [{ node: 2, Fx: -100 }];
const factors = async (...given) => (await frame("buckling", ...given)).map(({ factor }) => factor);
const near = (values, relative) => values.map((value) => expect.closeTo(value, -Math.log10(2 * relative * value)));

describe("buckling", () => {
  test.each([
    [["pinned", "roller"], {}, [1, 4, 9]],
    [["fixed"], {}, [0.25, 2.25, 6.25]],
    [["fixed", "uy rz"], {}, [4, ((2 * 4.493409457909064) / Math.PI) ** 2, 16]],
    [["fixed", "uy rz"], { release: "both" }, [1, 4, 9]],
  ])("one member held %j %j has Euler's modes", async (supports, member, multiples) => {
    expect(await factors(bar(6, supports, PUSH, member))).toEqual(
      near(
        multiples.map((multiple) => multiple * EULER),
        1e-6,
      ),
    );
  });

  test("twenty modes of one member", async () => {
    expect((await factors(bar(6, ["pinned", "roller"], PUSH), "modes=20")).at(-1)).toBeNear(400 * EULER, 1e-6);
  });

  test("a column under its own weight buckles at Greenhill's load", async () => {
    expect((await factors(bar(6, ["fixed"], [{ member: 1, qx: -10 }])))[0]).toBeNear(
      (7.837347 * 8000) / (10 * 216),
      1e-6,
    );
  });

  test("repeated modes are all found: five equal square columns have ten", async () => {
    const columns = [1, 2, 3, 4, 5];
    const model = {
      nodes: columns.flatMap((i) => [
        { id: i, x: i, z: 0, y: 0, support: "fixed" },
        { id: -i, x: i, y: 6 },
      ]),
      members: columns.map((i) => ({ from: i, to: -i })),
      sections: [{ ...STEEL, Iy: STEEL.Iz }],
      loads: columns.map((i) => ({ node: -i, Fy: -100 })),
    };
    expect(await factors(model, "modes=12")).toEqual(
      near([...Array(10).fill(EULER / 4), 2.25 * EULER, 2.25 * EULER], 1e-6),
    );
  });

  test("slender ties in high tension do not hide a strut's mode", async () => {
    const ties = Array.from({ length: 40 }, (_, i) => i + 3);
    const { nodes, members } = bar(6, ["pinned", "roller"], []);
    const model = {
      nodes: [
        ...nodes,
        ...ties.flatMap((i) => [
          { id: i, x: 0, y: i, support: "fixed" },
          { id: -i, x: 5 + i / 7, y: i, support: "roller" },
        ]),
      ],
      members: [...members, ...ties.map((i) => ({ from: i, to: -i, section: "tie" }))],
      sections: [STEEL, { ...STEEL, id: "tie", A: 300, Iz: 7000 }],
      loads: [...PUSH, ...ties.map((i) => ({ node: -i, Fx: 3 * i }))],
    };
    const rows = await frame("buckling", model);
    expect(rows.map(({ factor }) => factor)).toEqual(near([EULER, 4 * EULER, 9 * EULER], 1e-6));
    expect(rows[0].member).toBe(1);
  });

  test("a portal on pinned feet sways where kL·tan kL = 6", async () => {
    const model = {
      nodes: [
        { id: 1, x: 0, y: 0, support: "pinned" },
        { id: 2, y: 6 },
        { id: 3, x: 6, y: 6 },
        { id: 4, x: 6, support: "pinned" },
      ],
      members: [1, 2, 3].map((from) => ({ from, to: from + 1, fEA: 1e4 })),
      loads: [2, 3].map((node) => ({ node, Fy: -100 })),
    };
    expect((await factors(model))[0]).toBeNear(
      (bisect((x) => x * Math.tan(x) < 6, 0, 1.5) / Math.PI) ** 2 * EULER,
      1e-6,
    );
  });
});

describe("yield surfaces", () => {
  test("the rectangle's is exact for any neutral axis", () => {
    forAll(between(0, Math.PI / 2), between(0, 0.55), (angle, offset) => {
      let [p, first, second] = [0, 0, 0];
      for (let x = -0.99975; x < 1; x += 0.0005) {
        const y = Math.max(-1, Math.min(1, -(offset + x * Math.sin(angle)) / Math.cos(angle)));
        [p, first, second] = [p - 0.00025 * y, first + 0.00025 * (1 - y * y), second - 0.0005 * x * y];
      }
      expect(plasticUse("rectangle", Math.abs(p), first, Math.abs(second), 0)).toBeNear(1, 5e-4);
    });
  });

  test.each([
    ["mcguire", [1, 3.5, 4.5]],
    ["orbison", [1.15, 3.67, 4.65]],
  ])("%s's factor lands on its polynomial, with torsion shrinking it", (surface, [a, b, c]) => {
    forAll(between(0, 2), between(0, 2), between(0, 2), between(0, 1), (...forces) => {
      const factor = 1 / plasticUse(surface, ...forces);
      const [p, x, y] = forces.map((force) => (factor * force) / Math.sqrt(1 - (factor * forces[3]) ** 2));
      expect(a * p * p + x * x + y ** 4 + b * p * p * x * x + 3 * p ** 6 * y * y + c * x ** 4 * y * y).toBeNear(
        1,
        1e-9,
      );
    });
  });

  test("an I-section's plastic moduli, with unequal flanges", () => {
    const section = {
      depth: 400,
      webThickness: 10,
      topFlange: { width: 100, thickness: 20 },
      bottomFlange: { width: 200, thickness: 20 },
    };
    // Half of the 9600 mm² lies above 300 mm from the top.
    expect(iSectionBar(section)).toMatchObject({
      Zz: 2000 * 290 + 2800 * 140 + 800 * 40 + 4000 * 90,
      Zy: 50_000 + 9000 + 200_000,
      J: (300 * 8000 + 360_000) / 3,
    });
  });
});

describe("yield", () => {
  const RECTANGLE = { b: 100, h: 200, fy: 250, A: "", Iz: "", Iy: "", J: "" };
  const [SQUASH, PLASTIC, EI] = [5000, 250, (200 * 200 ** 3) / 12 / 1e4];

  test("it is checked along the member, and under torque", async () => {
    const [row] = await frame("yield", bar(8, ["pinned", "roller"], [{ member: 1, qy: 0, qy2: -10 }], {}, RECTANGLE));
    expect([row.factor, row.at]).toEqual([
      expect.closeTo((PLASTIC * 9 * Math.sqrt(3)) / 640, 8),
      expect.closeTo(8 / Math.sqrt(3), 4),
    ]);
    const twisted = bar(2, ["fixed"], [{ node: 2, Fy: -50, Mx: 60 }], {}, RECTANGLE);
    twisted.nodes[0].z = 0;
    const torque = ((250 / Math.sqrt(3)) * 100 ** 2 * 500) / 6e6;
    expect((await frame("yield", twisted))[0].factor).toBeNear(1 / Math.hypot(100 / PLASTIC, 60 / torque), 1e-10);
  });

  test("in second order it follows the secant formula", async () => {
    const model = bar(
      8,
      ["pinned", "roller"],
      [
        { node: 1, Mz: -5 },
        { node: 2, Fx: -500, Mz: 5 },
      ],
      {},
      RECTANGLE,
    );
    const inside = (f) => ((500 * f) / SQUASH) ** 2 + (5 * f) / Math.cos(4 * Math.sqrt((500 * f) / EI)) / PLASTIC < 1;
    expect((await frame("yield", model, "analysis=second-order"))[0].factor).toBeNear(
      bisect(inside, 0, (Math.PI ** 2 * EI) / 64 / 500),
      2e-4,
    );
  });

  test("a straight strut buckles first, and an unloaded member never yields", async () => {
    const model = bar(8, ["pinned", "roller"], PUSH, {}, RECTANGLE);
    expect((await frame("yield", model))[0].factor).toBeNear(50, 1e-12);
    expect((await frame("yield", model, "analysis=second-order"))[0]).toMatchObject({
      factor: "",
      note: "The frame buckles first.",
    });
    expect((await frame("yield", { ...model, loads: [{ node: 1, Fx: 5 }] }))[0]).toMatchObject({
      factor: "",
      note: "It carries no force.",
    });
  });

  test("at a member's second-order factor, its factor is 1", async () => {
    const property = fc.asyncProperty(anyFrame, async (model) => {
      const loads = model.loads.map((load) => ({ ...load, case: "all" }));
      const at = async (factor) =>
        frame("yield", { ...model, loads }, "analysis=second-order; case=scaled", [
          ["combination", "case", "factor"],
          ["scaled", "all", factor],
        ]);
      const [{ member, factor }] = (await at(1)).filter((row) => row.factor !== "").sort((a, b) => a.factor - b.factor);
      expect((await at(factor))[member - 1].factor).toBeNear(1, 4e-4);
    });
    await fc.assert(property, { numRuns: 4 });
  });
});

test("a cantilever's γz, drift and B2 are those of a hand calculation", async () => {
  const model = {
    nodes: [
      { id: 1, x: 0, y: 2, support: "fixed" },
      { id: 2, y: 6 },
    ],
    members: [{ from: 1, to: 2 }],
    loads: [{ node: 2, Fx: 6, Fy: -200 }],
  };
  const [all, storey] = await frame("stability", model);
  expect(all).toMatchObject({
    storey: "all",
    "gamma z": expect.closeTo(1 / (1 - (200 * 0.016) / 24), 11),
    "critical factor": expect.closeTo((Math.PI ** 2 * 8000) / 64 / 200, 5),
  });
  expect(all.note).toMatch(/four storeys/);
  expect(storey).toMatchObject({
    y: 6,
    H: 6,
    P: 200,
    drift: expect.closeTo(16, 10),
    B2: expect.closeTo(1 / (1 - (0.016 * 200) / (0.85 * 4 * 6)), 11),
  });
  const [past] = await frame("stability", { ...model, loads: [{ node: 2, Fx: 6, Fy: -1300 }] });
  expect(past).toMatchObject({ "gamma z": "", note: "The loads are past buckling." });
});

describe("the storey formulas", () => {
  const portal = (changes, loads) => ({
    nodes: [
      { id: 1, x: 0, y: 0, support: "pinned" },
      { id: 2, y: 6 },
      { id: 3, x: 8, y: 6 },
      { id: 4, x: 8, support: "pinned" },
    ].map((node) => ({ ...node, ...changes[node.id] })),
    members: [
      { from: 1, to: 2 },
      { from: 2, to: 3 },
      { from: 4, to: 3 },
    ],
    loads: [{ node: 2, Fx: 1 }, ...(loads ?? [2, 3].map((node) => ({ node, Fy: -60 })))],
  });

  test("are withheld where they do not hold", async () => {
    const withheld = (reason) => ({ "gamma z": "", B2: "", note: expect.stringContaining(reason) });
    expect(await frame("stability", portal({ 4: { y: 3 } }))).toMatchObject([
      withheld("different heights"),
      withheld("different heights"),
    ]);
    const monopitch = await frame("stability", portal({ 3: { y: 7.5 } }, [{ member: 2, qy: -15 }]));
    expect(monopitch).toMatchObject([
      withheld("vertical loads"),
      withheld("columns of different heights"),
      withheld("columns of different heights"),
    ]);
  });

  test("see one storey under a beam that is slightly out of level", async () => {
    expect(await frame("stability", portal({ 3: { y: 6.01 } }))).toMatchObject([
      { storey: "all" },
      { storey: 1, B2: expect.any(Number) },
    ]);
  });

  test("count a load on a member as they do the same load on a node", async () => {
    const onMembers = portal(
      {},
      [1, 3].map((member) => ({ member, Fy: -60, at: 3 })),
    );
    const onNodes = portal(
      {},
      [5, 6].map((node) => ({ node, Fy: -60 })),
    );
    onNodes.nodes.push({ id: 5, y: 3 }, { id: 6, x: 8, y: 3 });
    onNodes.members = [
      [1, 5],
      [5, 2],
      [2, 3],
      [4, 6],
      [6, 3],
    ].map(([from, to]) => ({ from, to }));
    const [[all, storey], expected] = await Promise.all([onMembers, onNodes].map((model) => frame("stability", model)));
    expect(all["gamma z"]).toBeNear(expected[0]["gamma z"], 1e-10);
    expect(storey).toMatchObject({ P: expect.closeTo(120, 9), B2: expect.closeTo(expected[1].B2, 9) });
  });
});
