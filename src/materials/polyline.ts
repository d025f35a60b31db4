import type { Law, Piece } from "./law.js";

export type CurvePoint = readonly [strain: number, stress: number];

/** Straight lines through points given in order of strain. Beyond either end the stress stays as it is there. */
export class Polyline implements Law {
  readonly pieces: readonly Piece[];
  private readonly strains: Float64Array;
  private readonly stresses: Float64Array;
  /** Of the line that ends at each point, with one more for beyond the last. */
  private readonly slopes: Float64Array;

  constructor(points: readonly CurvePoint[]) {
    const strains = (this.strains = Float64Array.from(points, ([strain]) => strain));
    const stresses = (this.stresses = Float64Array.from(points, ([, stress]) => stress));
    this.slopes = new Float64Array(points.length + 1);
    for (let i = 1; i < points.length; i++)
      this.slopes[i] = (stresses[i] - stresses[i - 1]) / (strains[i] - strains[i - 1]);
    this.pieces = [...this.slopes].flatMap((slope, i) =>
      stresses[i - 1] || stresses[i]
        ? { from: strains[i - 1] ?? -Infinity, to: strains[i] ?? Infinity, degree: slope === 0 ? 0 : 1 }
        : [],
    );
  }

  stress(strain: number): number {
    const line = this.lineAt(strain);
    // From the end nearer the origin, so that a small strain loses no figures.
    const anchor = Math.min(strain > 0 ? Math.max(line - 1, 0) : line, this.strains.length - 1);
    return this.stresses[anchor] + this.slopes[line] * (strain - this.strains[anchor]);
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
