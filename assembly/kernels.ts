// The dense kernels of the sparse factorisation, in AssemblyScript with 128-bit SIMD.
// src/numerics/sparse/kernels.ts describes them and their layout, and scalar-kernels.ts is their twin in plain TypeScript.
// The arguments are indices of doubles or of 32-bit integers; in here they become byte addresses.

/** Subtracts two rows of a tile's column from the target. A row whose offset is negative is not wanted. */
function subtractPair(column: usize, first: i32, second: i32, value: v128): void {
  if (second === first + 1 && first >= 0) {
    const address = column + ((<usize>first) << 3);
    v128.store(address, f64x2.sub(v128.load(address), value));
    return;
  }
  if (first >= 0)
    store<f64>(
      column + ((<usize>first) << 3),
      load<f64>(column + ((<usize>first) << 3)) - f64x2.extract_lane(value, 0),
    );
  if (second >= 0)
    store<f64>(
      column + ((<usize>second) << 3),
      load<f64>(column + ((<usize>second) << 3)) - f64x2.extract_lane(value, 1),
    );
}

/**
 * Subtracts the 4 × 4 product of two strips, `depth` columns long, from the target: at the row offsets r0 to r3, in the first
 * `count` of the columns whose offsets are listed at `columns`. The eight sums stay in registers throughout.
 */
function subtractTile(
  a: usize,
  b: usize,
  depth: i32,
  target: usize,
  r0: i32,
  r1: i32,
  r2: i32,
  r3: i32,
  columns: usize,
  count: i32,
): void {
  let top0 = f64x2.splat(0),
    top1 = top0,
    top2 = top0,
    top3 = top0,
    low0 = top0,
    low1 = top0,
    low2 = top0,
    low3 = top0;
  for (const end = a + ((<usize>depth) << 5); a < end; a += 32, b += 32) {
    const top = v128.load(a);
    const low = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    top0 = f64x2.add(top0, f64x2.mul(top, factor));
    low0 = f64x2.add(low0, f64x2.mul(low, factor));
    factor = v128.load64_splat(b, 8);
    top1 = f64x2.add(top1, f64x2.mul(top, factor));
    low1 = f64x2.add(low1, f64x2.mul(low, factor));
    factor = v128.load64_splat(b, 16);
    top2 = f64x2.add(top2, f64x2.mul(top, factor));
    low2 = f64x2.add(low2, f64x2.mul(low, factor));
    factor = v128.load64_splat(b, 24);
    top3 = f64x2.add(top3, f64x2.mul(top, factor));
    low3 = f64x2.add(low3, f64x2.mul(low, factor));
  }
  let column = target + ((<usize>load<i32>(columns)) << 3);
  inline.always(subtractPair(column, r0, r1, top0));
  inline.always(subtractPair(column, r2, r3, low0));
  if (count < 2) return;
  column = target + ((<usize>load<i32>(columns, 4)) << 3);
  inline.always(subtractPair(column, r0, r1, top1));
  inline.always(subtractPair(column, r2, r3, low1));
  if (count < 3) return;
  column = target + ((<usize>load<i32>(columns, 8)) << 3);
  inline.always(subtractPair(column, r0, r1, top2));
  inline.always(subtractPair(column, r2, r3, low2));
  if (count < 4) return;
  column = target + ((<usize>load<i32>(columns, 12)) << 3);
  inline.always(subtractPair(column, r0, r1, top3));
  inline.always(subtractPair(column, r2, r3, low3));
}

/** Copies one row of a panel, times D, into its lane of a packed strip. */
function packRow(row: usize, diagonal: usize, depth: i32, lane: usize): void {
  for (let k: usize = 0; k < <usize>depth; k++)
    store<f64>(lane + (k << 5), load<f64>(row + (k << 5)) * load<f64>(diagonal + (k << 3)));
}

function offsetOf(rows: usize, offsets: usize, row: i32, first: i32, end: i32): i32 {
  return row < first || row >= end ? -1 : load<i32>(offsets + ((<usize>load<i32>(rows + ((<usize>row) << 2))) << 2));
}

