import { sum } from "../numerics/arithmetic.js";
import { legendreValues } from "../numerics/legendre.js";
import { gaussRule } from "../numerics/quadrature.js";
import type { BendingShape } from "./bending-shape.js";
import type { MemberLoads } from "./member-loads.js";

export const MOST_TERMS = 64;
const values = new Float64Array(MOST_TERMS + 2);

/** Gauss points over the first `upTo` of a member, segment by segment. `visit` gets the position, the weight, and a point inside the segment. */
export function overSegments(
  stations: readonly number[],
  points: number,
  upTo: number,
  visit: (x: number, weight: number, within: number) => void,
): void {
  const rule = gaussRule(points);
  for (let i = 1; i < stations.length && stations[i - 1] < upTo; i++) {
    const [from, size] = [stations[i - 1], Math.min(upTo, stations[i]) - stations[i - 1]];
    for (let g = 0; g < points; g++)
      visit(from + size * rule.points[g], size * rule.weights[g], (from + stations[i]) / 2);
  }
}

/** The axial force along a member, positive in tension. */
export class AxialForce {
  readonly least: number;
  readonly greatest: number;

  constructor(
    /** Before any load on the member. */
    readonly atStart: number,
    readonly loads: MemberLoads,
  ) {
    this.least = this.greatest = atStart;
    if (this.isConstant) return;
    const { stations } = loads;
    const samples = stations
      .slice(1)
      .flatMap((to, i) => [stations[i], (stations[i] + to) / 2, to].map((x) => this.at(x, (stations[i] + to) / 2)));
    this.least = Math.min(...samples);
    this.greatest = Math.max(...samples);
  }

  get isConstant(): boolean {
    return this.loads.lines[0].isEmpty;
  }

  at(x: number, within: number): number {
    return this.atStart - this.loads.lines[0].force(x, within);
  }

  /**
   * How many terms the slope needs under `factor` times this force. They grow with kL = L·√(N/EI) in compression, and with its
   * root in high tension, where the bending gathers at the ends. The series converges far more slowly where a load puts a kink in the moment.
   */
  termsFor(EI: number, length: number, factor: number, kinked: boolean): number {
    const [compression, tension] = [-this.least, this.greatest].map(
      (force) => length * Math.sqrt(Math.max(0, factor * force) / EI),
    );
    const reach = Math.max(compression, Math.min(tension, 3.5 * Math.sqrt(tension)));
    if (reach < 1e-5) return 0;
    return Math.min(MOST_TERMS, 3 + Math.ceil(reach) + (!kinked ? 0 : reach > 8 ? MOST_TERMS : reach > 0.3 ? 28 : 8));
  }

  /** The mean of N·Pⱼ·Pₖ along the member, where N varies. */
  weights({ terms }: BendingShape, length: number): number[][] {
    const matrix = Array.from({ length: terms + 1 }, () => Array<number>(terms + 1).fill(0));
    overSegments(this.loads.stations, terms + 2, length, (x, weight, within) => {
      legendreValues(x / length, terms, values);
      const force = (this.at(x, within) * weight) / length;
      for (let j = 0; j <= terms; j++) for (let k = 0; k <= terms; k++) matrix[j][k] += force * values[j] * values[k];
    });
    return matrix;
  }
}

/** The geometric stiffness of a member in one plane, in N: `scale` times `matrix`, on the shape's coordinates. */
export interface Geometric {
  scale: number;
  matrix: number[];
  /** The same, from the slope's own coefficients to their conjugate forces. */
  onSlope(slope: number[]): number[];
}

export function geometricOf(axial: AxialForce, shape: BendingShape, length: number): Geometric {
  if (axial.isConstant) return { scale: axial.atStart, matrix: shape.gram, onSlope: (slope) => slope };
  const weights = axial.weights(shape, length);
  const onSlope = (slope: number[]): number[] => weights.map((row) => sum(row, (weight, k) => weight * slope[k]));
  const columns = shape.slopes[0].map((_, i) => shape.slopes.map((row) => row[i]));
  const matrix: number[] = [];
  for (const forces of columns.map(onSlope))
    for (const column of columns) matrix.push(sum(forces, (force, k) => force * column[k]));
  return { scale: 1, matrix, onSlope };
}
