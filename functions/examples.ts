import type { Cell, Grid } from "./cells/cell.js";
import type { Example, WorksheetFunction } from "./cells/definition.js";

/** An example's arguments in the order of the formula, with null for those that it skips. */
export function exampleArguments({ parameters }: WorksheetFunction, example: Example): (Cell | Grid)[] {
  const given = [...Object.keys(parameters).map((name) => example.arguments[name] ?? null), ...(example.options ?? [])];
  while (given[given.length - 1] === null) given.pop();
  return given;
}

/** A value as it is typed in a formula, with a range as an array constant. */
export function formulaLiteral(value: Cell | Grid): string {
  if (Array.isArray(value)) return `{${value.map((row) => row.map(formulaLiteral).join(",")).join(";")}}`;
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : value === null ? "" : String(value);
}
