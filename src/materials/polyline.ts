import type { Law, Piece } from "./law.js";

export type CurvePoint = readonly [strain: number, stress: number];

/** Straight lines through points given in order of strain. Beyond either end the stress stays as it is there. */
export class Polyline implements Law {
  readonly pieces: readonly Piece[];
  private readonly strains: Float64Array;
  /** Of the line that ends at each point, with one more for beyond the last. A line through the origin gives exactly zero there. */
  private readonly slopes: Float64Array;
  private readonly intercepts: Float64Array;

  constructor(points: readonly CurvePoint[]) {
    const strains = (this.strains = Float64Array.from(points, ([strain]) => strain));
    this.slopes = new Float64Array(points.length + 1);
    this.intercepts = Float64Array.from([...points, points[points.length - 1]], ([, stress]) => stress);
    for (let i = 1; i < points.length; i++) {
      const [[from, start], [to, end]] = [points[i - 1], points[i]];
      this.slopes[i] = (end - start) / (to - from);
      this.intercepts[i] = (start * to - end * from) / (to - from);
    }
    this.pieces = [...this.slopes].flatMap((slope, i) =>
      slope || this.intercepts[i]
        ? { from: strains[i - 1] ?? -Infinity, to: strains[i] ?? Infinity, degree: slope === 0 ? 0 : 1 }
        : [],
    );
  }

  stress(strain: number): number {
    const line = this.lineAt(strain);
    return this.intercepts[line] + this.slopes[line] * strain;
  }

  tangent(strain: number): number {
    return this.slopes[this.lineAt(strain)];
  }

  private lineAt(strain: number): number {
    let low = 0;
    for (let high = this.strains.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.strains[middle] < strain) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Points on the positive side, with the origin and their mirror images. */
export function mirrored(points: readonly CurvePoint[]): CurvePoint[] {
  return [...points.map(([strain, stress]): CurvePoint => [-strain, -stress]).reverse(), [0, 0], ...points];
}
