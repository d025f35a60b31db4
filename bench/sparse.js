// The factorisation beside CHOLMOD's, on the patterns of frames and plates. With no pivoting, the values do not affect the time.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seededRandom } from "../dist/node/src/numerics/random.js";
import { analyse } from "../dist/node/src/numerics/sparse/analysis.js";
import { Factorisation } from "../dist/node/src/numerics/sparse/ldl.js";
import { SymmetricMatrix } from "../dist/node/src/numerics/sparse/matrix.js";
import { medianTime, report } from "./measure.js";

const range = (count) => Array.from({ length: count }, (_, i) => i);

function frame(bays, storeys) {
  const side = bays + 1;
  const nodes = side * side * storeys;
  const elements = range(nodes).flatMap((node) =>
    [node % side < bays && 1, Math.floor(node / side) % side < bays && side, side * side]
      .filter((step) => step && node + step < nodes)
      .map((step) => [node, node + step]),
  );
  return { nodes, unknowns: 6, elements };
}

function plate(cells) {
  const side = 2 * cells + 1;
  const elements = range(cells * cells).map((cell) =>
    range(9).map((k) => (2 * Math.floor(cell / cells) + Math.floor(k / 3)) * side + 2 * (cell % cells) + (k % 3)),
  );
  return { nodes: side * side, unknowns: 5, elements };
}

/** Random points in a block with a shaft through it, each joined to its five nearest. */
function irregular(nodes) {
  const random = seededRandom();
  const points = [];
  while (points.length < nodes) {
    const point = [3 * random(), 2 * random(), random() ** 2];
    if (Math.hypot(point[0] - 1, point[1] - 1) > 0.5) points.push(point);
  }
  const elements = points.flatMap((point, i) => {
    const distances = points.map((other) => Math.hypot(other[0] - point[0], other[1] - point[1], other[2] - point[2]));
    return range(nodes)
      .filter((j) => distances[j] < 0.4)
      .sort((a, b) => distances[a] - distances[b])
      .slice(1, 6)
      .map((j) => [i, j]);
  });
  return { nodes, unknowns: 6, elements };
}

function assemble(analysis, { unknowns, elements }) {
  const matrix = new SymmetricMatrix(analysis);
  const size = unknowns * elements[0].length;
  const block = range(size * size).map((k) => (k % (size + 1) === 0 ? size : -0.5));
  for (const nodes of elements)
    matrix.add(
      nodes.flatMap((node) => range(unknowns).map((k) => analysis.firstEquation[analysis.place[node]] + k)),
      block,
    );
  return matrix;
}

const folder = mkdtempSync(join(tmpdir(), "tramo-"));
const program = join(folder, "cholmod");
let haveCholmod = true;
try {
  execFileSync("cc", ["-O2", "bench/cholmod.c", "-o", program, "-lcholmod"], { stdio: "pipe" });
} catch {
  haveCholmod = false;
  console.log(
    "CHOLMOD was not found, so there is no comparison. On Debian: apt-get install libsuitesparse-dev libopenblas-dev",
  );
}

/** CHOLMOD gets the matrix in the mesh's own numbering, and orders it itself. */
function cholmod(matrix, { nodes, unknowns }) {
  const { firstEquation, place, size } = matrix.analysis;
  const original = new Int32Array(size);
  for (const node of range(nodes))
    for (const k of range(unknowns)) original[firstEquation[place[node]] + k] = node * unknowns + k;
  const columns = range(size).map(() => []);
  matrix.forEachColumn((column, from, to, offset) => {
    for (let i = from; i < to; i++) {
      const [a, b] = [original[column], original[matrix.rows[i]]];
      columns[Math.min(a, b)].push([Math.max(a, b), matrix.values[offset + i]]);
    }
  });
  const starts = [0];
  for (const column of columns) starts.push(starts.at(-1) + column.sort((a, b) => a[0] - b[0]).length);
  const entries = columns.flat();
  const parts = [
    Int32Array.from([size, entries.length]),
    Int32Array.from(starts),
    Int32Array.from(entries, ([row]) => row),
    Float64Array.from(entries, ([, value]) => value),
  ];
  writeFileSync(join(folder, "matrix"), Buffer.concat(parts.map((part) => Buffer.from(part.buffer))));
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1", OMP_THREAD_LIMIT: "1" };
  const [fill, analysis, ...times] = String(execFileSync(program, [join(folder, "matrix")], { env }))
    .split(" ")
    .map(Number);
  return { fill, analysis, time: times.sort((a, b) => a - b)[2] };
}

for (const [name, mesh, budget] of [
  ["Frame 10×10×20", frame(10, 20), 2.5],
  ["Frame 20×20×20", frame(20, 20), 2.5],
  ["Plate 40×40", plate(40), 1.6],
  ["Plate 70×70", plate(70), 1.6],
  ["Irregular space frame", irregular(6000), 2.5],
]) {
  let analysis;
  const analysing = await medianTime(
    () => (analysis = analyse(new Int32Array(mesh.nodes).fill(mesh.unknowns), mesh.elements)),
    { rounds: 3, warmUps: 1 },
  );
  const matrix = assemble(analysis, mesh);
  const pivoting = { scales: matrix.diagonal() };
  const factorisation = new Factorisation(analysis);
  const time = await medianTime(() => factorisation.factorise(matrix, pivoting), { rounds: 5, warmUps: 1 });
  report(`${name}, ${analysis.size} unknowns: factorisation`, time, undefined, "ms");
  report("  ordering and analysis", analysing, undefined, "ms");
  if (!haveCholmod) continue;
  const theirs = cholmod(matrix, mesh);
  report(`  factorisation over CHOLMOD's ${theirs.time.toFixed(0)} ms`, time / theirs.time, budget, "×");
  report(
    `  with analysis, over CHOLMOD's ${(theirs.time + theirs.analysis).toFixed(0)} ms`,
    (time + analysing) / (theirs.time + theirs.analysis),
    budget,
    "×",
  );
  report(`  fill over CHOLMOD's ${(theirs.fill / 1e6).toFixed(2)} million`, analysis.fill / theirs.fill, 1.15, "×");
}
rmSync(folder, { recursive: true });
