import type { Progress } from "../../src/progress.js";
import type { Working } from "../../src/working.js";
import type { Cell, Grid } from "./cell.js";
import type { Fields } from "./fields.js";
import { COMMON_OPTIONS, type Options } from "./options.js";
import type { Arguments, Parameters } from "./parameters.js";
import type { Result } from "./results.js";
import type { TableSchema } from "./table.js";

export type Family =
  | "Layered beams"
  | "Composite beams by code"
  | "Floors"
  | "Effective width"
  | "Concrete columns"
  | "Concrete sections"
  | "Frames"
  | "Moment redistribution";

export interface Context<O extends Fields> {
  options: Options<O>;
  /** Present under show=steps. The last step recorded must be the result. */
  working?: Working;
  progress?: Progress;
  /** Computes once for all the cells of a grid. For work that no scalar argument affects. */
  once<T>(compute: () => T): T;
  /** Called before a long solve by a function that `mayBeSlow`. On a page's own thread it ends the call, which a worker then takes. */
  takesLong(): void;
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
  /** It is quick on some inputs, and on others calls `takesLong`. */
  mayBeSlow?: boolean;
}

export type Run<P extends Parameters, O extends Fields> = (values: Arguments<P>, context: Context<O>) => Result;

export interface WorksheetFunction extends Declaration<Parameters, Fields> {
  /** Its own options and the common ones. */
  allOptions: Fields & typeof COMMON_OPTIONS;
  slow: boolean;
  load(): Promise<Run<Parameters, Fields>>;
}

export function defineFunction<P extends Parameters, O extends Fields>({
  run,
  ...declaration
}: Declaration<P, O> & { run: Run<P, O> }): WorksheetFunction {
  return defineLazyFunction({ ...declaration, load: async () => run });
}

/** For a quick function with much code, which is fetched on first use so that the script for formulas stays small. */
export function defineLazyFunction<P extends Parameters, O extends Fields>(
  declaration: Declaration<P, O> & { load(): Promise<Run<P, O>> },
): WorksheetFunction {
  return { ...defineSlowFunction(declaration), slow: false };
}

/**
 * For a function that may take seconds. A browser runs it in a worker, where it can be cancelled, and its solver is
 * loaded apart so that the script for formulas stays small.
 */
export function defineSlowFunction<P extends Parameters, O extends Fields>(
  declaration: Declaration<P, O> & { load(): Promise<Run<P, O>> },
): WorksheetFunction {
  return {
    ...(declaration as unknown as WorksheetFunction),
    allOptions: { ...declaration.options, ...COMMON_OPTIONS },
    slow: true,
  };
}
