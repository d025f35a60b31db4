import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  extremeDeflection,
  extremeSlip,
  interactionBounds,
  layerForces,
  NoAnswerError,
  reactions,
  solveBeam,
} from "../../../src/index.js";
import { beamByShooting } from "../../support/beam-by-shooting.js";
import { anyBeam, joist, layer, uniform } from "../../support/beams.js";
import { between, forAll, logBetween } from "../../support/random.js";

const EI0 = (12000 * 300 * 50 ** 3 + 8000 * 50 * 150 ** 3) / 12;
const EA = 1 / (1 / (12000 * 15000) + 1 / (8000 * 7500));
const EI = EI0 + EA * 100 ** 2;
const L = 4000;
const anyStiffness = fc.oneof(fc.constant(0), logBetween(1e-6, 1e9), fc.constant(1e9));
const largest = (values) => Math.max(...values.map(Math.abs));
const along = (length, count = 12) => Array.from({ length: count }, (_, i) => (length * (i + 0.37)) / count);

describe("two layers on a simple span", () => {
  // The Fourier series has no term that cancels or overflows, at any stiffness.
  function series(K) {
    let [deflection, slip] = [0, 0];
    for (let n = 400_001; n > 0; n -= 2) {
      const k = (n * Math.PI) / L;
      const gamma = K / (K + k * k * EA);
      const amplitude = 4 / (n * Math.PI) / (k ** 4 * (EI0 + gamma * EA * 100 ** 2));
      deflection += amplitude * (n % 4 === 1 ? 1 : -1);
      slip += (amplitude * k * 100 * k * k * EA) / (K + k * k * EA);
    }
    return { deflection, slip };
  }

  test.each([0, 1e-9, 1e-6, 1e-3, 0.1, 0.6, 0.7, 50, 1e3, 1e5, 1e7, 1e9])("K = %d meets the Fourier series", (K) => {
    const solution = solveBeam(joist(K));
    expect(extremeDeflection(solution).value).toBeNear(series(K).deflection, 1e-11);
    expect(extremeSlip(solution, 0).value).toBeNear(series(K).slip, 1e-8);
  });

  test("the bounds are those of beam theory, and the degree of interaction lies between", () => {
    const solution = solveBeam(joist(50));
    const { value } = extremeDeflection(solution);
    const [loose, full] = [EI0, EI].map((stiffness) => (5 * L ** 4) / (384 * stiffness));
    const bounds = interactionBounds(solution, value);
    expect(bounds.noInteraction).toBeNear(loose, 1e-12);
    expect(bounds.fullInteraction).toBeNear(full, 1e-12);
    expect(bounds.degree).toBeNear((loose - value) / (loose - full), 1e-10);
  });

  test("a rigid connection carries VQ/I, and gives the stresses of the transformed section", () => {
    const solution = solveBeam(joist(1e9));
    const state = solution.at(1000);
    expect(1e9 * state.slips[0]).toBeNear((1000 * EA * 100) / EI, 1e-9);
    const curvature = 1.5e6 / EI;
    const [top, bottom] = layerForces(solution, state);
    expect(top.topStress).toBeNear(-12000 * curvature * 50, 1e-7);
    expect(bottom.bottomStress).toBeNear(8000 * curvature * 150, 1e-7);
  });
});

describe.each([
  [0, EI0],
  [1e-7, EI0],
  [1e16, EI],
])("K = %d is a plain beam", (K, stiffness) => {
  const GA = ((12000 * 15000 + 8000 * 7500) * 5) / 6 / 2.4;
  test.each([
    ["fixed ends", { left: "fixed", right: "fixed" }, L ** 4 / (384 * stiffness)],
    ["a cantilever", { left: "fixed", right: "free" }, L ** 4 / (8 * stiffness)],
    [
      "a cantilever with a tip load",
      { left: "free", right: "fixed", loads: [{ type: "point", at: 0, value: 1 }] },
      L ** 3 / (3 * stiffness),
    ],
    ["a propped cantilever", { left: "fixed" }, ((39 + 55 * Math.sqrt(33)) * L ** 4) / (65536 * stiffness)],
    [
      "a clockwise end moment",
      { loads: [{ type: "moment", at: 0, value: 1 }] },
      L ** 2 / (9 * Math.sqrt(3) * stiffness),
    ],
    ["shear deformation", { theory: "timoshenko" }, (5 * L ** 4) / (384 * stiffness) + L ** 2 / (8 * GA)],
  ])("with %s", (_, changes, expected) => {
    expect(extremeDeflection(solveBeam(joist(K, changes))).value).toBeNear(expected, 1e-6);
  });
});

test("any beam meets a numerical integration of the displacement equations", () => {
  forAll(anyBeam(logBetween(0.5, 30)), (beam) => {
    const solution = solveBeam(beam);
    fc.pre(Math.max(...solution.modes.map((mode) => mode.decay)) * solution.length < 14);
    const positions = along(solution.length);
    const expected = beamByShooting(beam, positions);
    const found = positions
      .map((x) => solution.at(x))
      .map((state) => ({ ...state, forces: layerForces(solution, state).map(({ force }) => force) }));
    for (const part of ["deflection", "shear", "slips", "forces"]) {
      const [ours, theirs] = [found, expected].map((states) => states.flatMap((state) => state[part]));
      ours.forEach((value, i) => expect(value).toBeNear(theirs[i], 1e-6, largest(theirs)));
    }
  });
});

