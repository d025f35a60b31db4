import type { Law, Piece } from "./law.js";

/** Adds tension to a law of compression: elastic until it cracks, then straight down to zero at `openStrain`. */
export class TensionSoftening implements Law {
  readonly pieces: readonly Piece[];
  private readonly crackingStrain: number;
  private readonly fall: number;

  constructor(
    private readonly compression: Law,
    private readonly modulus: number,
    strength: number,
    private readonly openStrain: number,
  ) {
    this.crackingStrain = strength / modulus;
    this.fall = strength / (openStrain - this.crackingStrain);
    this.pieces = [
      ...compression.pieces,
      { from: 0, to: this.crackingStrain, degree: 1 },
      { from: this.crackingStrain, to: openStrain, degree: 1 },
    ];
  }

  stress(strain: number): number {
    if (strain <= 0) return this.compression.stress(strain);
    return strain <= this.crackingStrain ? this.modulus * strain : this.fall * Math.max(0, this.openStrain - strain);
  }

  tangent(strain: number): number {
    if (strain <= 0) return this.compression.tangent(strain);
    return strain <= this.crackingStrain ? this.modulus : strain < this.openStrain ? -this.fall : 0;
  }
}
