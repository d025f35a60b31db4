import { isRefusal, NoAnswerError } from "../src/errors.js";
import type { Argument } from "./cells/cell.js";
import type { WorksheetFunction } from "./cells/definition.js";
import { evaluate, TakesLong, type Host, type Spill } from "./cells/evaluate.js";

/** The one way into a function, for Excel, the playground and `call`. It rejects with nothing but a cell error, or `TakesLong` if the host asks. */
export async function invoke(
  definition: WorksheetFunction,
  given: readonly Argument[],
  host: Host = {},
): Promise<Spill> {
  try {
    return await evaluate(definition, given, host);
  } catch (error) {
    if (isRefusal(error) || error instanceof TakesLong) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    throw new NoAnswerError(
      `Tramo failed on these inputs (${reason}). Check their sizes; if they are sound, please report it.`,
      { cause: error },
    );
  }
}
