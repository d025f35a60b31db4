/** The Cholesky factor of a dense matrix that gains and loses rows one at a time. */
export class GrowingCholesky {
  private readonly rows: number[][] = [];

  /** L⁻¹·b */
  private forward(b: readonly number[]): number[] {
    const y: number[] = [];
    this.rows.forEach((row, i) => {
      let value = b[i];
      for (let j = 0; j < i; j++) value -= row[j] * y[j];
      y.push(value / row[i]);
    });
    return y;
  }

  solve(b: readonly number[]): number[] {
    const x = this.forward(b);
    for (let i = x.length - 1; i >= 0; i--) {
      const row = this.rows[i];
      x[i] /= row[i];
      for (let j = 0; j < i; j++) x[j] -= row[j] * x[i];
    }
    return x;
  }

  /** The pivot that a new last row would have, from its entries beside the diagonal and on it. `append` then adds it. */
  trial(column: readonly number[], diagonal: number): { pivot: number; append(): void } {
    const row = this.forward(column);
    const pivot = row.reduce((left, value) => left - value * value, diagonal);
    return { pivot, append: () => void this.rows.push([...row, Math.sqrt(pivot)]) };
  }

  remove(index: number): void {
    const { rows } = this;
    rows.splice(index, 1);
    // Each later row now reaches one place past the diagonal, and a rotation of two columns folds that in.
    for (let k = index; k < rows.length; k++) {
      const size = Math.hypot(rows[k][k], rows[k][k + 1]);
      const [cos, sin] = [rows[k][k] / size, rows[k][k + 1] / size];
      for (let i = k; i < rows.length; i++) {
        const [one, other] = [rows[i][k], rows[i][k + 1]];
        rows[i][k] = cos * one + sin * other;
        rows[i][k + 1] = cos * other - sin * one;
      }
      rows[k].pop();
    }
  }
}
