import type { Grid } from "../functions/cells/cell.js";

export interface CellStyle {
  bold?: boolean;
  colour?: string;
  fill?: string;
  alignRight?: boolean;
  numberFormat?: string;
}

/** Rows and columns count from 0. */
export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

/** Text in `values` stays text, whatever it starts with. A `formula` goes in the area's first cell, and may spill over the rest. */
export interface Block extends Area {
  values?: Grid;
  formula?: string;
  style?: CellStyle;
}

export interface SheetContent {
  name: string;
  blocks: Block[];
  /** In pixels, from the first column. */
  columnWidths: number[];
}

/** All that the pane asks of a workbook. Excel and the playground each have an adapter. */
export interface Workbook {
  /** Adds and shows a sheet, under a name that is not taken, and returns that name. */
  addSheet(content: SheetContent): Promise<string>;
}

export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const names = new Set(taken.map((name) => name.toLowerCase()));
  let name = wanted;
  for (let copy = 2; names.has(name.toLowerCase()); copy++) name = `${wanted} (${copy})`;
  return name;
}

export function cellAddress(row: number, column: number): string {
  let letters = "";
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26))
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  return `${letters}${row + 1}`;
}

export function areaAddress({ row, column, rows, columns }: Area): string {
  const first = cellAddress(row, column);
  return rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}
