import { describe, expect, test } from "vitest";
import { connectorBehaviour, serviceStiffness } from "../../../src/materials/connector.js";
import { behaviourOf } from "../../../src/materials/material.js";
import { BendingSection } from "../../../src/sections/bending.js";
import { platesOf, iSectionProperties, stackedRing } from "../../../src/index.js";
import { between, forAll } from "../../support/random.js";

const MATERIALS = {
  parabola: { law: "parabola", fc: 30 },
  ceb: { law: "ceb", fc: 33, ft: 2.5 },
  silva: { law: "silva", fc: 38, E: 28600, ft: 2.9, etu: 0.002 },
  plastic: { law: "steel", E: 200000, fy: 345 },
  hardening: { law: "steel", E: 200000, fy: 275, fu: 360, esh: 0.004, eu: 0.11 },
  curve: {
    law: "curve",
    points: [
      [-0.006, -20],
      [-0.003, -30],
      [0, 0],
      [0.004, 40],
    ],
  },
};
const PLATES = {
  depth: 400,
  webThickness: 9,
  topFlange: { width: 180, thickness: 14 },
  bottomFlange: { width: 250, thickness: 20 },
};

describe.each(Object.entries(MATERIALS))("%s", (_, material) => {
  test("its tangent is the slope of its stress, with and without creep", () => {
    forAll(between(-0.008, 0.008), between(0, 3), (strain, creep) => {
      const { law, modulus } = behaviourOf(material, creep);
      expect((law.stress(strain + 1e-10) - law.stress(strain - 1e-10)) / 2e-10).toBeNear(
        law.tangent(strain),
        1e-6,
        modulus,
      );
    });
    expect(behaviourOf(material).law.stress(0)).toBeNear(0, 0);
  });

  test("a section of it matches a sum over thin strips, and its tangent finite differences", () => {
    const plates = platesOf(PLATES);
    const shape = iSectionProperties(PLATES);
    const bar = { depth: 30, area: 500, modulus: 200000, steel: MATERIALS.plastic };
    const data = {
      ...shape,
      modulus: 1,
      shearModulus: 1,
      rings: [stackedRing(plates)],
      material,
      bars: [bar],
      shrinkage: 3e-4,
      thermalStrain: 1e-4,
    };
    const section = new BendingSection(data, true);
    const { law, modulus } = behaviourOf(material);
    const respond = (strain, curvature, out = {}) => (section.respond(strain, curvature, out), out);
    forAll(between(-0.002, 0.002), between(-1, 1), (strain, root) => {
      const curvature = 2e-5 * root ** 3;
      const y = shape.top - bar.depth;
      let N = bar.area * Math.max(-345, Math.min(345, 200000 * (strain - curvature * y - 1e-4)));
      let [M, top] = [-N * y, shape.top];
      for (const { width, thickness } of plates) {
        for (let i = 0; i < 2000; i++) {
          const level = top - ((i + 0.5) * thickness) / 2000;
          const force = (law.stress(strain - curvature * level + 2e-4) * width * thickness) / 2000;
          [N, M] = [N + force, M - force * level];
        }
        top -= thickness;
      }
      const [found, squash] = [respond(strain, curvature), 0.002 * modulus * shape.area];
      expect(found.N).toBeNear(N, 1e-5, squash);
      expect(found.M).toBeNear(M, 1e-5, 200 * squash);
      const slope = (key, e, k) =>
        (respond(strain + e, curvature + k)[key] - respond(strain - e, curvature - k)[key]) / (2 * (e + k));
      const axial = modulus * shape.area;
      expect(slope("N", 1e-10, 0)).toBeNear(found.nn, 1e-4, axial);
      expect(slope("N", 0, 1e-13)).toBeNear(found.nm, 1e-4, 200 * axial);
      expect(slope("M", 0, 1e-13)).toBeNear(found.mm, 1e-4, 4e4 * axial);
    });
  });
});

test("each concrete law passes through its defining points", () => {
  const [ceb, silva] = [behaviourOf({ law: "ceb", fc: 80 }), behaviourOf({ law: "silva", fc: 30 })];
  expect(ceb.modulus).toBeNear(43000, 1e-12);
  expect(ceb.law.stress(-0.0022)).toBeNear(-80, 1e-12);
  expect(ceb.law.stress(ceb.limits[0].strain)).toBeNear(-40, 1e-12);
  expect(silva.law.stress(-0.00125)).toBeNear((-30 * 1.5) / 2.125, 1e-12);
  expect(silva.law.stress(-0.01125)).toBeNear(-15, 1e-12);
  expect(behaviourOf(MATERIALS.silva).law.stress(2.9 / 28600)).toBeNear(2.9, 1e-12);
});

test("Ollgaard's law has its formula and its tangent, and a secant at 70 % of its strength", () => {
  const studs = { law: "ollgaard", strength: 500, beta: 0.7, alpha: 0.56 };
  const { law } = connectorBehaviour(studs);
  forAll(between(0.01, 10), (slip) => {
    expect(law.stress(-slip)).toBeNear(-500 * (1 - Math.exp(-0.7 * slip)) ** 0.56, 1e-12);
    expect((law.stress(slip + 1e-7) - law.stress(slip - 1e-7)) / 2e-7).toBeNear(law.tangent(slip), 1e-5);
  });
  expect(serviceStiffness(studs)).toBeNear((350 * 0.7) / -Math.log(1 - 0.7 ** (1 / 0.56)), 1e-9);
});
