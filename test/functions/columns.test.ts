import { describe, expect, test } from "vitest";
import { L_SECTION } from "../../functions/columns/examples.js";
import { call } from "../../functions/index.js";
import { records, refusal, summaryOf } from "../support/calls.js";
import { checkedSteps } from "../support/steps.js";

const COLUMN = [400, 250, 40, 30, 4.5, 1300, 50];
const SHORTER = COLUMN.with(4, 3.2);
const CREEP = "creep=1; sustained=0.5";
const comparison = records(await call("COLUMN.COMPARE", ...SHORTER, CREEP));
const valueOf = (rows, symbol) => rows.findLast((row) => row.symbol === symbol).value;

describe("COMPARE", () => {
  test.each(comparison.map((row) => [row.code, row.method, row]))(
    "%s, %s is the design that COLUMN.AS gives, and its working adds up",
    async (code, method, row) => {
      const options = `code=${code}; method=${method}; ${code === "NB1:1960" ? "" : CREEP}`;
      const steps = await checkedSteps("COLUMN.AS", ...SHORTER, options);
      expect(row["As [mm²]"]).toBe(steps.at(-1).value);
      expect(row["M [kN·m]"]).toBe(await call("COLUMN.MOMENT", ...SHORTER, row["As [mm²]"], options));
      expect(row["difference [%]"]).toBeNear(100 * (row["As [mm²]"] / comparison[0]["As [mm²]"] - 1), 1e-9, 100);
      expect(row.note.includes("unconfirmed")).toBe(steps.some(({ reference }) => reference.includes("unconfirmed")));
      for (const actions of [
        "M1B=-20; M1d2=40",
        code === "ACI318" ? "Hd=10; EI=simple; provisions=off" : "support=cantilever; Hd=5; q=2",
      ]) {
        await checkedSteps("COLUMN.AS", ...SHORTER, options, actions);
      }
    },
  );

  test("it says why a method does not apply, and puts the chosen code first", async () => {
    const rows = records(await call("COLUMN.COMPARE", 400, 200, 40, 30, 6, 400, 20, "creep=2; code=EC2"));
    const noteOf = (code, method) => rows.find((row) => row.code === code && row.method === method).note;
    expect(rows[0].code).toBe("EC2");
    expect(noteOf("NBR6118:2023", "kappa")).toMatch(/λ = 90.*15\.8\.3\.3\.3/);
    expect(noteOf("NB1:1978", "curvature")).toMatch(/λ = 80/);
    expect(noteOf("ACI318", "magnifier")).toMatch(/sustained=/);
  });
});

