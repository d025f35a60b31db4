import type { SteelLimits } from "../codes/nbr6118/columns.js";
import { NoAnswerError } from "../errors.js";
import { figure } from "../format.js";
import { greatestBy } from "../numerics/arithmetic.js";
import { lastPassing } from "../numerics/roots.js";
import type { Working } from "../working.js";
import { check, prepare, type PreparedColumn, type SituationCheck } from "./check.js";
import type { Column } from "./model.js";
import { ColumnSection } from "./sections.js";

export interface ColumnDesign {
  steelArea: number;
  governedBy: "least steel" | "concrete alone" | "section failure" | "instability";
  /** The situation that needs the steel, or else the one that uses most of the section. */
  governing: SituationCheck;
}

/** With no provisions there is no code limit, but the gross-area model stops making sense somewhere. */
const GREATEST_RATIO_ANALYSED = 0.2;
const TOLERANCE = 1e-7;

/** The least total steel area with which the column passes every situation. */
export function designColumn(given: Column, working?: Working): ColumnDesign {
  const prepared = prepare(given, working);
  const { column, rules, laws, situations } = prepared;
  const { shape, provisions } = column;
  const limits: SteelLimits = provisions
    ? rules.steelLimits(column, working)
    : { least: 0, greatest: GREATEST_RATIO_ANALYSED * shape.area, reference: "the most that Tramo analyses" };
  const { steelArea, needing } = searchSteel(prepared, limits);

  working?.state(
    "As",
    needing === undefined ? "Trial steel: the least allowed" : "Trial steel: the least that passes the checks below",
    steelArea,
    "area",
  );
  const section = new ColumnSection(shape, steelArea, laws);
  const results = situations.map((situationFor) => check(prepared, situationFor, section, working));
  const governing = needing === undefined ? greatestBy(results, (result) => result.utilisation) : results[needing];
  const governedBy = needing === undefined ? (provisions ? "least steel" : "concrete alone") : failureMode(governing);
  if (working) {
    working.heading("Result");
    working.note(
      `Governed by: ${governedBy}${needing === undefined ? "" : ` (${governing.situation.name.toLowerCase()})`}.`,
    );
    if (provisions && steelArea > 0.04 * shape.area) {
      working.warn(
        "The steel is over 4 % of the section: check that laps stay within the greatest area.",
        limits.reference,
      );
    }
    working.step("ρ", "Steel ratio", "As / Ac", steelArea / shape.area, "percentage");
    working.state("As", "Total steel area", steelArea, "area");
  }
  return { steelArea, governedBy, governing };
}

/** How a column that is just at its limit fails. */
export function failureMode({ utilisation, situation }: SituationCheck): "section failure" | "instability" {
  return utilisation > 0.999 || !situation.planes.some((plane) => plane.secondOrder)
    ? "section failure"
    : "instability";
}

/** Raises the steel for one situation after another, until all of them pass together. */
function searchSteel(prepared: PreparedColumn, limits: SteelLimits): { steelArea: number; needing?: number } {
  const { column, laws, situations } = prepared;
  const { least, greatest, reference } = limits;
  // Missing input in any situation is reported before a failure in the first can hide it.
  const names = situations.map((situationFor) => situationFor(greatest).name.toLowerCase());
  let steelArea = least;
  let needing: number | undefined;
  for (let i = 0, passed = 0; passed < situations.length; i = (i + 1) % situations.length, passed++) {
    const excess = (area: number): number =>
      check(prepared, situations[i], new ColumnSection(column.shape, area, laws)).utilisation - 1;
    const now = least > greatest ? Infinity : excess(steelArea);
    if (now <= 0) continue;
    const atGreatest = least > greatest ? Infinity : excess(greatest);
    if (!(atGreatest <= 0)) {
      throw new NoAnswerError(
        `No allowed reinforcement saves this section (${names[i]}): it needs more than ${figure(greatest)} mm², which is ${figure((100 * greatest) / column.shape.area)} % (${reference}). Enlarge it, raise fck or shorten le.`,
      );
    }
    steelArea = lastPassing(excess, [greatest, atGreatest], [steelArea, now], TOLERANCE, 1e-10 * column.shape.area);
    [needing, passed] = [i, 0];
  }
  return { steelArea, needing };
}
