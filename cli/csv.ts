import Papa from "papaparse";
import type { Cell, Grid } from "../functions/cells/cell.js";
import type { Value } from "../functions/index.js";
import { InputError } from "../src/errors.js";

const SEPARATORS = ["\t", ";", ",", "|"];

/**
 * A CSV file as the range that it was saved from. Numbers with a decimal mark stay text, so that the rules for
 * numbers as text decide them. `decimal` is the call's option of that name.
 */
export function readCsv(bytes: Uint8Array, decimal?: string): Grid {
  let text = decode(bytes).replace(/\r\n?/g, "\n");
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const { data, errors } = Papa.parse<string[]>(text.replace(/\n+$/, ""), {
    delimiter: declared?.[1] ?? findSeparator(text, decimal),
  });
  if (errors.length > 0)
    throw new InputError(`row ${(errors[0].row ?? 0) + 1} has a quotation mark that is not closed.`);
  if (data.length === 0) throw new InputError("the file is empty.");
  return data.map((row) => row.map(toCell));
}

/** A whole number becomes a number, so that 0 is a blank as it is on a sheet. */
export function toCell(text: string): Cell {
  return /^\s*(-?\d{1,15}|0[.,]0*)\s*$/.test(text) ? parseInt(text, 10) : text;
}

export function writeCsv(rows: Value[][]): string {
  return Papa.unparse(rows, { newline: "\n", escapeFormulae: true });
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0x50 && second === 0x4b && bytes[2] === 3)
    throw new InputError("this is a workbook or an archive. Save the range as CSV.");
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // What Excel saves on Windows in English and Portuguese. Only names and units can depend on it, and those are checked.
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The separator that cuts the most rows into the same number of cells. */
function findSeparator(text: string, decimal?: string): string {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  if (lines.some((line) => line.includes(",")) && lines.every((line) => /^\s*-?\d+(,\d+)?\s*$/.test(line))) {
    if (decimal) return decimal === "comma" ? ";" : ",";
    throw new InputError(
      `"${lines.find((line) => line.includes(","))}" may be one number or two. Add the option decimal=comma for one, or decimal=point for two.`,
    );
  }
  const scores = SEPARATORS.map((delimiter) => {
    const counts = new Map<number, number>();
    for (const { length } of Papa.parse<string[]>(text, { delimiter, preview: 200, skipEmptyLines: true }).data) {
      if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
    }
    return Math.max(0, ...counts.values());
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}