describe("each code's formula, by hand", () => {
  const moment = (options, column = COLUMN) => call("COLUMN.MOMENT", ...column, 2000, `provisions=off; ${options}`);
  const [Ic, Is] = [(400 * 250 ** 3) / 12, 2000 * 85 ** 2];

  test("NB-1/78's simplified method", async () => {
    const curvature = (0.0035 + 500 / 1.15 / 210_000) / (0.25 * (1300 / (100 * (30 / 1.4)) + 0.5));
    expect(await moment("code=NB1:1978; method=curvature")).toBeNear(50 + (1300 * 4.5 ** 2 * curvature) / 10, 1e-12);
  });

  test("NB-1/60's ω", async () => {
    const omega = 100 / (150 - (4500 * Math.sqrt(12)) / 250);
    expect(await call("COLUMN.AS", 400, 250, 40, 20, 4.5, 1500, 0, "code=NB1:1960")).toBeNear(
      ((2 * omega * 1.5e6) / 1.4 - 20e5) / 500,
      1e-5,
    );
  });

  test("EC2's nominal stiffness", async () => {
    const Kc = (Math.sqrt(1.5) * Math.min(0.2, (0.65 * 18 * Math.sqrt(12)) / 170)) / 2;
    const NB = (Math.PI ** 2 * ((Kc * 22_000 * 3.8 ** 0.3 * Ic) / 1.2 + 200_000 * Is)) / 4500 ** 2;
    expect(await moment("code=EC2; method=stiffness; creep=1")).toBeNear(
      50 * (1 + Math.PI ** 2 / 8 / (NB / 1.3e6 - 1)),
      1e-12,
    );
  });

  test("ACI's magnifier, with Cm falling in double curvature", async () => {
    const Pc = (Math.PI ** 2 * (0.2 * 4700 * Math.sqrt(30) * Ic + 200_000 * Is)) / 1.5 / 4500 ** 2;
    const magnifier = 1 / (1 - 1.3e6 / (0.75 * Pc));
    expect(await moment("code=ACI318; sustained=0.5")).toBeNear(50 * magnifier, 1e-12);
    expect(await moment("code=ACI318; sustained=0.5; M1B=-10")).toBeNear(50 * 0.52 * magnifier, 1e-12);
  });

  test("αb of unequal ends and of a cantilever", async () => {
    const secondOrder = (await moment("method=curvature")) - 50;
    expect(await moment("method=curvature; M1B=-10")).toBeNear(0.52 * 50 + secondOrder, 1e-12);
    expect(await moment("method=curvature; support=cantilever; Hd=20", COLUMN.with(6, 0))).toBeNear(
      0.9 * 45 + secondOrder,
      1e-12,
    );
  });

  test("EC2's creep stretches the concrete's strains", async () => {
    const curve = async (options) =>
      records(await call("SECTION.CURVATURE", 400, 250, 40, 30, 800, 0, `code=EC2; ${options}`)).at(-1);
    const [short, long] = await Promise.all(["", "creep=1.5"].map(curve));
    expect(long["curvature [1/m]"]).toBeNear(2.5 * short["curvature [1/m]"], 1e-8);
    expect(long["M [kN·m]"]).toBeNear(short["M [kN·m]"], 1e-8);
  });
});

test("a short column is spared second-order effects by the approximate methods, but not by the general one", async () => {
  const moment = (method) => call("COLUMN.MOMENT", ...COLUMN.with(4, 2), 2000, `method=${method}`);
  expect(await moment("curvature")).toBe(50);
  expect(await moment("general")).toBeGreaterThan(51);
});

test("the minimum moment is checked beside a larger one in double curvature", async () => {
  const column = [400, 200, 40, 30, 5, 1300];
  expect(await call("COLUMN.AS", ...column, 28, "M1B=-28")).toBeNear(await call("COLUMN.AS", ...column, 0), 1e-5);
});

