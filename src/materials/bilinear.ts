import type { Law, Piece } from "./law.js";

/** Elastic, with one modulus in tension and perhaps another in compression, as where layers part or touch. */
export class Bilinear implements Law {
  readonly pieces: readonly Piece[] = [
    { from: -Infinity, to: 0, degree: 1 },
    { from: 0, to: Infinity, degree: 1 },
  ];

  constructor(
    private readonly opening: number,
    private readonly closing: number = opening,
  ) {}

  stress(strain: number): number {
    return this.tangent(strain) * strain;
  }

  tangent(strain: number): number {
    return strain > 0 ? this.opening : this.closing;
  }
}
