import { WIDEST_PANEL } from "./analysis.js";

/** A factorised supernode, laid out as kernels.ts describes. */
export interface Panel {
  /** Its first equation, how many it has, and that number padded. */
  first: number;
  count: number;
  width: number;
  /** The equations of the rows below its own. */
  rows: Int32Array;
  /** Where its entries of L and of D start. */
  start: number;
  diagonal: number;
}

/** Solves L·D·Lᵀ·x = b, or with `positive` L·|D|·Lᵀ·x = b. */
export function substitute(
  panels: readonly Panel[],
  factor: Float64Array,
  rightSide: Float64Array,
  positive: boolean,
): Float64Array {
  const x = rightSide.slice();
  const own = new Float64Array(WIDEST_PANEL);
  for (const panel of panels) forward(panel, factor, x, own);
  if (positive) {
    for (const { first, count, diagonal } of panels)
      for (let i = 0; i < count; i++) x[first + i] *= Math.sign(factor[diagonal + i]);
  }
  for (let p = panels.length - 1; p >= 0; p--) backward(panels[p], factor, x, own);
  return x;
}

function forward(
  { first, count, width, rows, start, diagonal }: Panel,
  factor: Float64Array,
  x: Float64Array,
  own: Float64Array,
): void {
  for (let i = 0; i < count; i++) {
    const row = start + (i & ~3) * width + (i & 3);
    let value = x[first + i];
    for (let j = 0; j < i; j++) value -= factor[row + 4 * j] * own[j];
    own[i] = value;
    x[first + i] = value / factor[diagonal + i];
  }
  for (let i = 0; i < rows.length; i += 4) {
    let s0 = 0,
      s1 = 0,
      s2 = 0,
      s3 = 0;
    for (let j = 0, at = start + (width + i) * width; j < count; j++, at += 4) {
      const value = own[j];
      s0 += factor[at] * value;
      s1 += factor[at + 1] * value;
      s2 += factor[at + 2] * value;
      s3 += factor[at + 3] * value;
    }
    x[rows[i]] -= s0;
    if (i + 1 < rows.length) x[rows[i + 1]] -= s1;
    if (i + 2 < rows.length) x[rows[i + 2]] -= s2;
    if (i + 3 < rows.length) x[rows[i + 3]] -= s3;
  }
}

function backward(
  { first, count, width, rows, start }: Panel,
  factor: Float64Array,
  x: Float64Array,
  own: Float64Array,
): void {
  for (let j = 0; j < count; j++) own[j] = x[first + j];
  for (let i = 0; i < rows.length; i += 4) {
    const x0 = x[rows[i]];
    const x1 = i + 1 < rows.length ? x[rows[i + 1]] : 0;
    const x2 = i + 2 < rows.length ? x[rows[i + 2]] : 0;
    const x3 = i + 3 < rows.length ? x[rows[i + 3]] : 0;
    for (let j = 0, at = start + (width + i) * width; j < count; j++, at += 4) {
      own[j] -= factor[at] * x0 + factor[at + 1] * x1 + factor[at + 2] * x2 + factor[at + 3] * x3;
    }
  }
  for (let i = count - 1; i >= 0; i--) {
    const row = start + (i & ~3) * width + (i & 3);
    const value = (x[first + i] = own[i]);
    for (let j = 0; j < i; j++) own[j] -= factor[row + 4 * j] * value;
  }
}
