// The reductions: as given, the greatest that pass, or those that given rotations cause.
import { InputError, NoAnswerError } from "../errors.js";
import { clamp } from "../numerics/arithmetic.js";
import { lastPassing } from "../numerics/roots.js";
import { largest } from "../numerics/vectors.js";
import { passes } from "./checks.js";
import type { Design, Designer } from "./design.js";

/** Only a hogging moment that statics leaves open can be reduced. */
function reducible({ analysis, elastic }: Designer, joint: number): boolean {
  return analysis.redundant.includes(joint) && elastic.joints[joint].moment < 0;
}

const SCAN = 0.02;
/** Under patterns a hinge does not feel all of its neighbours' reductions, and a full step would swing to and fro. */
const RELAXATION = 0.7;

/** `wanted` is by joint. Those that are `max` share the greatest value at which every check passes, or 0 if there is none. */
export function reduce(designer: Designer, wanted: readonly (number | "max")[]): Design {
  if (wanted.some((value) => value !== "max" && !(value >= -1 && value < 1)))
    throw new InputError("A reduction must be from −1 to below 1.");
  const { beam, rules, analysis, elastic, rotationFactor: loadFactor } = designer;
  const ideal = { reduction: 0, axis: 1e-3, sway: beam.sway ?? false, loadFactor };
  const ever = elastic.joints.map(
    ({ section }, joint) => rules.limits(section, { ...ideal, spanRatio: analysis.spanRatio(joint) }).reduction,
  );
  // A support that the code never lets be reduced does not hold the others back.
  const at = (common: number): Design =>
    designer.redistribute(
      wanted.map((value, joint) =>
        !reducible(designer, joint) ? 0 : value === "max" ? Math.min(common, ever[joint]) : value,
      ),
    );
  if (!wanted.includes("max")) return at(0);
  const allowed = Math.max(...ever);
  const excess = (common: number): number => (passes(designer, at(common)) ? 0 : Infinity);
  // A section may fail with no reduction and pass with some, so the search comes down from the most that the code ever allows.
  for (let common = allowed, above = allowed; above > 0; [above, common] = [common, Math.max(0, common - SCAN)]) {
    if (excess(common) === 0) return at(lastPassing(excess, [common, 0], [above, Infinity], 0, 1e-5));
  }
  return at(0);
}

/** Macchi's indirect method. `rotations` is by joint. The stiffness depends on the steel, and that on the moments, so it iterates. */
export function impose(designer: Designer, rotations: readonly number[]): Design {
  const { analysis, elastic, rotationFactor } = designer;
  const { redundant } = analysis;
  if (redundant.some((joint) => !reducible(designer, joint)))
    throw new NoAnswerError("The indirect method needs a hogging moment at every continuous support.");
  let design = elastic;
  for (let iteration = 0; iteration < 400; iteration++) {
    const [stiffnesses, found] = [designer.stiffnesses(design), designer.rotations(design)];
    if (!stiffnesses || !found) break;
    const changes = analysis.momentsFor(
      redundant.map((joint, row) => (rotations[joint] - found[row]) / rotationFactor),
      stiffnesses,
    );
    const steps = changes.map((change, joint) => (change === 0 ? 0 : -change / elastic.joints[joint].moment));
    if (largest(steps) < 1e-11) return design;
    design = designer.redistribute(
      design.reductions.map((reduction, joint) => clamp(reduction + RELAXATION * steps[joint], -1, 0.999)),
    );
  }
  throw new NoAnswerError(
    "No moments give these rotations: they would cancel a support's moment, or overload a span. Impose smaller ones.",
  );
}
