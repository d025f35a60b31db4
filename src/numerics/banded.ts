/** A square system whose entries lie within `band` of the diagonal, solved by elimination with row pivoting. */
export class BandedSystem {
  private readonly entries: Float64Array;
  /** Entry (row, column) is at row · stride + column + band. Pivoting widens the upper band to twice its size. */
  private readonly stride: number;
  readonly rightSide: Float64Array;

  constructor(
    private readonly size: number,
    private readonly band: number,
  ) {
    this.stride = 3 * band;
    this.entries = new Float64Array(size * (this.stride + 1));
    this.rightSide = new Float64Array(size);
  }

  add(row: number, column: number, value: number): void {
    this.entries[row * this.stride + column + this.band] += value;
  }

  /** Solves in place, once. */
  solve(): Float64Array {
    const { entries, size, band, stride, rightSide } = this;
    for (let k = 0; k < size; k++) {
      const lastRow = Math.min(size - 1, k + band);
      const lastColumn = Math.min(size - 1, k + 2 * band);
      const pivotRow = k * stride + band;
      this.pivot(k, lastRow, lastColumn);
      for (let i = k + 1; i <= lastRow; i++) {
        const row = i * stride + band;
        const factor = entries[row + k] / entries[pivotRow + k];
        if (factor === 0) continue;
        for (let j = k + 1; j <= lastColumn; j++) entries[row + j] -= factor * entries[pivotRow + j];
        rightSide[i] -= factor * rightSide[k];
      }
    }
    for (let k = size - 1; k >= 0; k--) {
      const row = k * stride + band;
      for (let j = Math.min(size - 1, k + 2 * band); j > k; j--) rightSide[k] -= entries[row + j] * rightSide[j];
      rightSide[k] /= entries[row + k];
    }
    return rightSide;
  }

  private pivot(k: number, lastRow: number, lastColumn: number): void {
    const { entries, band, stride, rightSide } = this;
    let best = k;
    for (let i = k + 1; i <= lastRow; i++) {
      if (Math.abs(entries[i * stride + band + k]) > Math.abs(entries[best * stride + band + k])) best = i;
    }
    if (entries[best * stride + band + k] === 0) throw new RangeError("The system is singular.");
    if (best === k) return;
    for (let j = k + band; j <= lastColumn + band; j++) swap(entries, k * stride + j, best * stride + j);
    swap(rightSide, k, best);
  }
}

function swap(values: Float64Array, i: number, j: number): void {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}
