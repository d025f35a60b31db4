import { InputError } from "../../src/errors.js";
import { isBlank, quote, type Cell, type Grid } from "./cell.js";
import { indexOf, type Fields } from "./fields.js";
import { NameIndex, normalise } from "./names.js";
import { readsAsQuantity } from "./numbers.js";
import { parseUnit } from "./units.js";

export interface HeaderColumn {
  index: number;
  unit?: string;
}

export interface Header {
  columns: Map<string, HeaderColumn>;
  /** The index of the first row after the header and its row of units. */
  firstRow: number;
}

/** Columns that only name or describe their rows, whatever they hold. */
const LABELS = new NameIndex([
  [
    [
      ...["#", "n°", "nº", "no", "id", "item", "name", "label", "mark", "layer", "load", "material", "grade", "type"],
      ...["note", "notes", "comment", "comments", "remark", "remarks", "description", "source", "ref", "reference"],
      ...[
        "nome",
        "rótulo",
        "camada",
        "carga",
        "classe",
        "tipo",
        "nota",
        "notas",
        "obs",
        "observação",
        "observações",
        "comentário",
        "comentários",
        "descrição",
        "fonte",
      ],
    ],
    true,
  ],
]);

/** Splits `b [cm]`, `E (GPa)` or `h, mm` into the key of a field and a unit. */
export function readName(cell: Cell, fields: Fields): { name: string; key?: string; unit?: string } {
  const index = indexOf(fields);
  const text = String(cell).trim();
  const key = typeof cell === "string" ? index.find(text) : undefined;
  if (key !== undefined || typeof cell !== "string" || text.length > 100) return { name: text, key };
  const bracketed = /^(.+?)\s*[[(](.*)[\])]$/s.exec(text);
  if (bracketed)
    return {
      name: bracketed[1],
      key: index.find(bracketed[1]),
      unit: isBlank(bracketed[2]) ? undefined : bracketed[2].trim(),
    };
  const [, name, unit] = /^(\S+?),?\s+(.+)$/s.exec(text) ?? [];
  const keyBeforeUnit = name !== undefined && parseUnit(unit) ? index.find(name) : undefined;
  return keyBeforeUnit === undefined ? { name: text } : { name, key: keyBeforeUnit, unit };
}

/** Title rows above a header are few; this also bounds the search in a whole-column reference. */
const MOST_TITLE_ROWS = 30;

/** The row that names most of the fields, and how many it names. */
export function findHeaderRow(grid: Grid, fields: Fields): { row: number; matches: number } {
  let best = { row: -1, matches: 0 };
  for (let row = 0, seen = 0; row < grid.length && seen <= MOST_TITLE_ROWS; row++) {
    if (grid[row].every(isBlank)) continue;
    seen++;
    const matches = grid[row].filter(
      (cell) => typeof cell === "string" && readName(cell, fields).key !== undefined,
    ).length;
    if (matches > best.matches) best = { row, matches };
  }
  return best;
}

export function readHeader(grid: Grid, fields: Fields, table: string): Header {
  const { row } = findHeaderRow(grid, fields);
  if (row < 0) {
    throw new InputError(
      `${table}: no header row was found. Include in the range a row that names its columns, from ${Object.keys(fields).join(", ")}.`,
    );
  }
  const columns = new Map<string, HeaderColumn>();
  const unknown: number[] = [];
  grid[row].forEach((cell, index) => {
    const { key, unit } = readName(cell, fields);
    if (key === undefined) unknown.push(index);
    else if (columns.has(key))
      throw new InputError(`${table}: column ${key} is there twice, the second time as ${quote(cell)}. Keep one.`);
    else columns.set(key, { index, unit });
  });
  const numeric = [...columns].filter(([key]) => fields[key].quantity);
  const misplaced = grid
    .slice(0, row)
    .findIndex(
      (cells) =>
        numeric.length > 1 &&
        numeric.filter(([, { index }]) => isQuantity(cells[index])).length > Math.max(1, numeric.length / 2),
    );
  if (misplaced >= 0)
    throw new InputError(
      `${table}, row ${misplaced + 1}: there are numbers above the header, which is in row ${row + 1}. Move them below it, or leave them out of the range.`,
    );

  if (row > 0 && numeric.some(([, { index }]) => isUnit(grid[row - 1][index]))) {
    throw new InputError(
      `${table}, row ${row}: there are units above the header. Put them in it, as in "b [cm]", or in the row under it.`,
    );
  }
  const firstRow = readUnitsRow(grid, row + 1, numeric, table);
  for (const [key, { mistakenLabels = [] }] of Object.entries(fields)) {
    const index = unknown.find((at) =>
      mistakenLabels.some((label) => normalise(label) === normalise(String(grid[row][at]))),
    );
    if (index !== undefined && !columns.has(key))
      throw new InputError(
        `${table}: column ${quote(grid[row][index])} may be a label, or ${key}. Head it ${key}, or "note".`,
      );
  }
  for (const index of unknown) refuseUnlessLabels(grid, grid[row][index], index, firstRow, fields, table);
  return { columns, firstRow };
}

