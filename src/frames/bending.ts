import type { Geometric } from "./axial-force.js";
import type { BendingShape } from "./bending-shape.js";
import { addAlong, component, type BendingPlane, type Element } from "./element.js";

/** ψ, θ₁ and θ₂. */
export const OUTER = 3;

/** A member's stiffness in one plane under an axial force, in N·mm, with its inner coordinates condensed out. */
export class Bending {
  readonly size: number;
  /** The lower triangle, row by row in a square. Rows past the outer ones hold the factors. */
  private readonly matrix: number[];
  /** The buckling loads that the member has passed, with its ends held. */
  readonly buckled: number = 0;

  constructor(
    readonly element: Element,
    readonly plane: BendingPlane,
    readonly shape: BendingShape,
    readonly geometric?: Geometric,
    factor: number = 1,
  ) {
    const size = (this.size = OUTER + shape.terms);
    const weight = geometric ? factor * geometric.scale * element.length : 0;
    const matrix = (this.matrix = (geometric?.matrix ?? shape.gram).map((value) => weight * value));
    const { unit } = this;
    matrix[size + 1] += unit * shape.stiffness[0];
    matrix[2 * size + 1] += unit * shape.stiffness[1];
    matrix[2 * size + 2] += unit * shape.stiffness[2];
    for (let k = size - 1; k >= OUTER; k--) {
      const pivot = (matrix[k * size + k] += unit);
      if (!(pivot > 0)) this.buckled++;
      for (let i = 0; i < k; i++) {
        const share = matrix[k * size + i] / pivot;
        if (share !== 0) for (let j = 0; j <= i; j++) matrix[i * size + j] -= share * matrix[k * size + j];
      }
    }
  }

  /** EI/L */
  get unit(): number {
    return (this.plane.EI ?? 0) / this.element.length;
  }

  outer(i: number, j: number): number {
    return this.matrix[i > j ? i * this.size + j : j * this.size + i];
  }

  /** Carries the forces on the inner coordinates over to the outer ones, in place. */
  condense(forces: number[]): number[] {
    const { matrix, size } = this;
    for (let k = size - 1; k >= OUTER; k--) {
      const share = forces[k] / matrix[k * size + k];
      for (let i = 0; i < k; i++) forces[i] -= share * matrix[k * size + i];
    }
    return forces;
  }

  /** Completes the outer coordinates with the inner ones, under condensed forces. */
  expand(coordinates: number[], forces: readonly number[] | undefined): number[] {
    const { matrix, size } = this;
    for (let k = OUTER; k < size; k++) {
      let force = forces ? forces[k] : 0;
      for (let i = 0; i < k; i++) force -= matrix[k * size + i] * coordinates[i];
      coordinates[k] = force / matrix[k * size + k];
    }
    return coordinates;
  }

  /** The outer coordinates, from the displacements of all the frame's freedoms. */
  gather(displacements: Float64Array): number[] {
    const { across, about } = this.plane;
    const start = 6 * this.element.member.from;
    const end = 6 * this.element.member.to;
    const chord =
      (component(across, displacements, end) - component(across, displacements, start)) / this.element.length;
    return [
      chord,
      component(about, displacements, start + 3) - chord,
      component(about, displacements, end + 3) - chord,
    ];
  }

  /** The transpose of `gather`: adds the nodal forces that match forces on the outer coordinates. */
  scatter(forces: readonly number[], nodal: Float64Array): void {
    const { across, about } = this.plane;
    const start = 6 * this.element.member.from;
    const end = 6 * this.element.member.to;
    const shear = (forces[0] - forces[1] - forces[2]) / this.element.length;
    addAlong(nodal, start, across, -shear);
    addAlong(nodal, end, across, shear);
    addAlong(nodal, start + 3, about, forces[1]);
    addAlong(nodal, end + 3, about, forces[2]);
  }
}

/** Writes the member's 12 × 12 stiffness in global axes. */
export function elementStiffness(
  { axes: [along], EA, GJ, length }: Element,
  bendings: readonly Bending[],
  block: Float64Array,
): Float64Array {
  block.fill(0);
  const add = (row: number, column: number, a: readonly number[], b: readonly number[], value: number): void => {
    for (let i = 0; i < 3; i++) {
      if (a[i] === 0) continue;
      for (let j = 0; j < 3; j++) {
        const entry = value * a[i] * b[j];
        block[12 * (row + i) + column + j] += entry;
        if (row !== column) block[12 * (column + j) + row + i] += entry;
      }
    }
  };
  const between = (first: number, direction: readonly number[], value: number): void => {
    add(first, first, direction, direction, value);
    add(first + 6, first + 6, direction, direction, value);
    add(first, first + 6, direction, direction, -value);
  };
  between(0, along, EA / length);
  between(3, along, GJ / length);
  for (const bending of bendings) {
    const { across, about } = bending.plane;
    // The forces for a unit chord rotation with the nodes not turning.
    const sway = (i: number): number => bending.outer(i, 0) - bending.outer(i, 1) - bending.outer(i, 2);
    between(0, across, (sway(0) - sway(1) - sway(2)) / length ** 2);
    for (let end = 1; end <= 2; end++) {
      add(0, 6 * end - 3, across, about, -sway(end) / length);
      add(6, 6 * end - 3, across, about, sway(end) / length);
      add(6 * end - 3, 6 * end - 3, about, about, bending.outer(end, end));
    }
    add(3, 9, about, about, bending.outer(1, 2));
  }
  return block;
}
