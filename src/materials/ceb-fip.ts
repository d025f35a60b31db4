import type { Law, Piece } from "./law.js";

/**
 * Concrete in compression by the CEB-FIP Model Code 1990, as also in EN 1992-1-1 3.1.5:
 * σ = −peak·(k·η − η²)/(1 + (k − 2)·η) with η = |ε|/peakStrain. Beyond `lastStrain` the stress stays as it is there.
 */
export class CebFip implements Law {
  readonly pieces: readonly Piece[];

  constructor(
    private readonly peak: number,
    private readonly peakStrain: number,
    private readonly k: number,
    private readonly lastStrain: number,
  ) {
    this.pieces = [
      { from: -Infinity, to: -lastStrain, degree: 0 },
      { from: -lastStrain, to: 0, degree: undefined },
    ];
  }

  /** The η at which the stress has fallen to half its peak, where the Model Code's formula ends. */
  static halfWayDown(k: number): number {
    const half = (k / 2 + 1) / 2;
    return half + Math.sqrt(half * half - 0.5);
  }

  stress(strain: number): number {
    if (strain >= 0) return 0;
    const eta = Math.min(-strain, this.lastStrain) / this.peakStrain;
    return (-this.peak * eta * (this.k - eta)) / (1 + (this.k - 2) * eta);
  }

  tangent(strain: number): number {
    if (strain > 0 || -strain >= this.lastStrain) return 0;
    const { k } = this;
    const eta = -strain / this.peakStrain;
    const below = 1 + (k - 2) * eta;
    return (this.peak * (k - 2 * eta - (k - 2) * eta * eta)) / (below * below * this.peakStrain);
  }
}