/** Takes units from the first row under the header, if that is all it holds, and returns the row where data starts. */
function readUnitsRow(grid: Grid, start: number, numeric: [string, HeaderColumn][], table: string): number {
  let row = start;
  while (row < grid.length && grid[row].every(isBlank)) row++;
  if (row === grid.length) return start;
  const units = numeric
    .map(([key, column]) => {
      const cell = grid[row][column.index];
      return { key, column, unit: typeof cell === "string" ? cell.replace(/[[\]()]/g, "").trim() : cell };
    })
    .filter(({ unit }) => !isBlank(unit));
  if (!units.some(({ unit }) => isUnit(unit)) || units.some(({ unit }) => isQuantity(unit))) return start;
  for (const { key, column, unit } of units) {
    if (column.unit !== undefined && column.unit !== unit) {
      throw new InputError(
        `${table}, column ${key}: the header says ${column.unit} and row ${row + 1} says ${quote(unit)}. Keep one.`,
      );
    }
    column.unit = String(unit);
  }
  return row + 1;
}

function isUnit(cell: Cell): boolean {
  return typeof cell === "string" && !isBlank(cell) && parseUnit(cell.replace(/[[\]]/g, "")) !== undefined;
}

function isQuantity(cell: Cell): boolean {
  return !isBlank(cell) && (typeof cell === "number" || (typeof cell === "string" && readsAsQuantity(cell)));
}

/** A misspelt input must not vanish. */
function refuseUnlessLabels(
  grid: Grid,
  heading: Cell,
  index: number,
  firstRow: number,
  fields: Fields,
  table: string,
): void {
  const { name } = readName(heading, fields);
  const unnamed = isBlank(heading);
  if (!unnamed && LABELS.find(name)) return;
  const nearest = indexOf(fields).nearest(name);
  const cells = grid
    .slice(firstRow)
    .map((row) => row[index])
    .filter((cell) => !isBlank(cell));
  const [filled, quantities, units] = [cells.length, cells.filter(isQuantity).length, cells.filter(isUnit).length];
  const meant = unnamed || filled === 0 ? undefined : keywordColumn(name, cells, fields);
  if (meant)
    throw new InputError(
      `${table}: column ${quote(heading)} is not known, but it reads like ${meant}. Name it so, or head it "note" if it is only a label.`,
    );
  if (units > 0 && units === filled) {
    throw new InputError(
      `${table}: column ${index + 1} holds units. Put each unit in the cell of its number, as in "30 cm", or in the header.`,
    );
  }
  const numeric = quantities > 0 && 2 * quantities >= filled;
  if (unnamed && numeric)
    throw new InputError(
      `${table}: column ${index + 1} holds numbers but has no header. Name it, or leave it out of the range.`,
    );
  if (unnamed || !(numeric || nearest.close)) return;
  const advice = nearest.close ? `Did you mean ${nearest.name}?` : `The columns are ${Object.keys(fields).join(", ")}.`;
  throw new InputError(
    `${table}: column ${quote(heading)} is not known. ${advice} If it is only a label, head it "note".`,
  );
}

/** The keyword column that an unknown one stands for: it holds that column's keywords, or has its name among its words. */
function keywordColumn(name: string, cells: Cell[], fields: Fields): string | undefined {
  const named = name.split(/[\s_-]+/).map((word) => indexOf(fields).find(word));
  return Object.keys(fields).find((key) => {
    const { isKeyword } = fields[key];
    return isKeyword && (named.includes(key) || cells.every((cell) => isKeyword(String(cell))));
  });
}
