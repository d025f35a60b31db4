import type { Kernels } from "./kernels.js";

/** The kernels in plain TypeScript, for hosts without WebAssembly SIMD. They do the same arithmetic in the same order. */
export function scalarKernels(buffer: ArrayBuffer): Kernels {
  const x = new Float64Array(buffer);
  const ints = new Int32Array(buffer);
  const tileRows = new Int32Array(4);

  function subtractColumn(column: number, v0: number, v1: number, v2: number, v3: number): void {
    if (tileRows[0] >= 0) x[column + tileRows[0]] -= v0;
    if (tileRows[1] >= 0) x[column + tileRows[1]] -= v1;
    if (tileRows[2] >= 0) x[column + tileRows[2]] -= v2;
    if (tileRows[3] >= 0) x[column + tileRows[3]] -= v3;
  }

  function subtractTile(a: number, b: number, depth: number, target: number, columns: number, count: number): void {
    for (let j = 0; j < 4 && j < count; j += 2) {
      let s0 = 0,
        s1 = 0,
        s2 = 0,
        s3 = 0,
        t0 = 0,
        t1 = 0,
        t2 = 0,
        t3 = 0;
      for (let k = 0; k < 4 * depth; k += 4) {
        const first = x[b + k + j],
          second = x[b + k + j + 1];
        const a0 = x[a + k],
          a1 = x[a + k + 1],
          a2 = x[a + k + 2],
          a3 = x[a + k + 3];
        s0 += a0 * first;
        s1 += a1 * first;
        s2 += a2 * first;
        s3 += a3 * first;
        t0 += a0 * second;
        t1 += a1 * second;
        t2 += a2 * second;
        t3 += a3 * second;
      }
      subtractColumn(target + ints[columns + j], s0, s1, s2, s3);
      if (j + 1 < count) subtractColumn(target + ints[columns + j + 1], t0, t1, t2, t3);
    }
  }

  function packRow(row: number, diagonal: number, depth: number, lane: number): void {
    for (let k = 0; k < depth; k++) x[lane + 4 * k] = x[row + 4 * k] * x[diagonal + k];
  }

  function factorTile(tile: number, pivots: number, scales: number, tolerance: number, replacement: number): void {
    for (let j = 0; j < 4; j++) {
      const column = tile + 4 * j;
      const scale = x[scales + j];
      x[scales + j] = x[column + j] / scale;
      const pivot = (x[pivots + j] = Math.abs(x[column + j]) > tolerance * scale ? x[column + j] : replacement * scale);
      for (let k = j + 1; k < 4; k++) {
        const factor = x[column + k] / pivot;
        for (let i = k; i < 4; i++) x[tile + 4 * k + i] -= factor * x[column + i];
        x[column + k] = factor;
      }
    }
  }

  function solveTile(tile: number, factor: number, pivots: number): void {
    for (let row = tile; row < tile + 4; row++) {
      for (let j = 0; j < 4; j++) {
        for (let k = j + 1; k < 4; k++) x[row + 4 * k] -= x[row + 4 * j] * x[factor + 4 * j + k];
        x[row + 4 * j] /= x[pivots + j];
      }
    }
  }

  return {
    update(source, depth, diagonal, rows, first, count, end, target, offsets, pack, columns) {
      const width = (depth + 3) & ~3;
      for (let j = 0; j < count; j++) {
        const row = first + j;
        packRow(source + (row & ~3) * width + (row & 3), diagonal, depth, pack + (j & ~3) * depth + (j & 3));
        ints[columns + j] = 4 * (ints[rows + row] - ints[offsets]);
      }
      for (let row = first & ~3; row < end; row += 4) {
        for (let i = 0; i < 4; i++)
          tileRows[i] = row + i < first || row + i >= end ? -1 : ints[offsets + 1 + ints[rows + row + i]];
        for (let j = 0; j < count && j < row + 4 - first; j += 4)
          subtractTile(source + row * width, pack + j * depth, depth, target, columns + j, count - j);
      }
    },

    factorPanel(panel, width, strips, diagonal, scales, tolerance, replacement, pack, columns) {
      for (let i = 0; i < 4; i++) ints[columns + i] = 4 * (tileRows[i] = i);
      for (let row = 0; row < 4 * strips; row += 4) {
        const strip = panel + row * width;
        for (let j = 0; j <= row && j < width; j += 4) {
          if (j === row) for (let i = 0; i < 4; i++) packRow(strip + i, diagonal, j, pack + j * width + i);
          subtractTile(strip, pack + j * width, j, strip + 4 * j, columns, 4);
          if (j === row) factorTile(strip + 4 * j, diagonal + j, scales + j, tolerance, replacement);
          else solveTile(strip + 4 * j, panel + j * width + 4 * j, diagonal + j);
        }
      }
    },
  };
}
