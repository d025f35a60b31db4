import { figure } from "../../src/format.js";
import type { ValueStep, Working } from "../../src/working.js";
import { unitOf, type NamedUnit, type UnitSystem } from "./quantities.js";
import { writeValue, type Value } from "./results.js";

/** A symbol may hold commas, as M1d,min does; the comma between arguments is followed by a space. */
const SYMBOL = /\(1\/r\)\w*|\p{L}[\p{L}\d′]*(?:,[\p{L}\d]+)*/gu;

/** The working as a table. Its last row is the result, in `resultUnit`. */
export function writeSteps({ steps }: Working, system: UnitSystem, resultUnit: NamedUnit): Value[][] {
  const known = new Map<string, ValueStep>();
  const substitute = (formula: string): string =>
    formula.replace(SYMBOL, (symbol, offset: number) => {
      const step = known.get(symbol);
      // A word after a number is that number's unit.
      if (!step || /\d $/.test(formula.slice(0, offset))) return symbol;
      const unit = unitOf(step.quantity, system);
      const text = `${figure(step.value / unit.size)} ${unit.name}`.trim();
      const raised = /[²³^]/.test(formula.charAt(offset + symbol.length));
      const divides = formula.slice(0, offset).endsWith("/ ") && /[·/]/.test(unit.name);
      return step.value < 0 || divides || (raised && unit.name) ? `(${text})` : text;
    });

  const rows = steps.map((step, index): Value[] => {
    if (step.kind !== "value") {
      return step.kind === "heading"
        ? ["", `— ${step.description} —`, "", "", "", "", ""]
        : [step.kind, step.description, "", "", "", "", step.reference];
    }
    const unit = index === steps.length - 1 ? resultUnit : unitOf(step.quantity, system);
    const substituted = substitute(step.formula);
    known.set(step.symbol, step);
    return [
      step.symbol,
      step.description,
      step.formula,
      substituted,
      writeValue(step.value, unit.size),
      unit.name,
      step.reference,
    ];
  });
  return [["symbol", "description", "formula", "substituted", "value", "unit", "reference"], ...rows];
}
