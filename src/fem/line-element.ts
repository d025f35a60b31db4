// An element along a line, as the points where it is integrated. Layered beams and the beams of floors are both built from it.
import type { Law } from "../materials/law.js";
import type { BendingSection, SectionForces } from "../sections/bending.js";
import type { System } from "./system.js";

/** A strain as a sum over some of an element's freedoms: their places in it, and their coefficients. */
export interface Row {
  at: number[];
  by: number[];
}

/** Σ factor·row */
export function combine(...terms: (readonly [factor: number, row: Row])[]): Row {
  const total: Row = { at: [], by: [] };
  for (const [factor, { at, by }] of terms) {
    for (let i = 0; i < at.length; i++) {
      if (by[i] === 0) continue;
      const place = total.at.indexOf(at[i]);
      if (place >= 0) total.by[place] += factor * by[i];
      else {
        total.at.push(at[i]);
        total.by.push(factor * by[i]);
      }
    }
  }
  return total;
}

/** It holds its state at the displacements last resisted. */
export class SectionPoint implements SectionForces {
  strain = 0;
  curvature = 0;
  slope = 0;
  N = 0;
  M = 0;
  nn = 0;
  nm = 0;
  mm = 0;

  /** With a `slopeRow`, the strain includes von Kármán's half square of the slope. */
  constructor(
    readonly x: number,
    readonly weight: number,
    readonly section: BendingSection,
    readonly strainRow: Row,
    readonly curvatureRow: Row,
    readonly slopeRow?: Row,
  ) {}
}

/** Whatever has one strain and one force: slip, uplift, shear or twist. */
export class SpringPoint {
  value = 0;
  force = 0;

  /** `residual` is a small stiffness beside the law's. */
  constructor(
    readonly x: number,
    readonly weight: number,
    readonly law: Law,
    readonly row: Row,
    readonly residual: number = 0,
  ) {}
}

export class LineElement {
  readonly sections: SectionPoint[] = [];
  readonly springs: SpringPoint[] = [];
  private equations?: number[];

  constructor(readonly freedoms: readonly number[]) {}

  value({ at, by }: Row, displacements: Float64Array): number {
    let total = 0;
    for (let i = 0; i < at.length; i++) total += by[i] * displacements[this.freedoms[at[i]]];
    return total;
  }

  /** Adds the nodal forces that do the same work as `force` on the row's strain. */
  spread({ at, by }: Row, force: number, forces: Float64Array): void {
    for (let i = 0; i < at.length; i++) forces[this.freedoms[at[i]]] += by[i] * force;
  }

  resist(displacements: Float64Array, forces: Float64Array): void {
    for (const point of this.sections) {
      point.slope = point.slopeRow ? this.value(point.slopeRow, displacements) : 0;
      point.strain = this.value(point.strainRow, displacements) + (point.slope * point.slope) / 2;
      point.curvature = this.value(point.curvatureRow, displacements);
      point.section.respond(point.strain, point.curvature, point);
      this.spread(point.strainRow, point.weight * point.N, forces);
      this.spread(point.curvatureRow, point.weight * point.M, forces);
      if (point.slopeRow) this.spread(point.slopeRow, point.weight * point.N * point.slope, forces);
    }
    for (const point of this.springs) {
      point.value = this.value(point.row, displacements);
      point.force = point.law.stress(point.value);
      this.spread(point.row, point.weight * (point.force + point.residual * point.value), forces);
    }
  }

  /** Adds the tangent at the displacements last resisted. `block` is room for it. */
  addTangent(system: System, block: Float64Array): void {
    const size = this.freedoms.length;
    block.fill(0, 0, size * size);
    for (const { weight, strainRow, curvatureRow, slopeRow, slope, N, nn, nm, mm } of this.sections) {
      const stretch = slopeRow ? combine([1, strainRow], [slope, slopeRow]) : strainRow;
      addProduct(block, size, weight * nn, stretch, stretch);
      addProduct(block, size, weight * nm, stretch, curvatureRow);
      addProduct(block, size, weight * nm, curvatureRow, stretch);
      addProduct(block, size, weight * mm, curvatureRow, curvatureRow);
      if (slopeRow) addProduct(block, size, weight * N, slopeRow, slopeRow);
    }
    for (const { weight, law, value, residual, row } of this.springs)
      addProduct(block, size, weight * (law.tangent(value) + residual), row, row);
    system.matrix.add((this.equations ??= this.freedoms.map((freedom) => system.equationOf[freedom])), block);
  }
}

function addProduct(block: Float64Array, size: number, factor: number, left: Row, { at, by }: Row): void {
  if (factor === 0) return;
  for (let i = 0; i < left.at.length; i++) {
    const start = left.at[i] * size;
    const scaled = factor * left.by[i];
    for (let j = 0; j < at.length; j++) block[start + at[j]] += scaled * by[j];
  }
}
