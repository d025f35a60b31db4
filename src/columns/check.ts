import { InputError } from "../errors.js";
import type { Working } from "../working.js";
import type { Demand, Method } from "./methods/method.js";
import { validateColumn, type Column } from "./model.js";
import { RULES } from "./rules/index.js";
import type { ColumnLaws, ColumnRules } from "./rules/rules.js";
import type { ColumnSection } from "./sections.js";
import { scaleActions, situations, type Situation, type SituationFor } from "./situations.js";

/** A column with its code looked up, and with the factor for a thin section on its actions. */
export interface PreparedColumn {
  column: Column;
  rules: ColumnRules;
  method: Method;
  laws: ColumnLaws;
  situations: SituationFor[];
}

export interface SituationCheck {
  situation: Situation;
  /** Undefined where there is no stable equilibrium. */
  demand: Demand | undefined;
  /** Total moment over resistance; infinite where there is no equilibrium or no resistance. */
  utilisation: number;
}

export function prepare(given: Column, working?: Working): PreparedColumn {
  validateColumn(given);
  const rules = RULES[given.code];
  const method = given.method ? rules.methods[given.method] : Object.values(rules.methods)[0];
  if (!method) {
    throw new InputError(
      `${rules.name} has no method "${given.method}". Use ${Object.keys(rules.methods).join(", ")}, or another code.`,
    );
  }
  working?.state("fck", "Strength of the concrete", given.fck, "stress");
  working?.state("fyk", "Yield strength of the steel", given.fyk, "stress");
  working?.state("Ac", "Gross area of the concrete", given.shape.area, "area");
  working?.state("Nd", "Axial force", given.axialForce, "force");
  const laws = rules.laws(given, working);
  const factor = (given.provisions && rules.sizeFactor?.(given, working)) || 1;
  const column = scaleActions(given, factor);
  if (factor !== 1)
    working?.step("Nd", "Axial force; the moments are multiplied likewise", "γn · Nd", column.axialForce, "force");
  return { column, rules, method, laws, situations: situations(column, rules, method) };
}

export function check(
  { method, rules }: PreparedColumn,
  situationFor: SituationFor,
  section: ColumnSection,
  working?: Working,
): SituationCheck {
  const situation = situationFor(section.steelArea, working);
  const demand = method.demand(situation, section, working);
  return {
    situation,
    demand,
    utilisation: demand ? utilisation(situation, demand, section, rules, working) : Infinity,
  };
}

function utilisation(
  { column, planes }: Situation,
  { moments }: Demand,
  section: ColumnSection,
  rules: ColumnRules,
  working?: Working,
): number {
  const resistance = section.resistance(planes[0].axis, column.axialForce);
  if (resistance === undefined) return Infinity;
  const moment = Math.max(...moments.map(([h, b]) => Math.hypot(h, b)));
  const ratio = moment === 0 ? 0 : moment / resistance;
  working?.state("MRd", "Moment resistance under Nd", resistance, "moment", rules.name);
  if (resistance > 0) working?.step("u", "Use of the section", "Md,tot / MRd", ratio, "ratio");
  return ratio;
}
