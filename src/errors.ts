/** The input is wrong or incomplete. The message says what to change. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly code = "#VALUE!";
}

/** The input is valid but has no answer: a mechanism, a collapse, a rule outside its range. */
export class NoAnswerError extends Error {
  override readonly name: string = "NoAnswerError";
  readonly code = "#N/A";
}

/** An iteration gave up. The answer may exist. */
export class NotConverged extends NoAnswerError {}

export type Refusal = InputError | NoAnswerError;

export function isRefusal(error: unknown): error is Refusal {
  return error instanceof InputError || error instanceof NoAnswerError;
}

/** Runs a calculation and hands back its refusal as a value, for tables with a row per attempt. */
export function attempt<T>(calculate: () => T): T | Refusal {
  try {
    return calculate();
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}

export function requirePositive(values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!(value > 0 && Number.isFinite(value))) {
      throw new InputError(`${name} must be a number above zero, not ${value}.`);
    }
  }
}

export function requireNotNegative(values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!(value >= 0 && Number.isFinite(value))) {
      throw new InputError(`${name} must be zero or more, not ${value}.`);
    }
  }
}

export function requireFinite(values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!Number.isFinite(value)) throw new InputError(`${name} must be a number, not ${value}.`);
  }
}