test("the reactions balance the loads", () => {
  forAll(anyBeam(anyStiffness), (beam) => {
    let [force, moment] = [0, 0];
    for (const { type, from, to, start, end, at, value } of beam.loads) {
      if (type === "distributed") {
        force += ((start + end) * (to - from)) / 2;
        moment += ((to - from) * (start * (2 * from + to) + end * (from + 2 * to))) / 6;
      } else if (type === "point") [force, moment] = [force + value, moment + value * at];
      else moment += value;
    }
    const found = reactions(solveBeam(beam));
    expect(found.reduce((total, reaction) => total + reaction.force, 0)).toBeNear(force, 1e-10, 1e4);
    expect(found.reduce((total, reaction) => total + reaction.force * reaction.x - reaction.moment, 0)).toBeNear(
      moment,
      1e-10,
      1e8,
    );
  });
});

test("a beam's mirror image has the same deflections and the opposite slips, interface by interface", () => {
  forAll(anyBeam(anyStiffness), (beam) => {
    const solution = solveBeam(beam);
    const { length } = solution;
    const loads = beam.loads.map((load) =>
      load.type === "distributed"
        ? { ...load, from: length - load.to, to: length - load.from, start: load.end, end: load.start }
        : { ...load, at: length - load.at, value: load.type === "moment" ? -load.value : load.value },
    );
    const mirrored = solveBeam({ ...beam, spans: beam.spans.toReversed(), left: beam.right, right: beam.left, loads });
    const [deflection, ...slips] = [
      extremeDeflection(solution),
      ...beam.slipModuli.map((_, j) => extremeSlip(solution, j)),
    ].map(({ value }) => Math.abs(value));
    for (const x of along(length, 5)) {
      expect(mirrored.at(length - x).deflection).toBeNear(solution.at(x).deflection, 1e-8, deflection);
      slips.forEach((scale, j) =>
        expect(-mirrored.at(length - x).slips[j]).toBeNear(solution.at(x).slips[j], 1e-7, scale),
      );
    }
  });
});

test("deflections are reciprocal (Maxwell)", () => {
  forAll(anyBeam(anyStiffness), between(0.05, 0.95), between(0.05, 0.95), (beam, first, second) => {
    const length = beam.spans.reduce((a, b) => a + b);
    const [a, b] = [first, second].map((share) =>
      solveBeam({ ...beam, loads: [{ type: "point", at: share * length, value: 1 }] }),
    );
    expect(a.at(second * length).deflection).toBeNear(
      b.at(first * length).deflection,
      1e-8,
      Math.abs(extremeDeflection(a).value),
    );
  });
});

test("no point of a fine grid exceeds the extremes", () => {
  forAll(anyBeam(anyStiffness), (beam) => {
    const solution = solveBeam(beam);
    const states = along(solution.length, 500).map((x) => solution.at(x));
    expect(Math.abs(extremeDeflection(solution).value) * (1 + 1e-9)).toBeGreaterThanOrEqual(
      largest(states.map((state) => state.deflection)),
    );
    expect(Math.abs(extremeSlip(solution, 0).value) * (1 + 1e-9)).toBeGreaterThanOrEqual(
      largest(states.map((state) => state.slips[0])),
    );
  });
});

test.each([0, 1e-5, 5])("a layer split in two and rigidly joined is the same layer, beside K = %d", (K) => {
  const layers = [layer(12000, 300, 50), layer(8000, 50, 100), layer(8000, 50, 50)];
  const [split, whole] = [joist(K, { layers, slipModuli: [K, 1e13] }), joist(K)].map(solveBeam);
  expect(extremeDeflection(split).value).toBeNear(extremeDeflection(whole).value, 1e-10);
  expect(extremeSlip(split, 0).value).toBeNear(extremeSlip(whole, 0).value, 1e-10);
});

test("the middle of a hundred equal spans behaves as one with fixed ends", () => {
  const long = solveBeam(joist(50, { spans: Array(100).fill(L), loads: [uniform(1, 100 * L)] }));
  expect(long.at(50.5 * L).deflection).toBeNear(
    solveBeam(joist(50, { left: "fixed", right: "fixed" })).at(L / 2).deflection,
    1e-10,
  );
});

test("two loads a hair apart act as one", () => {
  const at = (gap) =>
    solveBeam(joist(1e6, { loads: [1500, 1500 + gap].map((x) => ({ type: "point", at: x, value: 500 })) })).at(2000)
      .deflection;
  expect(at(1e-6)).toBeNear(at(0), 1e-8);
});

test.each([{ left: "free" }, { left: "free", right: "free", spans: [2000, 2000] }])(
  "a mechanism is refused: %o",
  (changes) => {
    expect(() => solveBeam(joist(50, changes))).toThrow(NoAnswerError);
  },
);
