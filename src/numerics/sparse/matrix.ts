import type { Analysis } from "./analysis.js";

/**
 * A symmetric matrix on an analysis's pattern. Each node stores its columns one after another; they share one list of
 * rows, which is the node's own equations and then those of the later nodes joined to it.
 */
export class SymmetricMatrix {
  readonly rowStart: Int32Array;
  readonly valueStart: Int32Array;
  readonly rows: Int32Array;
  readonly values: Float64Array;
  private readonly nodeOf: Int32Array;

  constructor(readonly analysis: Analysis) {
    const { later, firstEquation, size } = analysis;
    const rows: number[] = [];
    this.rowStart = new Int32Array(later.length + 1);
    this.valueStart = new Int32Array(later.length + 1);
    this.nodeOf = new Int32Array(size);
    later.forEach((neighbours, node) => {
      for (const other of [node, ...neighbours])
        for (let row = firstEquation[other]; row < firstEquation[other + 1]; row++) rows.push(row);
      this.rowStart[node + 1] = rows.length;
      this.valueStart[node + 1] =
        this.valueStart[node] + (rows.length - this.rowStart[node]) * (firstEquation[node + 1] - firstEquation[node]);
      this.nodeOf.fill(node, firstEquation[node], firstEquation[node + 1]);
    });
    this.rows = Int32Array.from(rows);
    this.values = new Float64Array(this.valueStart[later.length]);
  }

  /** Adds a square symmetric block, given row by row. Equations below zero are left out. */
  add(equations: ArrayLike<number>, block: ArrayLike<number>): void {
    const { rows, rowStart, values } = this;
    const count = equations.length;
    for (let j = 0; j < count; j++) {
      if (equations[j] < 0) continue;
      const node = this.nodeOf[equations[j]];
      const first = rowStart[node];
      const column = this.valueStart[node] + (equations[j] - rows[first]) * (rowStart[node + 1] - first) - first;
      for (let i = 0, at = first - 1; i < count; i++) {
        const row = equations[i];
        if (row < rows[first]) continue;
        // A node's equations come together, so the next row is nearly always the one wanted.
        if (++at >= rowStart[node + 1] || rows[at] !== row) at = rows.indexOf(row, first);
        values[column + at] += block[j * count + i];
      }
    }
  }

  /** Visits each stored column: its equation, the range of its rows, and the offset from a row's index to its value's. */
  forEachColumn(visit: (column: number, from: number, to: number, offset: number) => void): void {
    const { rowStart, valueStart, rows, nodeOf } = this;
    for (let column = 0; column < nodeOf.length; column++) {
      const node = nodeOf[column];
      const first = rowStart[node];
      const within = column - rows[first];
      visit(
        column,
        first + within,
        rowStart[node + 1],
        valueStart[node] + within * (rowStart[node + 1] - first) - first,
      );
    }
  }

  diagonal(): Float64Array {
    const diagonal = new Float64Array(this.analysis.size);
    this.forEachColumn((column, from, _to, offset) => (diagonal[column] = this.values[offset + from]));
    return diagonal;
  }

  /** The size of the largest entry in each row. */
  rowSizes(): Float64Array {
    const { rows, values } = this;
    const sizes = new Float64Array(this.analysis.size);
    this.forEachColumn((column, from, to, offset) => {
      for (let i = from; i < to; i++) {
        const size = Math.abs(values[offset + i]);
        if (size > sizes[column]) sizes[column] = size;
        if (size > sizes[rows[i]]) sizes[rows[i]] = size;
      }
    });
    return sizes;
  }

  multiply(x: Float64Array): Float64Array {
    const { rows, values } = this;
    const product = new Float64Array(this.analysis.size);
    this.forEachColumn((column, from, to, offset) => {
      let total = values[offset + from] * x[column];
      for (let i = from + 1; i < to; i++) {
        total += values[offset + i] * x[rows[i]];
        product[rows[i]] += values[offset + i] * x[column];
      }
      product[column] += total;
    });
    return product;
  }
}
