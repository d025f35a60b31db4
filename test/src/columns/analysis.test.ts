import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { shapeCoefficient } from "../../../src/columns/first-order.js";
import {
  analyseColumn,
  chartValue,
  columnCapacity,
  designColumn,
  NoAnswerError,
  rectangularShape,
  uniformBending,
} from "../../../src/index.js";
import { anyColumn, column } from "../../support/columns.js";
import { between, forAll } from "../../support/random.js";

const anyCode = fc.constantFrom("NBR6118:2023", "NBR6118:2000", "NB1:1978", "EC2");
const bent = (data, h, b = {}) => {
  const base = column(data);
  return { ...base, bending: { h: { ...base.bending.h, ...h }, b: { ...base.bending.b, ...b } } };
};

test("the steel from a design, put back, carries just the design's moment", () => {
  const anyMethod = fc.oneof(
    fc.record({ code: anyCode, method: fc.constantFrom("general", "mohr") }),
    fc.record({ method: fc.constantFrom("standard", "improved", "curvature", "kappa", "secant") }),
    fc.record({ code: fc.constant("EC2"), method: fc.constantFrom("curvature", "stiffness") }),
    fc.record({ code: fc.constant("ACI318") }),
  );
  const property = fc.property(anyColumn, anyMethod, between(-1, 1), (data, choice, endRatio) => {
    fc.pre((1e3 * data.le) / data.h < 25);
    const given = bent({ ...data, ...choice }, { bottom: endRatio * 1e6 * data.M1d });
    const { steelArea } = designColumn(given);
    fc.pre(steelArea > 0.003 * data.b * data.h);
    expect(columnCapacity(given, steelArea, { endRatio, sign: 1 }).moment).toBeNear(1e6 * data.M1d, 1e-4);
  });
  fc.assert(property, { numRuns: 120 });
});

test("capacity never rises with length", () => {
  forAll(anyCode, between(0, 1.4), between(0, 0.6), between(20, 50), (code, nu, omega, fck) => {
    const values = [0, 3, 8, 15, 22, 30, 40, 55].map((lengthOverDepth) =>
      chartValue({ code, fck, fyk: 500, nu, omega, lengthOverDepth, coverOverDepth: 0.12 }),
    );
    values.slice(1).forEach((value, i) => expect(value).toBeLessThanOrEqual(values[i] * (1 + 2e-6)));
  });
});

test("finite differences and Mohr's analogy agree", () => {
  forAll(anyColumn, anyCode, between(-1, 1), fc.constantFrom("pinned", "cantilever"), (data, code, share, support) => {
    const [general, mohr] = ["general", "mohr"].map((method) =>
      bent({ ...data, code, support, method }, { bottom: share * 1e6 * data.M1d, lateralLoad: share }),
    );
    const { steelArea } = designColumn(general);
    expect(designColumn(mohr).steelArea).toBeNear(steelArea, 1e-4, 0.01 * data.b * data.h);
    const ample = 1.2 * steelArea + 500;
    expect(analyseColumn(mohr, ample).deflection).toBeNear(analyseColumn(general, ample).deflection, 1e-6);
  });
});

