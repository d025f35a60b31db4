import type { Law, Piece } from "./law.js";

/** A law with all its strains multiplied by a factor, as creep does. */
export class Stretched implements Law {
  readonly pieces: readonly Piece[];

  constructor(
    private readonly law: Law,
    private readonly factor: number,
  ) {
    this.pieces = law.pieces.map(({ from, to, degree }) => ({ from: from * factor, to: to * factor, degree }));
  }

  stress(strain: number): number {
    return this.law.stress(strain / this.factor);
  }

  tangent(strain: number): number {
    return this.law.tangent(strain / this.factor) / this.factor;
  }
}
