// An element along a line, as the points where it is integrated. Layered beams and the beams of floors are both built from it.
import type { Law } from "../materials/law.js";
import type { BendingSection, SectionForces } from "../sections/bending.js";
import { combine, PackedRows, type Row } from "./rows.js";
import type { System } from "./system.js";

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
  private rows?: PackedRows;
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

  /** Three rows for each section, then one for each spring. No point may be added afterwards. */
  private get packed(): PackedRows {
    return (this.rows ??= new PackedRows(this.freedoms, [
      ...this.sections.flatMap(({ strainRow, curvatureRow, slopeRow = combine() }) => [
        strainRow,
        curvatureRow,
        slopeRow,
      ]),
      ...this.springs.map(({ row }) => row),
    ]));
  }

  resist(displacements: Float64Array, forces: Float64Array): void {
    const rows = this.packed;
    const values = rows.strains(displacements);
    let r = 0;
    for (const point of this.sections) {
      point.slope = values[r + 2];
      point.strain = values[r] + (point.slope * point.slope) / 2;
      point.curvature = values[r + 1];
      point.section.respond(point.strain, point.curvature, point);
      values[r++] = point.weight * point.N;
      values[r++] = point.weight * point.M;
      values[r++] = point.weight * point.N * point.slope;
    }
    for (const point of this.springs) {
      point.value = values[r];
      point.force = point.law.stress(point.value);
      values[r++] = point.weight * (point.force + point.residual * point.value);
    }
    rows.spread(forces);
  }

  /** Adds the tangent at the displacements last resisted. `block` is room for it. */
  addTangent(system: System, block: Float64Array): void {
    const rows = this.packed;
    const size = this.freedoms.length;
    block.fill(0, 0, size * size);
    let r = 0;
    for (const { weight, slopeRow, slope, N, nn, nm, mm } of this.sections) {
      rows.addSquare(block, r, weight * nn);
      rows.addProduct(block, r, r + 1, weight * nm);
      rows.addSquare(block, r + 1, weight * mm);
      if (slopeRow) {
        rows.addProduct(block, r, r + 2, weight * nn * slope);
        rows.addProduct(block, r + 1, r + 2, weight * nm * slope);
        rows.addSquare(block, r + 2, weight * (N + nn * slope * slope));
      }
      r += 3;
    }
    for (const { weight, law, value, residual } of this.springs)
      rows.addSquare(block, r++, weight * (law.tangent(value) + residual));
    rows.symmetrise(block);
    system.matrix.add((this.equations ??= this.freedoms.map((freedom) => system.equationOf[freedom])), block);
  }
}
