/**
 * The dense work of the factorisation, on one block of memory. Every address is an index of a double or of a 32-bit integer.
 *
 * A panel is stored in strips of four rows, and each strip column by column, which is the order in which a 4 × 4 product
 * reads it. Its width is padded to a multiple of four, so entry (i, j) is at (i >> 2)·4·width + 4·j + (i & 3).
 */
export interface Kernels {
  /**
   * Subtracts L·D·Lᵀ of one factorised panel from a later one. `source` is where its rows below the diagonal start, and `rows` lists
   * their equations; those from `first` to `end` take part, and the first `count` of them are columns of the target.
   * `offsets` holds the target's first equation, then the offset in the target of each equation's row.
   */
  update(
    source: number,
    depth: number,
    diagonal: number,
    rows: number,
    first: number,
    count: number,
    end: number,
    target: number,
    offsets: number,
    pack: number,
    columns: number,
  ): void;
  /**
   * Factorises a panel in place, with no pivoting. A pivot within `tolerance` times its scale of zero becomes `replacement` times
   * that scale. Each scale is overwritten with the ratio of the pivot found to it.
   */
  factorPanel(
    panel: number,
    width: number,
    strips: number,
    diagonal: number,
    scales: number,
    tolerance: number,
    replacement: number,
    pack: number,
    columns: number,
  ): void;
}

export interface Workspace {
  kernels: Kernels;
  buffer: ArrayBuffer;
  simd: boolean;
}