test("past the resistance the general method has no answer, and an approximate one warns", async () => {
  expect(await refusal("COLUMN.MOMENT", ...COLUMN.with(4, 1).with(6, 90), 500)).toMatch(/^#N\/A.*times its resistance/);
  const steps = await checkedSteps("COLUMN.MOMENT", ...COLUMN.with(6, 90), 500, "method=curvature");
  expect(steps.find(({ symbol }) => symbol === "warning").description).toMatch(/does not pass/);
});

test.each([
  ["code=EC2; method=kappa", /^#VALUE!.*EN 1992-1-1 has no method "kappa"/],
  ["code=EC2", /^#VALUE!.*creep is compulsory \(EN 1992-1-1 5\.8\.4\)/],
  ["code=ACI318; support=cantilever", /^#N\/A.*6\.6\.4\.5/],
  ["method=kappa; wall=80", /^#N\/A.*solid rectangles only/],
  ["method=curvature; le2=11; creep=1", /^#N\/A.*plane of b/],
  ["sustained=0.6", /^#VALUE!.*with option creep/],
  ["le2=0", /^#VALUE!.*above zero/],
  ["h=25", /^#VALUE!.*not an option/],
  ["kappa=60", /^#VALUE!.*only for method=secant/],
  ["shape=circle", /^#VALUE!.*diameter as both/],
  ["n=8", /^#VALUE!.*nb and nh/],
  ["nb=1", /^#VALUE!.*nb and nh/],
  ["wall=30", /^#VALUE!.*more than dPrime/],
])("%s is refused", async (options, message) => {
  expect(await refusal("COLUMN.AS", ...COLUMN, options)).toMatch(message);
});

test("EMAX, MU and DEFLECTION show working that adds up", async () => {
  const As = await call("COLUMN.AS", ...COLUMN, "axis=h; creep=1");
  expect(valueOf(await checkedSteps("COLUMN.EMAX", ...COLUMN.slice(0, 6), As, "creep=1"), "e1,max")).toBeNear(
    50 / 1.3,
    1e-5,
  );
  expect(valueOf(await checkedSteps("COLUMN.MU", 0.4, 0.2, 20, 0.1), "μ")).toBeGreaterThan(0);
  expect(valueOf(await checkedSteps("COLUMN.MU", 2, 0.2, 20, 0.1), "μ")).toBe(0);
  await checkedSteps("COLUMN.DEFLECTION", ...COLUMN, 2000, "method=kappa");
  expect(await refusal("COLUMN.MU", 0.4, 0.2, 40, 0.1, "method=kappa")).toMatch(/^#N\/A.*λ = 90/);
});

describe("DIAGRAM", () => {
  test("a cantilever's curvature is the second difference of its deflection, and its moment is in equilibrium", async () => {
    const rows = records(
      await call("COLUMN.DIAGRAM", "diagram", ...COLUMN.with(6, 10), 3000, "support=cantilever; Hd=15"),
    );
    const deflection = (i) => rows.at(i)["deflection [mm]"] / 1000;
    expect([rows.at(-1)["x [m]"], deflection(0)]).toEqual([2.25, 0]);
    rows.forEach((row, i) =>
      expect(row["M [kN·m]"]).toBeNear(10 + 15 * (2.25 - row["x [m]"]) + 1300 * (deflection(-1) - deflection(i)), 1e-9),
    );
    expect((deflection(11) - 2 * deflection(12) + deflection(13)) / (2.25 / 24) ** 2).toBeNear(
      rows[12]["curvature [1/m]"],
      1e-3,
    );
  });

  test.each([
    [2, "section failure"],
    [8.5, "instability"],
  ])("at le = %d m the path ends at EMAX, in %s", async (le, end) => {
    const column = COLUMN.with(4, le).with(6, 5);
    const path = records(await call("COLUMN.DIAGRAM", "path", ...column, 1000, "provisions=off"));
    expect(path.at(-1)).toMatchObject({
      state: end,
      "e1 [mm]": await call("COLUMN.EMAX", ...column.slice(0, 6), 1000, "provisions=off"),
    });
    expect(summaryOf(await call("COLUMN.DIAGRAM", "summary", ...column, 1000, "provisions=off"))["governed by"]).toBe(
      end,
    );
  });

  test("an L-section deflects out of the plane of its moment", async () => {
    const middle = records(
      await call("COLUMN.DIAGRAM", "diagram", 500, 500, 40, 30, 6, 1500, 60, 1206, "provisions=off", ...L_SECTION),
    )[12];
    expect(Math.abs(middle["deflection b [mm]"] / middle["deflection [mm]"])).toBeGreaterThan(0.3);
  });
});

describe("BARS", () => {
  test.each([
    [400, 250, ""],
    [400, 250, "M1d2=50; code=EC2; creep=1"],
    [350, 350, "shape=circle; Hd=30"],
  ])("every arrangement for %d × %d, %s fits and is enough", async (b, h, options) => {
    const rows = records(await call("COLUMN.BARS", b, h, 30, 30, 4.5, 1300, 50, [[12.5, 16, 20, 25]], options)).filter(
      (row) => row.bars !== "",
    );
    for (const row of rows) {
      const layout = row.nb === "" ? `n=${row.bars}` : `nb=${row.nb}; nh=${row.nh}`;
      expect(row["dPrime [mm]"]).toBe(30 + row["stirrup [mm]"] + row["size [mm]"] / 2);
      expect(row["clear spacing [mm]"]).toBeGreaterThanOrEqual(Math.max(22.8, row["size [mm]"]));
      expect(row["As [mm²]"]).toBeGreaterThanOrEqual(
        await call("COLUMN.AS", b, h, row["dPrime [mm]"], 30, 4.5, 1300, 50, options, layout),
      );
    }
    expect(rows.filter((row) => row.proposed).map((row) => row["As [mm²]"])).toEqual([
      Math.min(...rows.map((row) => row["As [mm²]"])),
    ]);
  });

  test("the greatest spacing adds bars to a long face, and sizes that break a rule say which", async () => {
    const [thin, fitting] = records(await call("COLUMN.BARS", 900, 200, 25, 30, 2, 300, 0, [[8, 20]]));
    expect(thin.note).toMatch(/at least 10 mm/);
    expect(fitting).toMatchObject({ nb: 4, nh: 2 });
    expect(await refusal("COLUMN.BARS", 400, 200, 25, 30, 2, 300, 0, 32)).toMatch(/^#N\/A.*at most 25 mm/);
  });
});

describe("a skew section", () => {
  // The same L with its axis of symmetry upright, so that h is its weakest plane.
  const turn = ([x, y]) => [(x - y) / Math.SQRT2, (x + y) / Math.SQRT2];
  const [outline, bars] = L_SECTION;
  const upright = [
    [outline[0], ...outline.slice(1).map(([id, ...point]) => [id, ...turn(point)])],
    [bars[0], ...bars.slice(1).map(([x, y, size]) => [...turn([x, y]), size])],
  ];

  test("is as slender as its weakest plane", async () => {
    expect(await refusal("COLUMN.AS", 500, 500, 40, 30, 12.4, 1500, 0, ...L_SECTION)).toMatch(
      /119\.6.*creep is compulsory/,
    );
    expect(await refusal("COLUMN.AS", 500, 500, 40, 30, 22, 300, 0, "creep=1", ...L_SECTION)).toMatch(/above the 200/);
  });

  test.each(["NBR6118:2023", "NB1:1978", "EC2"])(
    "needs no less steel by %s than when drawn on its principal axes",
    async (code) => {
      const rest = [40, 30, 9, 1800, 0, `creep=1; code=${code}`];
      expect(await call("COLUMN.AS", 500, 500, ...rest, ...L_SECTION)).toBeGreaterThanOrEqual(
        await call("COLUMN.AS", 707.1, 495, ...rest, ...upright),
      );
    },
  );
});

test("EC2's least eccentricity is a floor on the total moment, so the steel never falls as the moment rises", async () => {
  expect(
    await call("COLUMN.MOMENT", 400, 250, 40, 30, 1, 1300, 0, 2000, "code=EC2; creep=0; method=curvature"),
  ).toBeNear(26, 1e-12);
  const areas = await Promise.all(
    [0, 4, 8, 9, 20].map((M) => call("COLUMN.AS", 400, 200, 40, 30, 4.5, 900, M, `code=EC2; creep=1; M1B=${-M}`)),
  );
  expect(areas).toEqual(areas.toSorted((a, b) => a - b));
});

test("a column that passes in double curvature has a capacity, though its minimum moment would fail it", async () => {
  const [column, options] = [[600, 300, 40, 50, 5, 1929], "code=ACI318; sustained=0.6"];
  expect(await call("COLUMN.AS", ...column, 193, options, "M1B=-193")).toBe(1800);
  expect(await call("COLUMN.EMAX", ...column, 1800, options, "ratio=-1")).toBeGreaterThan(100);
});

test("a diagram names its case, which may be the minimum moment's", async () => {
  const [row] = records(await call("COLUMN.DIAGRAM", "diagram", 400, 200, 40, 30, 4.5, 900, 25, 1200, "M1B=-25"));
  expect(row.case).toBe("minimum moment in the plane of h");
});
