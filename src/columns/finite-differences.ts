import { emptyFlexure, type Member, type Pair, type Response } from "./member.js";

export type Deflections = Pair<Float64Array>;

const TOLERANCE = 1e-9;
const MOST_ITERATIONS = 80;
const MOST_RETREATS = 4;

/**
 * The stable deflected shape, from −y″ = curvature(M1 + N·y) in central differences, or undefined where there is none.
 *
 * Newton's method starts from the straight column. The section softens as it bends, so the iterates approach the
 * stable solution from below and cannot cross to the unstable one. Where no solution exists they reach a shape whose
 * tangent is not positive definite, or a moment that the section cannot carry. A few shortened steps are allowed
 * first, for the shapes in double or biaxial curvature that do not grow steadily.
 */
export function solveByFiniteDifferences(member: Member, response: Response): Deflections | undefined {
  const size = member.firstOrder[0].length;
  const [h, b] = [new Float64Array(size), new Float64Array(size)];
  const tangent = new Tangent(member, response);
  const { stepH, stepB } = tangent;
  let share = 0;
  for (let iteration = 0, retreats = 0; iteration < MOST_ITERATIONS; iteration++) {
    let move;
    if (tangent.factorise(h, b)) {
      tangent.findStep();
      move = share = 1;
    } else {
      if (share === 0 || ++retreats > MOST_RETREATS) return undefined;
      share /= 2;
      move = -share;
    }
    let change = 0;
    let largest = 0;
    for (let i = 0; i < size; i++) {
      h[i] += move * stepH[i];
      b[i] += move * stepB[i];
      change = Math.max(change, Math.abs(stepH[i]) + Math.abs(stepB[i]));
      largest = Math.max(largest, Math.abs(h[i]) + Math.abs(b[i]));
    }
    if (move === 1 && change <= TOLERANCE * (largest + 1)) return [h, b];
  }
  return undefined;
}

export function isStable(member: Member, response: Response, [h, b]: Deflections): boolean {
  return new Tangent(member, response).factorise(h, b);
}

/** The block tridiagonal tangent of the difference equations. Its off-diagonal blocks are −I. */
class Tangent {
  /** For each node: the inverse of its 2 × 2 pivot, row by row, and its reduced residual. */
  private readonly rows: Float64Array;
  private readonly flexure = emptyFlexure();
  private readonly first: number;
  private readonly last: number;
  readonly stepH: Float64Array;
  readonly stepB: Float64Array;

  constructor(
    private readonly member: Member,
    private readonly response: Response,
  ) {
    const size = member.firstOrder[0].length;
    this.rows = new Float64Array(6 * size);
    this.stepH = new Float64Array(size);
    this.stepB = new Float64Array(size);
    this.first = member.fixedBase ? 0 : 1;
    this.last = size - 2;
  }

  /** False where a section fails or the shape is unstable. */
  factorise(h: Float64Array, b: Float64Array): boolean {
    const { rows, flexure, response, first, last } = this;
    const { axialForce, stepSquared, firstOrder } = this.member;
    const momentsH = firstOrder[0];
    const momentsB = firstOrder[1];
    let p = 0,
      q = 0,
      r = 0,
      s = 0,
      carriedH = 0,
      carriedB = 0;
    for (let i = first; i <= last; i++) {
      if (!response(i, momentsH[i] + axialForce * h[i], momentsB[i] + axialForce * b[i], flexure)) return false;
      // A fixed base has half a length of column, and no node below it.
      const weight = i === 0 ? 0.5 : 1;
      const lengthH = weight * stepSquared[0];
      const lengthB = weight * stepSquared[1];
      const residualH = lengthH * flexure.curvatureH + h[i + 1] - h[i] + (i === 0 ? 0 : h[i - 1] - h[i]) + carriedH;
      const residualB = lengthB * flexure.curvatureB + b[i + 1] - b[i] + (i === 0 ? 0 : b[i - 1] - b[i]) + carriedB;
      const hh = 2 * weight - axialForce * lengthH * flexure.hh - p;
      const hb = -axialForce * lengthH * flexure.hb - q;
      const bh = -axialForce * lengthB * flexure.hb - r;
      const bb = 2 * weight - axialForce * lengthB * flexure.bb - s;
      const determinant = hh * bb - hb * bh;
      if (!(hh > 0 && determinant > 0)) return false;
      const inverse = 1 / determinant;
      rows[6 * i] = p = bb * inverse;
      rows[6 * i + 1] = q = -hb * inverse;
      rows[6 * i + 2] = r = -bh * inverse;
      rows[6 * i + 3] = s = hh * inverse;
      rows[6 * i + 4] = carriedH = p * residualH + q * residualB;
      rows[6 * i + 5] = carriedB = r * residualH + s * residualB;
    }
    return true;
  }

  findStep(): void {
    const { rows, stepH, stepB } = this;
    for (let i = this.last; i >= this.first; i--) {
      stepH[i] = rows[6 * i + 4] + rows[6 * i] * stepH[i + 1] + rows[6 * i + 1] * stepB[i + 1];
      stepB[i] = rows[6 * i + 5] + rows[6 * i + 2] * stepH[i + 1] + rows[6 * i + 3] * stepB[i + 1];
    }
  }
}