export function update(
  source: usize,
  depth: i32,
  diagonal: usize,
  rows: usize,
  first: i32,
  count: i32,
  end: i32,
  target: usize,
  offsets: usize,
  pack: usize,
  columns: usize,
): void {
  source <<= 3;
  diagonal <<= 3;
  target <<= 3;
  pack <<= 3;
  rows <<= 2;
  offsets <<= 2;
  columns <<= 2;
  const stripBytes = (<usize>((depth + 3) & ~3)) << 5;
  const packBytes = (<usize>depth) << 5;
  const targetColumn = load<i32>(offsets, 0);
  for (let j = 0; j < count; j++) {
    const row = first + j;
    packRow(
      source + (row >> 2) * stripBytes + (row & 3) * 8,
      diagonal,
      depth,
      pack + (j >> 2) * packBytes + (j & 3) * 8,
    );
    store<i32>(columns + j * 4, (load<i32>(rows + row * 4) - targetColumn) << 2);
  }
  offsets += 4;
  for (let row = first & ~3; row < end; row += 4) {
    const r0 = inline.always(offsetOf(rows, offsets, row, first, end));
    const r1 = inline.always(offsetOf(rows, offsets, row + 1, first, end));
    const r2 = inline.always(offsetOf(rows, offsets, row + 2, first, end));
    const r3 = inline.always(offsetOf(rows, offsets, row + 3, first, end));
    const strip = source + (row >> 2) * stripBytes;
    const needed = min(count, row + 4 - first);
    for (let j = 0; j < needed; j += 4) {
      inline.always(
        subtractTile(strip, pack + (j >> 2) * packBytes, depth, target, r0, r1, r2, r3, columns + j * 4, count - j),
      );
    }
  }
}

export function factorPanel(
  panel: usize,
  width: i32,
  strips: i32,
  diagonal: usize,
  scales: usize,
  tolerance: f64,
  replacement: f64,
  pack: usize,
  columns: usize,
): void {
  panel <<= 3;
  diagonal <<= 3;
  scales <<= 3;
  pack <<= 3;
  columns <<= 2;
  const stripBytes = (<usize>width) << 5;
  for (let j = 0; j < 4; j++) store<i32>(columns + j * 4, j << 2);
  for (let s = 0; s < strips; s++) {
    const strip = panel + s * stripBytes;
    for (let block = 0; block <= s && block * 4 < width; block++) {
      const tile = strip + block * 128;
      const packed = pack + block * stripBytes;
      const pivots = diagonal + block * 32;
      if (block === s) for (let i = 0; i < 4; i++) packRow(strip + i * 8, diagonal, block * 4, packed + i * 8);
      inline.always(subtractTile(strip, packed, block * 4, tile, 0, 1, 2, 3, columns, 4));
      if (block === s) factorTile(tile, pivots, scales + block * 32, tolerance, replacement);
      else inline.always(solveTile(tile, panel + block * stripBytes + block * 128, pivots));
    }
  }
}

/** LDLᵀ of a diagonal tile. */
function factorTile(tile: usize, pivots: usize, scales: usize, tolerance: f64, replacement: f64): void {
  for (let j = 0; j < 4; j++) {
    const column = tile + j * 32;
    const scale = load<f64>(scales + j * 8);
    let pivot = load<f64>(column + j * 8);
    store<f64>(scales + j * 8, pivot / scale);
    if (!(abs(pivot) > tolerance * scale)) pivot = replacement * scale;
    store<f64>(pivots + j * 8, pivot);
    for (let k = j + 1; k < 4; k++) {
      const factor = load<f64>(column + k * 8) / pivot;
      for (let i = k; i < 4; i++)
        store<f64>(tile + k * 32 + i * 8, load<f64>(tile + k * 32 + i * 8) - factor * load<f64>(column + i * 8));
      store<f64>(column + k * 8, factor);
    }
  }
}

/** Turns a tile below the diagonal into L, given the factorised diagonal tile above it. */
function solveTile(tile: usize, factor: usize, pivots: usize): void {
  for (let half = tile; half < tile + 32; half += 16) {
    const x0 = v128.load(half);
    const x1 = f64x2.sub(v128.load(half, 32), f64x2.mul(x0, v128.load64_splat(factor, 8)));
    let x2 = f64x2.sub(v128.load(half, 64), f64x2.mul(x0, v128.load64_splat(factor, 16)));
    x2 = f64x2.sub(x2, f64x2.mul(x1, v128.load64_splat(factor, 48)));
    let x3 = f64x2.sub(v128.load(half, 96), f64x2.mul(x0, v128.load64_splat(factor, 24)));
    x3 = f64x2.sub(x3, f64x2.mul(x1, v128.load64_splat(factor, 56)));
    x3 = f64x2.sub(x3, f64x2.mul(x2, v128.load64_splat(factor, 88)));
    v128.store(half, f64x2.div(x0, v128.load64_splat(pivots)));
    v128.store(half, f64x2.div(x1, v128.load64_splat(pivots, 8)), 32);
    v128.store(half, f64x2.div(x2, v128.load64_splat(pivots, 16)), 64);
    v128.store(half, f64x2.div(x3, v128.load64_splat(pivots, 24)), 96);
  }
}
