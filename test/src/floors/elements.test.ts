import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { BeamElement, BeamKind } from "../../../src/floors/beam-element.js";
import { FloorMesh } from "../../../src/floors/mesh.js";
import { PlateElement } from "../../../src/floors/plate-element.js";
import { FloorSolution } from "../../../src/floors/solution.js";
import { FloorStructure } from "../../../src/floors/structure.js";
import { stackedRing } from "../../../src/index.js";
import { seededRandom } from "../../../src/numerics/random.js";
import { PlateSection } from "../../../src/sections/plate.js";
import { layer } from "../../support/beams.js";
import { corners } from "../../support/floors.js";
import { between, forAll } from "../../support/random.js";
import { slopesAlong } from "../../support/tangent.js";

const ELASTIC = { thickness: 100, modulus: 30000, poisson: 0.2 };
const STEEL = { law: "steel", E: 200000, fy: 400 };
const REINFORCED = {
  ...ELASTIC,
  concrete: { law: "ceb", fc: 30, E: 30000, ft: 3 },
  sheets: [
    { direction: "x", depth: 80, area: 0.5, steel: STEEL },
    { direction: "y", depth: 20, area: 0.3, steel: STEEL },
  ],
};
const BEAM = {
  section: { ...layer(200000, 40, 200), rings: [stackedRing([{ width: 40, thickness: 200 }])], material: STEEL },
  torsionConstant: 3e6,
  lateralInertia: 1e6,
  connector: { law: "ollgaard", strength: 400, beta: 0.7, alpha: 0.56 },
  uplift: 100,
};
const floor = (more) => ({
  slabs: [{ name: "slab", ...corners(0, 0, 2000, 1300), ...ELASTIC }],
  beams: [],
  supports: [],
  loads: [],
  analysis: "linear",
  ...more,
});

test("a patch of unequal elements takes any constant strain and curvature exactly", () => {
  const mesh = new FloorMesh(floor({ loads: [{ name: "", type: "point", value: 0, ...corners(700, 400, 700, 400) }] }));
  const structure = new FloorStructure(mesh);
  const random = seededRandom(3);
  const [ex, ey, gamma, kx, ky, kxy] = [1e-4, 1e-4, 1e-4, 1e-6, 1e-6, 1e-6].map((size) => size * (1 + random()));
  const displacements = Float64Array.from(
    mesh.places.flatMap(([x, y]) => [
      ex * x + gamma * y,
      ey * y,
      -(kx * x * x + ky * y * y + kxy * x * y) / 2,
      -kx * x - (kxy * y) / 2,
      -ky * y - (kxy * x) / 2,
      0,
    ]),
  );
  const forces = new Float64Array(displacements.length);
  structure.resist(displacements, forces);
  mesh.places.forEach(([x, y], node) => {
    if (x % 2000 && y % 1300) for (let k = 0; k < 5; k++) expect(forces[6 * node + k]).toBeNear(0, 1e-8, 1e5);
  });
  const found = new FloorSolution(structure, displacements, 0).slabAt(1234, 400);
  const axial = (30000 * 100) / 0.96;
  expect(found.Nx).toBeNear(axial * (ex + 0.2 * ey), 1e-10);
  expect(found.Nxy).toBeNear(axial * 0.4 * gamma, 1e-10);
  expect(found.My).toBeNear(((axial * 1e4) / 12) * (ky + 0.2 * kx), 1e-9);
  expect(found.Mxy).toBeNear(((axial * 1e4) / 12) * 0.4 * kxy, 1e-9);
  expect(found.bottomX).toBeNear((axial / 100) * (ex + 0.2 * ey + 50 * (kx + 0.2 * ky)), 1e-9);
  expect(found.Qx).toBeNear(0, 1e-8, 1);
});

test("one element moves without force in six ways, which are the rigid ones", () => {
  const block = new Float64Array(45 * 45);
  new PlateElement([], [300, 200], new PlateSection(ELASTIC), false).tangent(block);
  const scaled = new Matrix(45, 45).apply(function (i, j) {
    this.set(i, j, block[45 * i + j] / Math.sqrt(block[46 * i] * block[46 * j]));
  });
  const values = new EigenvalueDecomposition(scaled, { assumeSymmetric: true }).realEigenvalues.sort((a, b) => a - b);
  expect(Math.abs(values[5]) + Math.abs(values[0])).toBeLessThan(1e-12);
  expect(values[6]).toBeGreaterThan(1e-3);
});

test("uncracked concrete is the elastic slab, and cracked concrete follows its law in the principal directions", () => {
  const respond = (section, strain, forces = new Float64Array(6)) => (
    section.respond(Float64Array.from(strain), forces, new Float64Array(36)),
    forces
  );
  const concrete = new PlateSection({ ...REINFORCED, sheets: [] }, 20);
  const small = [1e-8, -2e-8, 1e-8, 1e-10, 2e-10, -1e-10];
  respond(concrete, small).forEach((value, i) =>
    expect(value).toBeNear(respond(new PlateSection(ELASTIC), small)[i], 1e-4),
  );
  forAll(between(0, Math.PI), (angle) => {
    const [c, s, open, peak] = [Math.cos(angle), Math.sin(angle), 0.005, -0.0022];
    const forces = respond(concrete, [
      open * c * c + peak * s * s,
      open * s * s + peak * c * c,
      2 * (open - peak) * c * s,
      0,
      0,
      0,
    ]);
    [s * s, c * c, -c * s].forEach((share, i) => expect(forces[i]).toBeNear(-3000 * share, 1e-4, 3000));
  });
});

test("the tangent of a cracked floor with large deflections, slip and uplift matches finite differences", () => {
  const beams = [corners(0, 650, 2000, 650), corners(1000, 1300, 1000, 0)].map((line) => ({
    name: "beam",
    ...line,
    ...BEAM,
  }));
  const structure = new FloorStructure(
    new FloorMesh(
      floor({
        slabs: [{ name: "slab", ...corners(0, 0, 2000, 1300), ...REINFORCED }],
        beams,
        analysis: "nonlinear",
        size: 1000,
      }),
    ),
  );
  const { system } = structure;
  const random = seededRandom(11);
  const vector = () =>
    system.toFreedoms(
      Float64Array.from(system.freedomOf, (f) => (random() - 0.5) * [0.3, 0.3, 10, 0.006, 0.006, 0.001][f % 6]),
    );
  for (const { difference, tangent } of slopesAlong(structure, vector(), vector(), 1e-7))
    expect(difference).toBeNear(tangent, 1e-4, Math.abs(tangent) + 1e4);
});

test("a beam and its interface store the same energy in any direction in plan", () => {
  const random = seededRandom(5);
  const along = Array.from({ length: 36 }, (_, f) => (random() - 0.5) * (f % 6 < 3 ? 1 : 0.002));
  const work = (angle) => {
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    const kind = new BeamKind({ ...corners(0, 0, 900 * c, 900 * s), ...BEAM }, 100, true, true);
    const element = new BeamElement([...along.keys()], kind, 0, 900);
    const turned = Float64Array.from(along, (value, f) =>
      [0, 3].includes(f % 6)
        ? c * value - s * along[f + 1]
        : [1, 4].includes(f % 6)
          ? s * along[f - 1] + c * value
          : value,
    );
    const forces = new Float64Array(36);
    element.resist(turned, forces);
    return forces.reduce((total, force, f) => total + force * turned[f], 0);
  };
  forAll(between(0, 2 * Math.PI), (angle) => void expect(work(angle)).toBeNear(work(0), 1e-9));
});
