import { LRUCache } from "lru-cache";
import { InputError } from "../../src/errors.js";
import { FrameAnalysis } from "../../src/frames/analysis.js";
import type { Frame } from "../../src/frames/model.js";
import { quote } from "../cells/cell.js";
import type { Context } from "../cells/definition.js";
import { idKey } from "../cells/ids.js";
import type { Arguments } from "../cells/parameters.js";
import type { TableResult } from "../cells/results.js";
import type { frameOptions, frameParameters } from "./frame.js";
import { buckling, inCase, stability, yielding } from "./limits.js";
import { chooseCases, COMBINATIONS } from "./loads.js";
import { readFrame } from "./model.js";
import { diagram, displacements, forces, reactions, type Solved } from "./statics.js";
import { frameSummary } from "./summary.js";

/** The frames kept have about this many members in all; one that is larger is kept alone. */
const KEPT_MEMBERS = 10_000;
const analyses = new LRUCache<string, FrameAnalysis>({
  maxSize: KEPT_MEMBERS,
  sizeCalculation: ({ frame }) => Math.min(KEPT_MEMBERS, frame.members.length + 200),
});

/** Formulas on one frame share its analysis, which is found by its content. */
function analysisOf(frame: Frame): FrameAnalysis {
  const key = JSON.stringify(frame);
  let analysis = analyses.get(key);
  if (analysis) return analysis;
  // Room is made first, so that two large frames are not in memory together.
  while (analyses.size > 0 && analyses.calculatedSize + frame.members.length > KEPT_MEMBERS) analyses.pop();
  analyses.set(key, (analysis = new FrameAnalysis(frame)));
  return analysis;
}

export function runFrame(
  { result, loads, ...tables }: Arguments<typeof frameParameters>,
  { options, progress }: Context<typeof frameOptions>,
): TableResult {
  progress?.("Reading the tables");
  const model = readFrame(tables, options.reading.plausible);
  const analysis = analysisOf(model.frame);
  const { cases, envelope } = chooseCases(loads, model, options.table(COMBINATIONS), options.get("case"));
  const order = options.get("analysis");
  // A second-order combination is not the sum of its cases, so each is solved as one set of loads.
  const solved = (): Solved => ({
    analysis,
    envelope,
    solutions: cases.map((loadCase) => inCase(loadCase, () => analysis.solve(loadCase.loads, order))),
  });

  const chosen = options.get("member");
  if (chosen !== undefined && result !== "diagram") throw new InputError("option member is only for the diagram.");
  const members = model.memberIds.all.flatMap((id, index) =>
    chosen === undefined || idKey(id) === idKey(chosen) ? index : [],
  );
  if (members.length === 0) throw new InputError(`option member: there is no member ${quote(chosen ?? null)}.`);
  if (envelope && result === "stability")
    throw new InputError("option case: stability takes one case or combination, not the envelope.");

  const answers = {
    displacements: () => displacements(solved()),
    reactions: () => reactions(solved()),
    forces: () => forces(solved()),
    diagram: () => diagram(solved(), members, options.get("divisions")),
    buckling: () => buckling(analysis, cases, envelope, options.get("modes")),
    yield: () => yielding(analysis, cases, envelope, order, options.get("surface")),
    stability: () => stability(analysis, cases[0], options.get("Rs")),
    summary: () => frameSummary(solved(), cases, order),
  };
  return analysis.session(answers[result], progress);
}
