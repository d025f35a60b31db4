// Runs the slow functions in a Web Worker, one at a time, so that formulas on one model find its solve in the worker's cache.
import { proxy, wrap, type Remote } from "comlink";
import { fullName } from "../../functions/catalogue.js";
import type { Argument } from "../../functions/cells/cell.js";
import type { WorksheetFunction } from "../../functions/cells/definition.js";
import { TakesLong, type Spill } from "../../functions/cells/evaluate.js";
import { invoke } from "../../functions/invoke.js";
import { InputError, NoAnswerError } from "../../src/errors.js";
import type { Solver } from "./worker.js";

export interface Activity {
  name: string;
  stage: string;
  share?: number;
}

interface Running {
  worker: Worker;
  solver: Remote<Solver>;
  /** Rejects if the worker fails. */
  failure: Promise<never>;
}

let running: Promise<Running | undefined> | undefined;
let queue: Promise<unknown> = Promise.resolve();
let activity: Activity | undefined;
const unfinished = new Set<AbortController>();
const listeners = new Set<() => void>();

export const solverActivity = {
  current: (): Activity | undefined => activity,
  subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
  /** Stops the solve under way, and those waiting for it. */
  cancel: (): void => unfinished.forEach((job) => job.abort()),
};

function report(now: Activity | undefined): void {
  activity = now;
  listeners.forEach((listener) => listener());
}

/** `invoke`, for a page that must stay responsive. */
export function calculate(
  definition: WorksheetFunction,
  given: readonly Argument[],
  signal?: AbortSignal,
): Promise<Spill> {
  if (definition.slow) return enqueue(definition, given, signal);
  return invoke(definition, given, { quickOnly: true }).catch((error: unknown) => {
    if (error instanceof TakesLong) return enqueue(definition, given, signal);
    throw error;
  });
}

function enqueue(definition: WorksheetFunction, given: readonly Argument[], signal?: AbortSignal): Promise<Spill> {
  const job = new AbortController();
  if (signal?.aborted) job.abort();
  signal?.addEventListener("abort", () => job.abort());
  unfinished.add(job);
  const result = queue.then(() => inWorker(definition, given, job.signal)).finally(() => unfinished.delete(job));
  queue = result.catch(() => undefined);
  return result;
}

/** Undefined where the host has no workers, or cannot load this one. */
async function startWorker(): Promise<Running | undefined> {
  try {
    const worker = new Worker(new URL(/* webpackChunkName: "solver" */ "./worker.js", import.meta.url));
    const failure = new Promise<never>((_, reject) => {
      worker.addEventListener("error", () =>
        reject(new NoAnswerError("The solver stopped, perhaps for lack of memory. Recalculate to try again.")),
      );
    });
    const solver = wrap<Solver>(worker);
    await Promise.race([solver.ready(), failure]);
    return { worker, solver, failure };
  } catch {
    return undefined;
  }
}

async function inWorker(
  definition: WorksheetFunction,
  given: readonly Argument[],
  signal: AbortSignal,
): Promise<Spill> {
  const cancelled = (): NoAnswerError =>
    new NoAnswerError("The solve was cancelled. Enter the formula again to restart it.");
  const started = signal.aborted ? undefined : await (running ??= startWorker());
  if (signal.aborted) throw cancelled();
  if (!started) return invoke(definition, given);

  let finished = false;
  const progress = (stage: string, share?: number): void =>
    finished ? undefined : report({ name: fullName(definition), stage, share });
  const abort = new Promise<never>((_, reject) => signal.addEventListener("abort", () => reject(cancelled())));
  const answer = await Promise.race([
    started.solver.run(definition.name, given, proxy(progress)),
    started.failure,
    abort,
  ])
    .catch((error: unknown) => {
      // A solve does not listen for messages, so the only way to stop it is to end its worker.
      started.worker.terminate();
      running = undefined;
      throw error instanceof NoAnswerError
        ? error
        : new NoAnswerError(`The solver failed (${String(error)}). Recalculate to try again.`);
    })
    .finally(() => {
      finished = true;
      report(undefined);
    });
  if ("error" in answer) throw new (answer.error.code === "#N/A" ? NoAnswerError : InputError)(answer.error.message);
  return answer.rows.map((row) =>
    row.map((cell) => (typeof cell === "object" ? new NoAnswerError(cell.message) : cell)),
  );
}