describe("under a slight moment the column is elastic, with the tangent stiffness of its axial strain", () => {
  const data = { b: 300, h: 300, fck: 28, le: 6.2, Nd: 1100, code: "NB1:1978" };
  const [As, N, le] = [2000, 1.1e6, 6200];
  // 17 MPa·(2r − r²)·Ac + Es·As·0.002·r = N
  const linear = 2 * 17 * 9e4 + 420 * As;
  const r = (linear - Math.sqrt(linear ** 2 - 4 * 17 * 9e4 * N)) / (2 * 17 * 9e4);
  const EI = (17_000 * (1 - r) * 300 ** 4) / 12 + 210_000 * As * 110 ** 2;
  const k = Math.sqrt(N / EI);
  const u = (k * le) / 2;

  // Timoshenko and Gere, Theory of Elastic Stability, chapter 1.
  test.each([
    ["pinned", "equal end moments", { top: 1e5, bottom: 1e5 }, 1e5 / Math.cos(u)],
    ["pinned", "one end moment", { top: 1e5 }, 1e5 / Math.sin(2 * u)],
    ["pinned", "a lateral force", { lateralForce: 50 }, (50 * Math.tan(u)) / (2 * k)],
    ["pinned", "a lateral load", { lateralLoad: 0.01 }, (0.01 * (1 / Math.cos(u) - 1)) / k ** 2],
    ["cantilever", "a lateral force", { lateralForce: 50 }, (50 * Math.tan(u)) / k],
    ["cantilever", "a lateral load", { lateralLoad: 0.01 }, (0.01 * (u * Math.tan(u) + 1 - 1 / Math.cos(u))) / k ** 2],
  ])("%s, with %s", (support, _, actions, expected) => {
    expect(analyseColumn(bent({ ...data, support }, actions), As).moment).toBeNear(expected, 5e-4);
  });

  test("the standard column magnifies by 1/(1 − N·le²/10EI), and the improved one follows the diagram", () => {
    const moment = (method) => analyseColumn(bent({ ...data, method }, { top: 1e5, bottom: 1e5 }), As).moment;
    const share = (N * le * le) / EI;
    expect(moment("standard")).toBeNear(1e5 / (1 - share / 10), 1e-4);
    expect(moment("improved")).toBeNear((1e5 * (1 + share * (1 / 8 - 1 / 10))) / (1 - share / 10), 1e-4);
  });

  test.each(["general", "mohr", "standard", "improved"])(
    "%s refuses a straight column past its buckling load",
    (method) => {
      const buckling = Math.PI * Math.sqrt(EI / N);
      const straight = (length) => analyseColumn(column({ ...data, le: length / 1000, method }), As);
      expect(straight(0.99 * buckling).moment).toBe(0);
      expect(() => straight(1.02 * buckling)).toThrow(/no stable equilibrium/);
    },
  );

  test.each(["general", "mohr"])("%s sees a column in double curvature unwind", (method) => {
    expect(() =>
      analyseColumn(
        bent({ ...data, le: 1.02e-3 * Math.PI * Math.sqrt(EI / N), method }, { top: 1e5, bottom: -1e5 }),
        As,
      ),
    ).toThrow(NoAnswerError);
  });
});

test.each([
  ["pinned", { top: 1, bottom: 1 }, 8],
  ["pinned", { lateralLoad: 1 }, 9.6],
  ["pinned", { lateralForce: 1 }, 12],
  ["cantilever", { lateralForce: 1 }, 12],
  ["cantilever", { lateralLoad: 1 }, 16],
])("c0 of a %s column with %o is %d", (support, actions, expected) => {
  expect(shapeCoefficient({ ...uniformBending(5000, 0), ...actions }, support)).toBeNear(expected, 1e-12);
});

describe("biaxial bending", () => {
  test("a vanishing second moment gives the answer of one plane", () => {
    forAll(anyColumn, (data) => {
      const { steelArea } = designColumn(column(data));
      expect(designColumn(bent(data, {}, { bucklingLength: 100, top: 1e-3, bottom: 1e-3 })).steelArea).toBeNear(
        steelArea,
        1e-4,
        0.01 * data.b * data.h,
      );
    });
  });

  test("turning the column through a right angle changes nothing", () => {
    const [first, second] = [
      { top: 9e7, bottom: -2e7 },
      { top: 3e7, bottom: 4e7 },
    ];
    const data = { b: 250, h: 400, fck: 35, le: 5, Nd: 1400 };
    const one = { ...bent(data, first, second), shape: rectangularShape(250, 400, 40, { alongH: 4 }) };
    const other = { ...bent(data, second, first), shape: rectangularShape(400, 250, 40, { alongB: 4 }) };
    expect(designColumn(one).steelArea).toBeNear(designColumn(other).steelArea, 1e-5);
  });

  test("a column bent about its strong axis still buckles about the weak one", () => {
    const data = { b: 200, h: 600, fck: 30, le: 10, Nd: 1900, M1d: 20 };
    expect(analyseColumn(column(data), 1000).moment).toBeGreaterThan(2e7);
    expect(() => analyseColumn(bent(data, {}, { top: 1, bottom: 1 }), 1000)).toThrow(NoAnswerError);
  });
});

test("at the squash load there is no capacity, and the search ends", () => {
  expect(
    chartValue({ code: "NB1:1978", fck: 30, fyk: 500, nu: 1, omega: 0, lengthOverDepth: 20, coverOverDepth: 0.1 }),
  ).toBe(0);
  expect(
    chartValue({
      code: "NB1:1978",
      fck: 30,
      fyk: 500,
      nu: 1 - 1e-9,
      omega: 0,
      lengthOverDepth: 1,
      coverOverDepth: 0.1,
    }),
  ).toBe(0);
});
