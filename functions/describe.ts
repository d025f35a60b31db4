import type { Field } from "./cells/fields.js";
import { unitOf } from "./cells/quantities.js";

/** A field's unit or choices and its default, as the pane and the reference print them. */
export function describeField({ quantity, choices, default: fallback }: Field<unknown>): string {
  const unit = quantity && unitOf(quantity).name;
  if (choices)
    return `One of: ${choices.map((choice) => (choice === fallback ? `${choice} (default)` : choice)).join(", ")}.`;
  return [unit && `In ${unit}.`, fallback !== undefined && `Default ${fallback}.`].filter(Boolean).join(" ");
}
