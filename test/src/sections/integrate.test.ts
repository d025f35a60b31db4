import fc from "fast-check";
import { expect, test } from "vitest";
import { ElasticPlastic, integrate, ParabolaRectangle } from "../../../src/index.js";
import { rectangle } from "../../../src/sections/polygon.js";
import { between, forAll } from "../../support/random.js";

const concrete = new ParabolaRectangle(20, 0.002, 2);
const strong = new ParabolaRectangle(50, 0.0025, 1.45);
const steel = new ElasticPlastic(200_000, 400);
const plain = (law, rings = [rectangle(200, 500)]) => ({ regions: [{ rings, law }], bars: [] });

// An L with a hole and two bars: nothing about it is symmetric.
const OUTLINE = [
  [0, 0],
  [400, 0],
  [400, 150],
  [150, 150],
  [150, 500],
  [0, 500],
];
const HOLE = [
  [50, 50],
  [50, 100],
  [100, 100],
  [100, 50],
];
const awkward = (law) => ({
  ...plain(law, [OUTLINE, HOLE]),
  bars: [
    { at: [360, 40], area: 300, law: steel },
    { at: [40, 460], area: 500, law: steel },
  ],
});
const anyPlane = fc.tuple(between(-0.002, 0.001), between(-1e-5, 1e-5), between(-1e-5, 1e-5));

test("the parabola-rectangle block has its textbook area 17/21 and arm 99/238", () => {
  const { N, Mx } = integrate(plain(concrete), 0, 0.0035 / 250, 0);
  expect(N).toBeNear((-17 / 21) * 20 * 200 * 250, 1e-13);
  expect(250 + Mx / N).toBeNear((99 / 238) * 250, 1e-13);
});

test("a fractional exponent meets its closed form", () => {
  expect(integrate(plain(strong), 0, 0.0025 / 250, 0).N).toBeNear((-50 * 200 * 250 * 1.45) / 2.45, 5e-6);
});

test("steel reaches the elastic-plastic moment of a rectangle", () => {
  const { N, Mx } = integrate(plain(steel), 0, (3 * 0.002) / 250, 0);
  expect(Mx).toBeNear(((400 * 200 * 500 ** 2) / 4) * (1 - 1 / 27), 1e-13);
  expect(N).toBeNear(0, 1e-13, 4e7);
});

test("uniform strain gives stress times area, even on a kink of the law", () => {
  expect(integrate(plain(concrete), -0.002, 0, 0).N).toBeNear(-2e6, 1e-14);
  expect(integrate(plain(concrete), -0.001, 0, 0).N).toBeNear(-1.5e6, 1e-14);
});

test.each([concrete, strong, steel])("biaxial bending meets a sum over fibres (%#)", (law) => {
  forAll(anyPlane, ([strain, kx, ky]) => {
    const sums = { N: 0, Mx: 0, My: 0 };
    for (let x = 1; x < 400; x += 2) {
      for (let y = 1; y < (x < 150 ? 500 : 150); y += 2) {
        const force = x > 50 && x < 100 && y > 50 && y < 100 ? 0 : 4 * law.stress(strain - kx * y - ky * x);
        sums.N += force;
        sums.Mx -= force * y;
        sums.My -= force * x;
      }
    }
    const found = integrate(plain(law, [OUTLINE, HOLE]), strain, kx, ky);
    const scale = -law.stress(-1) * 110_000;
    expect(found.N).toBeNear(sums.N, 2e-5, scale);
    expect(found.Mx).toBeNear(sums.Mx, 2e-5, 500 * scale);
    expect(found.My).toBeNear(sums.My, 2e-5, 500 * scale);
  });
});

test.each([
  [concrete, 1e-7],
  [steel, 1e-7],
  // The tangent of a fractional power has an infinite slope at the peak, which limits its quadrature.
  [strong, 5e-4],
])("the tangent meets finite differences (%#)", (law, tolerance) => {
  const section = awkward(law);
  const names = [
    ["nn", "nx", "ny"],
    ["nx", "xx", "xy"],
    ["ny", "xy", "yy"],
  ];
  const levers = [1, 300, 300];
  forAll(anyPlane, (plane) => {
    const tangent = integrate(section, ...plane);
    plane.forEach((value, j) => {
      const step = 1e-9 / levers[j];
      const [above, below] = [step, -step].map((change) => integrate(section, ...plane.with(j, value + change)));
      ["N", "Mx", "My"].forEach((part, i) => {
        expect(tangent[names[i][j]]).toBeNear(
          (above[part] - below[part]) / (2 * step),
          tolerance,
          law.tangent(-1e-9) * 110_000 * levers[i] * levers[j],
        );
      });
    });
  });
});
