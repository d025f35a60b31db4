import { expect, test } from "vitest";
import { LineElement, SpringPoint } from "../../../src/fem/line-element.js";
import { followPath, peakOf } from "../../../src/fem/path.js";
import { System } from "../../../src/fem/system.js";
import { Bilinear } from "../../../src/materials/bilinear.js";

/** A spring with the force s·e^(1 − s), which peaks at 1, pulled through an elastic one. It breaks at s = 2.2. */
function chain(stiffness, plan) {
  const softening = { stress: (s) => s * Math.exp(1 - s), tangent: (s) => (1 - s) * Math.exp(1 - s) };
  const element = new LineElement([0, 1]);
  element.springs.push(
    new SpringPoint(0, 1, softening, { at: [0], by: [1] }),
    new SpringPoint(0, 1, new Bilinear(stiffness), { at: [0, 1], by: [-1, 1] }),
  );
  const system = new System(1, [false, false], [[0, 1]]);
  const structure = {
    system,
    load: Float64Array.of(0, 1),
    resist: (displacements, forces) => element.resist(displacements, forces),
    addTangent: () => element.addTangent(system, new Float64Array(4)),
    nearestLimit: ([slip]) => ({ usage: slip / 2.2, pastPeak: slip > 1 }),
    firstFactor: () => 0.1,
  };
  const precision = { tolerance: 1e-14, iterations: 30 };
  const path = followPath(structure, {
    growth: 0.2,
    shortfall: 0.1,
    fall: 0.1,
    step: precision,
    final: precision,
    ...plan,
  });
  for (const { displacements, factor } of path.points)
    expect(factor).toBeNear(softening.stress(displacements[0]), 1e-6, 1);
  return { ...path, last: path.points.at(-1) };
}

test("displacement control passes a peak, and lands on the limit", () => {
  const path = chain(5, { control: "displacement" });
  expect(peakOf(path).factor).toBeNear(1, 1e-5);
  expect(path.end).toBe("limit");
  expect(path.last.displacements[0]).toBeNear(2.2, 1e-3);
});

test("arc length follows a path that turns back", () => {
  const path = chain(0.1, { control: "arc" });
  expect(path.last.displacements[0]).toBeNear(2.2, 1e-3);
  expect(path.last.factor).toBeNear(2.2 * Math.exp(-1.2), 1e-3);
  expect(path.last.work).toBeLessThan(0.85 * peakOf(path).work);
});

test("load control stops at the peak, and reaches a load below it", () => {
  expect(chain(5, { control: "load" }).last.factor).toBeNear(1, 1e-3);
  for (const control of ["load", "displacement"]) {
    const { end, last } = chain(5, { control, target: 0.9 });
    expect([end, last.factor, last.displacements[0] < 1]).toEqual(["target", 0.9, true]);
  }
});

test("a load just under the peak is found, though the steps pass over it", () => {
  const { end, last } = chain(5, { control: "arc", target: 0.9999 });
  expect([end, last.factor, last.displacements[0] < 1]).toEqual(["target", 0.9999, true]);
});
