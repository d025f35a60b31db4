import { describe, expect, test } from "vitest";
import { solveByFiniteDifferences } from "../../../src/columns/finite-differences.js";
import { designColumn, InputError, NoAnswerError } from "../../../src/index.js";
import { capacityByFibres } from "../../support/column-by-fibres.js";
import { anyColumn, column } from "../../support/columns.js";
import { between, forAll } from "../../support/random.js";

const steel = (data) => designColumn(column(data)).steelArea;
const SLENDER = { b: 400, h: 200, dPrime: 40, fck: 30, le: 4.5, Nd: 900, M1d: 30 };

describe("an elastic column", () => {
  const [EI, length] = [1e12, 4000];
  const euler = (Math.PI ** 2 * EI) / length ** 2;
  const elastic = (_node, moment, _other, out) => Boolean(Object.assign(out, { curvatureH: moment / EI, hh: 1 / EI }));
  const solve = (axialForce, moment) =>
    solveByFiniteDifferences(
      {
        axialForce,
        fixedBase: false,
        stepSquared: [(length / 96) ** 2, 0],
        firstOrder: [new Float64Array(97).fill(moment), new Float64Array(97)],
      },
      elastic,
    );

  test("follows the secant formula", () => {
    expect(solve(0.6 * euler, 0.6 * euler * 10)[0][48]).toBeNear(
      10 * (1 / Math.cos((Math.PI / 2) * Math.sqrt(0.6)) - 1),
      2e-4,
    );
  });

  test("has no stable shape past the Euler load, even when straight", () => {
    expect(solve(0.9998 * euler, 0)).toBeDefined();
    expect(solve(1.0001 * euler, 0)).toBeUndefined();
    expect(solve(1.5 * euler, 1e6)).toBeUndefined();
  });
});

test.each([
  ["NB1:1978", { fck: 20, Nd: 600 }, { strength: 0.85, stiffness: 0.85, gammaF3: 1 }],
  ["NBR6118:2000", { le: 7, Nd: 500 }, { strength: 0.85, stiffness: 1.1, gammaF3: 1 }],
  ["NBR6118:2014", { fck: 70, le: 2, Nd: 3000 }, { strength: 0.85, stiffness: 1.1, gammaF3: 1.1 }],
  ["NBR6118:2023", {}, { strength: 0.85, stiffness: 1.1, gammaF3: 1.1 }],
  ["NBR6118:2023", { Nd: 100, M1d: 40 }, { strength: 0.85, stiffness: 1.1, gammaF3: 1.1 }],
  [
    "NBR6118:2023",
    { fck: 90, le: 3, Nd: 2500, M1d: 50 },
    { strength: 0.85 * Math.cbrt(40 / 90), stiffness: 1.1, gammaF3: 1.1 },
  ],
])("%s with %o meets an independent fibre model", (code, changes, factors) => {
  const data = { ...SLENDER, ...changes };
  const As = steel({ ...data, code });
  expect(As).toBeGreaterThan(0);
  expect(capacityByFibres({ ...data, As }, 1e3 * data.le, 1e3 * data.Nd, factors)).toBeNear(1e6 * data.M1d, 1e-3);
});

test("the steel scales with the section, and never falls with length or moment", () => {
  forAll(anyColumn, between(0.5, 3), (data, scale) => {
    const As = steel(data);
    const { b, h, dPrime, le, Nd, M1d } = data;
    const scaled = {
      ...data,
      b: b * scale,
      h: h * scale,
      dPrime: dPrime * scale,
      le: le * scale,
      Nd: Nd * scale ** 2,
      M1d: M1d * scale ** 3,
    };
    expect(steel(scaled) / scale ** 2).toBeNear(As, 1e-6, b * h);
    expect(steel({ ...data, le: 1.05 * le })).toBeGreaterThanOrEqual(As);
    expect(steel({ ...data, M1d: 1.05 * M1d })).toBeGreaterThanOrEqual(As);
    expect(steel({ ...data, M1d: -M1d })).toBeNear(As, 1e-6, b * h);
  });
});

