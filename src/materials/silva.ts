import type { Law, Piece } from "./law.js";

/** Concrete in compression by Silva (2010) eq. 5.30: σ = −peak·3η/(2 + η³) with η = |ε|/peakStrain, then straight down to zero at `lastStrain`. */
export class SilvaConcrete implements Law {
  readonly pieces: readonly Piece[];
  private readonly fall: number;

  constructor(
    private readonly peak: number,
    private readonly peakStrain: number,
    private readonly lastStrain: number,
  ) {
    this.fall = peak / (lastStrain - peakStrain);
    this.pieces = [
      { from: -lastStrain, to: -peakStrain, degree: 1 },
      { from: -peakStrain, to: 0, degree: undefined },
    ];
  }

  stress(strain: number): number {
    if (strain >= 0 || strain <= -this.lastStrain) return 0;
    const eta = -strain / this.peakStrain;
    return eta > 1 ? -this.fall * (this.lastStrain + strain) : (-3 * this.peak * eta) / (2 + eta * eta * eta);
  }

  tangent(strain: number): number {
    if (strain > 0 || strain <= -this.lastStrain) return 0;
    const eta = -strain / this.peakStrain;
    const cube = eta * eta * eta;
    return eta > 1 ? -this.fall : (6 * this.peak * (1 - cube)) / ((2 + cube) * (2 + cube) * this.peakStrain);
  }
}
