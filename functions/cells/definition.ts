import type { Working } from "../../src/working.js";
import type { Cell, Grid } from "./cell.js";
import type { Fields } from "./fields.js";
import { COMMON_OPTIONS, type Options } from "./options.js";
import type { Arguments, Parameters } from "./parameters.js";
import type { Result } from "./results.js";
import type { TableSchema } from "./table.js";

export type Family = "Layered beams" | "Effective width" | "Concrete columns" | "Concrete sections";

export interface Context<O extends Fields> {
  options: Options<O>;
  /** Present under show=steps. The last step recorded must be the result. */
  working?: Working;
  /** Computes once for all the cells of a grid. For work that no scalar argument affects. */
  once<T>(compute: () => T): T;
}

/** A call that the reference prints, the pane inserts and the tests run. */
export interface Example {
  title: string;
  /** The playground opens with it, on the sheet of this name. */
  sheet?: string;
  /** By parameter name. */
  arguments: Record<string, Cell | Grid>;
  options?: (string | Grid)[];
  /** The result in the default unit; or one cell of a table, by its row and column counted from 0 at the header. */
  expect: { value: number; at?: readonly [row: number, column: number]; unit: string };
}

export interface Declaration<P extends Parameters, O extends Fields> {
  /** Without the namespace. */
  name: string;
  family: Family;
  description: string;
  /** In the order of the formula. The options follow them. */
  parameters: P;
  options: O;
  tables?: readonly TableSchema[];
  examples: readonly Example[];
  run(values: Arguments<P>, context: Context<O>): Result;
}

export interface WorksheetFunction extends Declaration<Parameters, Fields> {
  /** Its own options and the common ones. */
  allOptions: Fields & typeof COMMON_OPTIONS;
}

export function defineFunction<P extends Parameters, O extends Fields>(
  declaration: Declaration<P, O>,
): WorksheetFunction {
  return {
    ...(declaration as unknown as Declaration<Parameters, Fields>),
    allOptions: { ...declaration.options, ...COMMON_OPTIONS },
  };
}
