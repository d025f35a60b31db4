import type { Law, Piece } from "./law.js";

/** Concrete with no tension: σ = −peak·[1 − (1 − |ε|/peakStrain)^exponent], then constant. */
export class ParabolaRectangle implements Law {
  readonly pieces: readonly Piece[];

  constructor(
    private readonly peak: number,
    private readonly peakStrain: number,
    private readonly exponent: number,
  ) {
    this.pieces = [
      { from: -Infinity, to: -peakStrain, degree: 0 },
      { from: -peakStrain, to: 0, degree: Number.isInteger(exponent) ? exponent : undefined },
    ];
  }

  stress(strain: number): number {
    if (strain >= 0) return 0;
    const left = 1 + strain / this.peakStrain;
    return left <= 0 ? -this.peak : this.peak * (left * this.slopeShare(left) - 1);
  }

  tangent(strain: number): number {
    const left = 1 + strain / this.peakStrain;
    if (strain > 0 || left <= 0) return 0;
    return (this.peak * this.exponent * this.slopeShare(left)) / this.peakStrain;
  }

  private slopeShare(left: number): number {
    return this.exponent === 2 ? left : Math.exp((this.exponent - 1) * Math.log(left));
  }
}
