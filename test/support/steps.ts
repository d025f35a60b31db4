import { expect } from "vitest";
import { parseUnit } from "../../functions/cells/units.js";
import { call } from "../../functions/index.js";
import { records } from "./calls.js";

const FUNCTIONS = {
  min: Math.min,
  max: Math.max,
  exp: Math.exp,
  sqrt: Math.sqrt,
  abs: Math.abs,
  ln: Math.log,
  pi: Math.PI,
};
const UNIT = /(\d(?:e[+-]?\d+)?) (1\/m\b|[a-zA-Z‰%]+[²³⁴]?(?:[·/][a-z]+[²³]?)?)/g;

/** Works out a line's "substituted" text, units and all, as a reader with a calculator would. */
function calculate(text) {
  const code = text
    .replace(UNIT, (_, digit, unit) => `${digit}@${parseUnit(unit).size}`)
    .replace(/([\d.]+(?:e[+-]?\d+)?)@([\d.e+-]*\d)/g, "($1*$2)")
    .replaceAll("·", "*")
    .replaceAll("−", "-")
    .replaceAll("²", "**2")
    .replaceAll("³", "**3")
    .replaceAll("^", "**")
    .replaceAll("√", "sqrt")
    .replaceAll("π", "pi");
  return new Function(...Object.keys(FUNCTIONS), `return ${code}`)(...Object.values(FUNCTIONS));
}

/** The working of a call, after checking that every formula in it gives the value beside it, and that it ends with the result. */
export async function checkedSteps(name, ...given) {
  const rows = records(await call(name, ...given, "show=steps"));
  for (const { symbol, substituted, value, unit } of rows.filter((row) => row.formula !== "")) {
    const expected = value * (unit ? parseUnit(unit).size : 1);
    // The values put in are rounded to five figures.
    expect(calculate(substituted), `${symbol} = ${substituted}`).toBeNear(expected, 1e-3, Math.abs(expected) + 1e-12);
  }
  expect(rows.at(-1).value).toBe(await call(name, ...given));
  return rows;
}
