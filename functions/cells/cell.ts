import { InputError } from "../../src/errors.js";

export type Cell = number | string | boolean | null;
export type Grid = Cell[][];

/** What a formula passes: a value, a range, or nothing where the argument is skipped. */
export type Argument = Cell | undefined | readonly (readonly (Cell | undefined)[])[];

export function isEmpty(cell: Cell): boolean {
  return cell === null || (typeof cell === "string" && /^[\s\u200b\ufeff]*[-–—−]?\s*$/.test(cell));
}

/** Excel delivers a blank cell as "", null or 0, by platform, so in a table they must all mean the same. */
export function isBlank(cell: Cell): boolean {
  return cell === 0 || isEmpty(cell);
}

/** Any argument as a rectangle. Short rows are padded, and a flat list is one row. */
export function toGrid(argument: Argument, name: string): Grid {
  const given: unknown = argument;
  const rows: unknown[] = !Array.isArray(given) ? [[given]] : given.some(Array.isArray) ? given : [given];
  let width = 1;
  for (const row of rows) {
    if (!Array.isArray(row)) throw new InputError(`${name}: give a value or a range, with every row as a list.`);
    width = Math.max(width, row.length);
  }
  return (rows as unknown[][]).map((row) => {
    const cells = new Array<Cell>(width);
    for (let column = 0; column < width; column++) cells[column] = toCell(row[column], name);
    return cells;
  });
}

function toCell(value: unknown, name: string): Cell {
  if (value === undefined || value === null) return null;
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new InputError(
    `${name}: a cell holds ${typeof value === "number" ? value : "neither a number nor text"}. Give a number or text.`,
  );
}

export function isSingle(grid: Grid): boolean {
  return grid.length === 1 && grid[0].length === 1;
}

/** A cell as a message shows it. */
export function quote(cell: Cell): string {
  if (cell === null) return "a blank";
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell === "number") return String(cell);
  return `"${cell.length > 40 ? `${cell.slice(0, 40)}…` : cell}"`;
}

/** Runs a reader, and puts the place being read in front of any input error that it raises. */
export function at<T>(place: string | (() => string), read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${typeof place === "string" ? place : place()}: ${error.message}`);
  }
}
