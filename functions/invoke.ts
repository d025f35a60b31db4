import { isRefusal, NoAnswerError } from "../src/errors.js";
import type { Progress } from "../src/progress.js";
import type { Argument } from "./cells/cell.js";
import type { WorksheetFunction } from "./cells/definition.js";
import { evaluate, type Spill } from "./cells/evaluate.js";

/** The one way into a function, for Excel, the playground and `call`. It rejects with nothing but a cell error. */
export async function invoke(
  definition: WorksheetFunction,
  given: readonly Argument[],
  progress?: Progress,
): Promise<Spill> {
  try {
    return await evaluate(definition, given, progress);
  } catch (error) {
    if (isRefusal(error)) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    throw new NoAnswerError(
      `Tramo failed on these inputs (${reason}). Check their sizes; if they are sound, please report it.`,
      { cause: error },
    );
  }
}
