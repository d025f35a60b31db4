import type { Law, Piece } from "./law.js";

/** In mm. The curve starts with an infinite slope, which no iteration can follow, so it is straight up to this slip. */
const STRAIGHT = 0.002;

/** Headed studs by Ollgaard, Slutter and Fisher (1971): F = strength·(1 − e^(−beta·s))^alpha, alike both ways. */
export class Ollgaard implements Law {
  readonly pieces: readonly Piece[] = [
    { from: -Infinity, to: -STRAIGHT, degree: undefined },
    { from: -STRAIGHT, to: STRAIGHT, degree: 1 },
    { from: STRAIGHT, to: Infinity, degree: undefined },
  ];
  private readonly firstSlope: number;

  constructor(
    private readonly strength: number,
    private readonly beta: number,
    private readonly alpha: number,
  ) {
    this.firstSlope = this.curve(STRAIGHT) / STRAIGHT;
  }

  stress(slip: number): number {
    const size = Math.abs(slip);
    return size <= STRAIGHT ? this.firstSlope * slip : Math.sign(slip) * this.curve(size);
  }

  tangent(slip: number): number {
    const size = Math.abs(slip);
    return size <= STRAIGHT
      ? this.firstSlope
      : (this.curve(size) * this.alpha * this.beta) / Math.expm1(this.beta * size);
  }

  private curve(slip: number): number {
    return this.strength * Math.exp(this.alpha * Math.log(-Math.expm1(-this.beta * slip)));
  }
}
