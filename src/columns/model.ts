import { requireFinite, requireNotNegative, requirePositive } from "../errors.js";
import type { Axis, ConcreteShape } from "../sections/concrete-shape.js";
import type { Bending, Support } from "./first-order.js";

export type ColumnCode = "NBR6118:2023" | "NBR6118:2014" | "NBR6118:2000" | "NB1:1978";

export type MethodName = "general";

/** A reinforced concrete column under design actions, in N and mm. Its steel area is given or sought apart. */
export interface Column {
  shape: ConcreteShape;
  fck: number;
  fyk: number;
  /** Compression. */
  axialForce: number;
  support: Support;
  bending: Record<Axis, Bending>;
  code: ColumnCode;
  /** The code's first method if left out. */
  method?: MethodName;
  /** The code's rules around the analysis: minimum moment, imperfection, creep, and limits on size and steel. */
  provisions: boolean;
  /** With provisions, also check the plane of b for its minimum moment. */
  bothPlanes: boolean;
  /** The creep coefficient φ. */
  creep?: number;
  /** The quasi-permanent share of the design actions. */
  sustained?: number;
}

export function slenderness({ shape, bending }: Column, axis: Axis): number {
  return bending[axis].bucklingLength / Math.sqrt(shape.inertia[axis] / shape.area);
}

export function designedPlanes(column: Column): Axis[] {
  return column.provisions && column.bothPlanes ? ["h", "b"] : ["h"];
}

export function validateColumn({ fck, fyk, axialForce, bending, creep = 0, sustained = 0 }: Column): void {
  requirePositive({ fck, fyk });
  requireNotNegative({ Nd: axialForce, creep, sustained });
  for (const { bucklingLength, ...actions } of [bending.h, bending.b]) {
    requireNotNegative({ le: bucklingLength });
    requireFinite(actions);
  }
}
