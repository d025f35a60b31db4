import type { Working } from "../working.js";
import { peakMoment, type Bending } from "./first-order.js";
import type { Method } from "./methods/method.js";
import { designedPlanes, slenderness, type Column } from "./model.js";
import type { ColumnRules, Plane } from "./rules/rules.js";

export interface LoadedPlane extends Plane {
  /** With the imperfection, the minimum moment and creep. */
  bending: Bending;
  secondOrder: boolean;
}

/** One set of actions that the column must carry. */
export interface Situation {
  name: string;
  /** With the code's extra factors on its actions. */
  column: Column;
  planes: LoadedPlane[];
}

export function scaleActions(column: Column, factor: number): Column {
  if (factor === 1) return column;
  const scale = ({ bucklingLength, top, bottom, lateralForce, lateralLoad }: Bending): Bending => ({
    bucklingLength,
    top: factor * top,
    bottom: factor * bottom,
    lateralForce: factor * lateralForce,
    lateralLoad: factor * lateralLoad,
  });
  return {
    ...column,
    axialForce: factor * column.axialForce,
    bending: { h: scale(column.bending.h), b: scale(column.bending.b) },
  };
}

/** Builds a situation for a steel area, on which some limits depend. */
export type SituationFor = (steelArea: number, working?: Working) => Situation;

export function situations(column: Column, rules: ColumnRules, method: Method): SituationFor[] {
  return designedPlanes(column).map((axis) => (steelArea, working) => {
    const name = `Plane of ${axis}`;
    working?.heading(name);
    const factor = (column.provisions && rules.slendernessFactor?.(slenderness(column, axis), working)) || 1;
    const factored = scaleActions(column, factor);
    working?.state("Nd", factor === 1 ? "Axial force" : "Axial force, times γn1", factored.axialForce, "force");
    const plane = { column: factored, axis, slenderness: slenderness(column, axis), steelArea };
    return { name, column: factored, planes: [loadPlane(plane, rules, method, working)] };
  });
}

function loadPlane(plane: Plane, rules: ColumnRules, method: Method, working?: Working): LoadedPlane {
  const { column, axis } = plane;
  let bending = column.bending[axis];
  const applied = peakMoment(bending, column.support);
  const sign = applied < 0 ? -1 : 1;
  if (working) {
    working.state("h", "Depth in this plane", column.shape.depth[axis], "dimension");
    working.state("Ic", "Second moment of the gross concrete", column.shape.inertia[axis], "inertia");
    working.state("le", "Buckling length", bending.bucklingLength, "length");
    working.step("λ", "Slenderness", "le / √(Ic / Ac)", plane.slenderness, "ratio");
    working.state("M1d", "Greatest applied first-order moment", Math.abs(applied), "moment");
  }
  let secondOrder = bending.bucklingLength > 0 && column.axialForce > 0;
  if (column.provisions) {
    bending = rules.imperfect(plane, sign, working);
    if (secondOrder && !rules.isSlender(plane, bending, working)) {
      secondOrder = method.exact;
      working?.note(
        `The slenderness is within the limit${method.exact ? ", but this method counts second-order effects all the same" : ", so second-order effects are ignored"}.`,
      );
    }
  } else working?.step("M1d,A", "First-order moment", "M1d", Math.abs(applied), "moment");
  if (secondOrder && rules.withCreep) bending = rules.withCreep(plane, bending, sign, working);
  return { ...plane, bending, secondOrder };
}
