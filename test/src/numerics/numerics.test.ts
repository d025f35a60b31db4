import fc from "fast-check";
import { expect, test } from "vitest";
import { BandedSystem } from "../../../src/numerics/banded.js";
import { gradedEigenpairs } from "../../../src/numerics/jacobi.js";
import { gaussRule } from "../../../src/numerics/quadrature.js";
import { findRoot, lastPassing } from "../../../src/numerics/roots.js";
import { between, forAll } from "../../support/random.js";

test.each([1, 2, 3, 8])("a %d-point Gauss rule is exact up to its degree", (count) => {
  const { points, weights } = gaussRule(count);
  for (let power = 0; power < 2 * count; power++) {
    expect(points.reduce((total, x, i) => total + weights[i] * x ** power, 0)).toBeNear(1 / (power + 1), 1e-14);
  }
});

test("findRoot converges fast on a smooth function, and surely on a step", () => {
  let calls = 0;
  expect(findRoot((x) => (calls++, Math.cos(x) - x), 0, 1, 1e-14)).toBeNear(0.7390851332151607, 1e-14);
  expect(calls).toBeLessThan(11);
  expect(findRoot((x) => (x < 0.3 ? -1 : 1e6), 0, 1, 1e-12)).toBeNear(0.3, 1e-11);
  expect(() => findRoot((x) => x, 1, 2, 1e-9)).toThrow("not bracketed");
});

test.each([
  ["smooth", (x) => x ** 5 - 32],
  ["unmeasured", (x) => (x > 2 ? Infinity : -1)],
  ["jumping", (x) => (x > 2 ? 1e9 : -1e-9)],
  ["flat", (x) => Math.max(0, x - 2)],
])("lastPassing ends on the passing side of a %s edge", (_, excess) => {
  const edge = lastPassing(excess, [0, excess(0)], [10, excess(10)], 1e-9, 0);
  expect(edge).toBeLessThanOrEqual(2);
  expect(edge).toBeNear(2, 1e-9);
});

test("a banded system with a zero diagonal is solved by pivoting", () => {
  forAll(fc.array(between(0.5, 2), { minLength: 50, maxLength: 50 }), (values) => {
    const entry = (i, j) => (i === j || Math.abs(i - j) > 2 ? 0 : values[5 * i + j - i + 2] * (j > i ? 1 : -1));
    const system = new BandedSystem(10, 2);
    for (let i = 0; i < 10; i++) {
      system.rightSide[i] = i;
      for (let j = Math.max(0, i - 2); j <= Math.min(9, i + 2); j++) system.add(i, j, entry(i, j));
    }
    const x = system.solve();
    for (let i = 0; i < 10; i++)
      expect(x.reduce((total, value, j) => total + entry(i, j) * value, 0)).toBeNear(i, 1e-12, Math.hypot(...x));
  });
});

test("Jacobi keeps the digits of an eigenvalue 1e-30 times the largest", () => {
  const pairs = gradedEigenpairs([
    [2e-30, 1e-15],
    [1e-15, 2],
  ]);
  expect(Math.min(...pairs.map(({ value }) => value))).toBeNear(1.5e-30, 1e-14);
});
