import fc from "fast-check";
import { EigenvalueDecomposition } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { seededRandom } from "../../../src/numerics/random.js";
import { analyse } from "../../../src/numerics/sparse/analysis.js";
import { Factorisation } from "../../../src/numerics/sparse/ldl.js";
import { SymmetricMatrix } from "../../../src/numerics/sparse/matrix.js";
import { forAll } from "../../support/random.js";

const range = (count) => Array.from({ length: count }, (_, i) => i);

/** A random matrix with up to six unknowns a node, as Tramo's type and as dense rows. Its diagonal is moved by `shift`. */
function randomMatrix(seed, nodes, links, shift) {
  const random = seededRandom(seed);
  const pick = (count) => Math.floor(random() * count);
  const counts = Int32Array.from(range(nodes), () => pick(7));
  const elements = range(links).map(() => [...new Set([pick(nodes), pick(nodes), pick(nodes)])]);
  const analysis = analyse(counts, elements);
  const matrix = new SymmetricMatrix(analysis);
  const dense = range(analysis.size).map((i) => range(analysis.size).map((j) => (i === j ? shift : 0)));
  for (const i of range(analysis.size)) matrix.add([i], [shift]);
  for (const element of elements) {
    const equations = element.flatMap((node) =>
      range(counts[node]).map((k) => analysis.firstEquation[analysis.place[node]] + k),
    );
    const vector = equations.map(() => random() - 0.5);
    matrix.add(
      equations,
      vector.flatMap((a) => vector.map((b) => a * b)),
    );
    equations.forEach((row, i) => equations.forEach((column, j) => (dense[row][column] += vector[i] * vector[j])));
  }
  return { matrix, dense, load: Float64Array.from(dense, () => random() - 0.5) };
}

function solved(matrix, load, simd) {
  const factorisation = new Factorisation(matrix.analysis, simd);
  expect(factorisation.usesSimd).toBe(simd);
  const inertia = factorisation.factorise(matrix);
  const x = factorisation.solve(load);
  factorisation.dispose();
  return { inertia, x };
}

const residual = (dense, x, load) =>
  Math.max(0, ...dense.map((row, i) => Math.abs(row.reduce((total, value, j) => total + value * x[j], 0) - load[i])));
const anySeed = fc.integer({ min: 1, max: 1e9 });

test("any pattern is solved, to the same bits with and without SIMD", () => {
  forAll(anySeed, fc.integer({ min: 1, max: 260 }), fc.integer({ min: 0, max: 400 }), (seed, nodes, links) => {
    const { matrix, dense, load } = randomMatrix(seed, nodes, links, 0.1);
    const [fast, plain] = [true, false].map((simd) => solved(matrix, load, simd));
    expect(residual(dense, fast.x, load)).toBeLessThan(1e-11);
    expect(fast.inertia).toMatchObject({ negative: 0, weak: [] });
    expect(plain).toEqual(fast);
  });
});

test("an indefinite matrix is solved, and its inertia counts its negative eigenvalues", () => {
  forAll(anySeed, (seed) => {
    const { matrix, dense, load } = randomMatrix(seed, 25, 60, -0.23);
    const { inertia, x } = solved(matrix, load, true);
    expect(inertia.negative).toBe(
      new EigenvalueDecomposition(dense).realEigenvalues.filter((value) => value < 0).length,
    );
    expect(residual(dense, x, load)).toBeLessThan(1e-10);
  });
});

describe.each([true, false])("with SIMD %s", (simd) => {
  function twoByTwo(values) {
    const matrix = new SymmetricMatrix(analyse(Int32Array.of(2), []));
    matrix.add([0, 1], values);
    return solved(matrix, Float64Array.of(1, 2), simd);
  }

  test("a zero pivot in a sound matrix is refined away", () => {
    const { inertia, x } = twoByTwo([0, 1, 1, 0]);
    expect(inertia).toMatchObject({ negative: 1, weak: [0] });
    expect([...x]).toEqual([expect.closeTo(2, 12), expect.closeTo(1, 12)]);
  });

  test("a singular matrix is refused", () => {
    expect(() => twoByTwo([1, 1, 1, 1])).toThrow(/singular/);
  });
});

test("a grid's fill stays under nested dissection's bound, however it is numbered", () => {
  const [side, random] = [64, seededRandom()];
  const name = range(side * side)
    .map((node) => [random(), node])
    .sort((a, b) => a[0] - b[0])
    .map(([, node]) => node);
  const squares = range(side * (side - 1))
    .filter((node) => node % side < side - 1)
    .map((node) => [node, node + 1, node + side, node + side + 1].map((corner) => name[corner]));
  // George (1973): 31/4·n²·log₂n. A band ordering needs n³, and this numbering far more.
  expect(analyse(new Int32Array(side * side).fill(1), squares).fill).toBeLessThan(7.75 * side * side * Math.log2(side));
});
