import { CATALOGUE } from "../../functions/catalogue.js";
import type { Argument } from "../../functions/cells/cell.js";
import type { Refusal } from "../../src/errors.js";
import { calculate } from "../solver/calculate.js";

/** Excel drops the message of any other kind of error. */
function cellError({ code, message }: Refusal): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
}

export function registerFunctions(): void {
  for (const definition of CATALOGUE) {
    const count = Object.keys(definition.parameters).length;
    // Excel passes the parameters, then the repeating options as one list, then an invocation object.
    CustomFunctions.associate(definition.name, async (...received: unknown[]) => {
      const given = received.slice(0, -1);
      const parameters = Array.from({ length: count }, (_, i) => given[i] as Argument);
      const options = (given[count] ?? []) as Argument[];
      const stop = new AbortController();
      if (definition.slow || definition.mayBeSlow)
        (received[received.length - 1] as CustomFunctions.CancelableInvocation).onCanceled = () => stop.abort();
      try {
        const rows = await calculate(definition, [...parameters, ...options], stop.signal);
        return rows.map((row) => row.map((cell) => (typeof cell === "object" ? cellError(cell) : cell)));
      } catch (error) {
        throw cellError(error as Refusal);
      }
    });
  }
}
