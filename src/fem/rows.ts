/** A strain as a sum over some of an element's freedoms: their places in it, and their coefficients. */
export interface Row {
  at: number[];
  by: number[];
}

/** Σ factor·row */
export function combine(...terms: (readonly [factor: number, row: Row])[]): Row {
  const total: Row = { at: [], by: [] };
  for (const [factor, { at, by }] of terms) {
    for (let i = 0; i < at.length; i++) {
      if (by[i] === 0) continue;
      const place = total.at.indexOf(at[i]);
      if (place >= 0) total.by[place] += factor * by[i];
      else {
        total.at.push(at[i]);
        total.by.push(factor * by[i]);
      }
    }
  }
  return total;
}

/** An element's rows in flat arrays, for the loops that run at every iteration. */
export class PackedRows {
  private readonly start: Int32Array;
  private readonly at: Int32Array;
  private readonly freedom: Int32Array;
  private readonly by: Float64Array;
  private readonly values: Float64Array;
  private readonly size: number;

  constructor(freedoms: readonly number[], rows: readonly Row[]) {
    const [at, by]: number[][] = [[], []];
    this.start = new Int32Array(rows.length + 1);
    rows.forEach((row, r) => {
      for (let i = 0; i < row.at.length; i++) {
        if (row.by[i] === 0) continue;
        at.push(row.at[i]);
        by.push(row.by[i]);
      }
      this.start[r + 1] = at.length;
    });
    this.at = new Int32Array(at);
    this.freedom = this.at.map((place) => freedoms[place]);
    this.by = new Float64Array(by);
    this.values = new Float64Array(rows.length);
    this.size = freedoms.length;
  }

  /** The strain of each row. The caller overwrites each with its force, for `spread`. */
  strains(displacements: Float64Array): Float64Array {
    const { start, freedom, by, values } = this;
    for (let r = 0, i = 0; r < values.length; r++) {
      let total = 0;
      for (const end = start[r + 1]; i < end; i++) total += by[i] * displacements[freedom[i]];
      values[r] = total;
    }
    return values;
  }

  spread(forces: Float64Array): void {
    const { start, freedom, by, values } = this;
    for (let r = 0, i = 0; r < values.length; r++) {
      const force = values[r];
      for (const end = start[r + 1]; i < end; i++) forces[freedom[i]] += by[i] * force;
    }
  }

  /** Adds factor·r·rᵀ. Like `addProduct`, it adds half of the terms, and `symmetrise` completes them all. */
  addSquare(block: Float64Array, r: number, factor: number): void {
    const { start, at, by, size } = this;
    for (let first = start[r], i = first; i < start[r + 1]; i++) {
      const offset = at[i] * size;
      const scaled = factor * by[i];
      for (let j = first; j < i; j++) block[offset + at[j]] += scaled * by[j];
      block[offset + at[i]] += (scaled * by[i]) / 2;
    }
  }

  /** Adds factor·(r·sᵀ + s·rᵀ). */
  addProduct(block: Float64Array, r: number, s: number, factor: number): void {
    if (factor === 0) return;
    const { start, at, by, size } = this;
    for (let i = start[r]; i < start[r + 1]; i++) {
      const offset = at[i] * size;
      const scaled = factor * by[i];
      for (let j = start[s], end = start[s + 1]; j < end; j++) block[offset + at[j]] += scaled * by[j];
    }
  }

  symmetrise(block: Float64Array): void {
    const { size } = this;
    for (let i = 0; i < size; i++)
      for (let j = 0; j <= i; j++) block[j * size + i] = block[i * size + j] += block[j * size + i];
  }
}