test("it says whether the section or the stability governs", () => {
  expect(designColumn(column({ ...SLENDER, le: 2, M1d: 60 })).governedBy).toBe("section failure");
  expect(designColumn(column({ ...SLENDER, le: 7, M1d: 5 })).governedBy).toBe("instability");
  expect(designColumn(column({ ...SLENDER, le: 1, M1d: 1 }))).toMatchObject({
    steelArea: 0,
    governedBy: "concrete alone",
  });
});

describe("provisions", () => {
  const withProvisions = (changes) => steel({ ...SLENDER, provisions: true, ...changes });
  const alone = (changes) => steel({ ...SLENDER, ...changes });

  test("2014 and 2023 take the minimum moment, and no imperfection on top", () => {
    expect(withProvisions({ Nd: 1200, M1d: 0 })).toBeNear(alone({ Nd: 1200, M1d: 1200 * 0.021 }), 1e-6);
    expect(withProvisions({})).toBeNear(alone({}), 1e-6);
  });

  test("the older codes add their imperfections", () => {
    expect(withProvisions({ code: "NB1:1978" })).toBeNear(alone({ code: "NB1:1978", M1d: 30 + 900 * 0.02 }), 1e-6);
    expect(withProvisions({ code: "NBR6118:2000" })).toBeNear(
      alone({ code: "NBR6118:2000", M1d: 30 + (900 * 2.25) / (100 * Math.sqrt(4.5)) }),
      1e-6,
    );
  });

  test("the other plane is designed too, unless it is skipped", () => {
    const turned = { b: 200, h: 400, Nd: 1200, M1d: 0 };
    expect(withProvisions(turned)).toBeNear(withProvisions({ Nd: 1200, M1d: 0 }), 1e-6);
    expect(withProvisions({ ...turned, bothPlanes: false })).toBeNear((0.15 * 1.2e6 * 1.15) / 500, 1e-12);
  });

  test("γn raises the actions on a thin column", () => {
    const thin = { h: 150, le: 2.5, Nd: 600, M1d: 20 };
    expect(withProvisions(thin)).toBeNear(alone({ ...thin, Nd: 720, M1d: 24 }), 1e-6);
  });

  test("γn1 raises them above λ = 140", () => {
    const [le, factor] = [(168 * 0.2) / Math.sqrt(12), 1.2];
    expect(withProvisions({ le, Nd: 200, M1d: 15, creep: 0 })).toBeNear(
      alone({ le, Nd: 200 * factor, M1d: 15 * factor }),
      1e-6,
    );
  });

  test("creep is asked for above λ = 90, and adds the eccentricity of 15.8.4", () => {
    const long = { le: 6, Nd: 500 };
    expect(() => withProvisions(long)).toThrow(/creep is compulsory/);
    const [Nsg, Ne] = [500 / 1.4, (10 * 5600 * Math.sqrt(30) * 400 * 200 ** 3) / 12 / 6000 ** 2 / 1000];
    const ecc = (0.06 + 3 / (100 * Math.sqrt(6))) * (Math.exp((2 * Nsg) / (Ne - Nsg)) - 1);
    expect(withProvisions({ ...long, creep: 2 })).toBeNear(alone({ ...long, M1d: 30 + 500 * ecc }), 1e-6);
  });

  test("the least steel follows the force or the area", () => {
    const stocky = { b: 400, h: 400, le: 2, M1d: 0 };
    expect(withProvisions(stocky)).toBe(640);
    expect(withProvisions({ ...stocky, Nd: 2300 })).toBeNear((0.15 * 2.3e6 * 1.15) / 500, 1e-12);
  });

  test.each([
    [{ le: 12, creep: 2 }, NoAnswerError, /above the 200/],
    [{ h: 130 }, NoAnswerError, /13\.2\.3/],
    [{ Nd: 3500 }, NoAnswerError, /8 %/],
    [{ fck: 95 }, InputError, /C90/],
    [{ fck: 60, code: "NB1:1978" }, InputError, /C50/],
  ])("%o is refused", (changes, kind, message) => {
    expect(() => withProvisions(changes)).toThrow(kind);
    expect(() => withProvisions(changes)).toThrow(message);
  });
});
