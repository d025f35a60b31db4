import type { SteelLimits } from "../../codes/nbr6118/columns.js";
import type { Axis } from "../../sections/concrete-shape.js";
import type { Materials } from "../../sections/reinforced.js";
import type { Working } from "../../working.js";
import type { Bending } from "../first-order.js";
import type { Method } from "../methods/method.js";
import type { Column, MethodName } from "../model.js";

export interface ColumnLaws {
  resistance: Materials;
  deformation: Materials;
  /** γf3: deformations are found under the actions divided by it, and the moments then multiplied by it. */
  actionFactor: number;
}

/** One plane of a column whose actions already carry the code's extra factors. */
export interface Plane {
  column: Column;
  axis: Axis;
  slenderness: number;
  steelArea: number;
}

/** What one design code asks of a column. All but `laws`, `methods` and `withCreep` are provisions. */
export interface ColumnRules {
  name: string;
  laws(column: Column, working?: Working): ColumnLaws;
  /** The first is the default. */
  methods: Partial<Record<MethodName, Method>>;
  /** Refuses a column that is too small, and gives the factor on the actions of a thin one. */
  sizeFactor?(column: Column, working?: Working): number;
  /** Refuses a column that is too slender, and gives the factor on the actions of a very slender one. */
  slendernessFactor?(slenderness: number, working?: Working): number;
  /** The applied bending with the imperfection or the minimum moment, which act in the direction of `sign`. */
  imperfect(plane: Plane, sign: number, working?: Working): Bending;
  /** Whether the column is slender enough for second-order effects to count. Asks for creep where it is compulsory. */
  isSlender(plane: Plane, bending: Bending, working?: Working): boolean;
  /** For codes that treat creep as an eccentricity. */
  withCreep?(plane: Plane, bending: Bending, sign: number, working?: Working): Bending;
  steelLimits(column: Column, working?: Working): SteelLimits;
}
