import { describe, expect, test } from "vitest";
import { meshNodes } from "../../../src/beams/elements/mesh.js";
import { BeamStructure } from "../../../src/beams/elements/structure.js";
import { analyseBeam, extremeDeflection, extremeSlip, reactions, solveBeam, stackedRing } from "../../../src/index.js";
import { seededRandom } from "../../../src/numerics/random.js";
import { anyBeam, joist, layer, uniform } from "../../support/beams.js";
import { forAll, logBetween } from "../../support/random.js";
import { slopesAlong } from "../../support/tangent.js";

const linear = (stiffness) => ({ law: "linear", stiffness });

/** A stretch over the whole length keeps the exact solver out. */
function meshed({ slipModuli, ...beam }, changes = {}) {
  const to = beam.spans.reduce((a, b) => a + b);
  const connections = slipModuli.map((K) => ({
    connector: linear(1),
    stretches: [{ from: 0, to, connector: linear(K) }],
  }));
  return { ...beam, connections, analysis: "linear", ...changes };
}

const solved = (beam, changes) => analyseBeam(meshed(beam, changes)).solution;

test("the automatic mesh meets the exact solver on random beams, within its own estimate", () => {
  forAll(anyBeam(logBetween(0.1, 1e4)), (beam) => {
    const exact = solveBeam(beam);
    const { solution, error } = analyseBeam(meshed(beam));
    const deflection = extremeDeflection(exact);
    expect(solution.at(deflection.x).deflection).toBeNear(deflection.value, error().deflection + 1e-5);
    const slip = Math.max(...beam.slipModuli.map((_, j) => Math.abs(extremeSlip(exact, j).value)));
    const moment = 10 * exact.length ** 2;
    for (const share of [0, 0.37, 1]) {
      const x = share * exact.length;
      expect(solution.at(x).slips[0]).toBeNear(exact.at(x).slips[0], 1e-3, slip);
      expect(solution.at(x).moment).toBeNear(exact.at(x).moment, 1e-5, moment);
    }
    const x = exact.stations[1].x / 2;
    expect(solution.across(0, x).layers[1].moment).toBeNear(exact.across(0, x).layers[1].moment, 1e-4, moment);
    reactions(solution).forEach(({ force }, i) =>
      expect(force).toBeNear(reactions(exact)[i].force, 1e-4, moment / exact.length),
    );
  });
});

describe.each([
  ["IELC", 2],
  ["IEQC", 4],
  ["ITL", 2],
  ["ITL*", 2],
  ["ITLQ", 2],
  ["ITQ", 4],
  ["ITQ*", 4],
])("%s", (element, order) => {
  test(`converges to the exact solver as the mesh to the power ${order}`, () => {
    const beam = joist(50, {
      spans: [1000],
      loads: [uniform(1, 1000)],
      theory: element[1] === "E" ? "euler" : "timoshenko",
    });
    const error = (mesh) =>
      Math.abs(solved(beam, { element, mesh }).at(500).deflection / solveBeam(beam).at(500).deflection - 1);
    const mesh = element === "ITL" ? 128 : element.startsWith("ITL") ? 32 : 8;
    expect(Math.log2(error(mesh) / error(2 * mesh))).toBeGreaterThan(order - 0.2);
    expect(error(2 * mesh)).toBeLessThan(1e-3);
  });
});

test("ITL locks in shear, while ITL* and the default do not", () => {
  const beam = joist(50, { theory: "timoshenko", spans: [20000], loads: [uniform(0.01, 20000)] });
  const share = (element) =>
    solved(beam, { element, mesh: 4 }).at(10000).deflection / solveBeam(beam).at(10000).deflection;
  expect(share("ITL")).toBeLessThan(0.01);
  expect(share("ITL*")).toBeGreaterThan(0.85);
  expect(share(undefined)).toBeNear(1, 1e-3);
});

test("at αL = 100 IELC locks in slip, while the default does not", () => {
  const loads = [{ type: "point", at: 2000, value: 1000 }];
  const beam = joist((100 / (4000 * solveBeam(joist(1)).modes[0].decay)) ** 2, { loads });
  const exact = solveBeam(beam);
  expect(exact.modes[0].decay * 4000).toBeNear(100, 1e-9);
  // The exact slip is nearly constant over each half span; a locked one swings about it.
  const swing = (changes) => {
    const solution = solved(beam, changes);
    return Math.max(
      ...[0, 250, 500, 750, 999].map((x) => Math.abs(solution.at(x).slips[0] / exact.at(x).slips[0] - 1)),
    );
  };
  expect(swing({ element: "IELC", mesh: 4 })).toBeGreaterThan(0.3);
  expect(swing({})).toBeLessThan(1e-3);
  const share = (changes) => solved(beam, changes).at(2000).deflection / exact.at(2000).deflection;
  expect(share({ element: "IELC", mesh: 4 })).toBeLessThan(0.96);
  expect(share({ mesh: 4 })).toBeNear(1, 1e-3);
});

test.each(["euler", "timoshenko", "layerwise"])(
  "the %s tangent matches finite differences, with cracks, yield and uplift",
  (theory) => {
    const shaped = (width, depth, material) => ({
      ...layer(30000, width, depth),
      rings: [stackedRing([{ width, thickness: depth }])],
      material,
    });
    const beam = {
      ...joist(0, { theory, left: "fixed", right: "fixed" }),
      layers: [
        shaped(600, 100, { law: "ceb", fc: 30, ft: 3 }),
        shaped(40, 200, { law: "steel", E: 200000, fy: 300, fu: 400 }),
      ],
      connections: [{ connector: { law: "ollgaard", strength: 400, beta: 0.7, alpha: 0.56 }, uplift: 100 }],
      analysis: "nonlinear",
      mesh: 3,
    };
    const structure = new BeamStructure(beam, meshNodes(beam, 0));
    const { system } = structure;
    const random = seededRandom(7);
    const turns = new Set([0, 1].map((i) => structure.fields.rotationAtNode(i)));
    const vector = () =>
      system.toFreedoms(
        Float64Array.from(
          system.freedomOf,
          (f) => (random() - 0.5) * (turns.has(f % system.perNode) || theory !== "euler" ? 0.02 : 3),
        ),
      );
    for (const { difference, tangent } of slopesAlong(structure, vector(), vector(), 1e-6))
      expect(difference).toBeNear(tangent, 1e-4, Math.abs(tangent) + 1e3);
  },
);
