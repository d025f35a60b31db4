import type { Law, Piece } from "./law.js";

/** Elastic, then perfectly plastic, alike in tension and compression. */
export class ElasticPlastic implements Law {
  readonly pieces: readonly Piece[];
  readonly yieldStrain: number;

  constructor(
    readonly modulus: number,
    readonly strength: number,
  ) {
    this.yieldStrain = strength / modulus;
    this.pieces = [
      { from: -Infinity, to: -this.yieldStrain, degree: 0 },
      { from: -this.yieldStrain, to: this.yieldStrain, degree: 1 },
      { from: this.yieldStrain, to: Infinity, degree: 0 },
    ];
  }

  stress(strain: number): number {
    return Math.abs(strain) < this.yieldStrain ? this.modulus * strain : Math.sign(strain) * this.strength;
  }

  tangent(strain: number): number {
    return Math.abs(strain) < this.yieldStrain ? this.modulus : 0;
  }
}
