import type { Law, Piece } from "./law.js";

/** A code's rectangular block, as a law: full compression beyond one strain. It holds only with the face at the crushing strain. */
export class StressBlock implements Law {
  readonly pieces: readonly Piece[];

  constructor(
    private readonly strength: number,
    private readonly edgeStrain: number,
  ) {
    this.pieces = [{ from: -Infinity, to: -edgeStrain, degree: 0 }];
  }

  stress(strain: number): number {
    return strain <= -this.edgeStrain ? -this.strength : 0;
  }

  tangent(): number {
    return 0;
  }
}
