import { isStable, type Deflections } from "./finite-differences.js";
import { emptyFlexure, type Member, type Response } from "./member.js";

const TOLERANCE = 1e-8;
const MOST_CYCLES = 150;
/** Enough plain rounds for the higher modes to die away before their ratio is read. */
const ROUNDS_PER_CYCLE = 3;
/** A column that is not symmetric has a second mode closer to its first, which misleads more jumps. */
const MOST_RETRIES = 6;

/**
 * The deflected shape by Mohr's analogy (Kettermann 2001, 3.3): the curvatures load a conjugate beam, whose bending
 * moments are the deflections, and these give new curvatures. Near the limit the rounds converge like a slow geometric
 * series, so after each few the rest of that series is added at once.
 */
export function solveByMohr(member: Member, response: Response): Deflections | undefined {
  const size = member.firstOrder[0].length;
  // The plane of h, then the plane of b.
  const shape = new Float64Array(2 * size);
  const planes = [shape.subarray(0, size), shape.subarray(size)] as const;
  const [next, change, beforeJump] = [shape.slice(), shape.slice(), shape.slice()];
  let longestJump = Infinity;
  let jump = 0;
  let retries = 0;

  for (let cycle = 0; cycle < MOST_CYCLES; cycle++) {
    let ratio = 0;
    let round = 0;
    for (; round < ROUNDS_PER_CYCLE && conjugateMoments(member, response, shape, next); round++) {
      let overlap = 0,
        earlier = 0,
        moved = 0,
        largest = 0;
      for (let i = 0; i < shape.length; i++) {
        const step = next[i] - shape[i];
        overlap += step * change[i];
        earlier += change[i] * change[i];
        change[i] = step;
        shape[i] = next[i];
        moved = Math.max(moved, Math.abs(step));
        largest = Math.max(largest, Math.abs(next[i]));
      }
      // A straight or antisymmetric shape reproduces itself even when it is unstable.
      if (moved <= TOLERANCE * (largest + 1)) return isStable(member, response, planes) ? planes : undefined;
      ratio = overlap / earlier;
    }
    if (round < ROUNDS_PER_CYCLE || ratio >= 1) {
      // A section failed or the rounds grow. After a long jump that may be the jump's doing, so a shorter one is tried.
      if (jump < 1 || ++retries > (member.fixedBase ? 1 : MOST_RETRIES)) return undefined;
      longestJump = jump / 4;
      shape.set(beforeJump);
      jump = 0;
      continue;
    }
    jump = Math.min(longestJump, Math.max(0, ratio / (1 - ratio)));
    beforeJump.set(shape);
    for (let i = 0; i < shape.length; i++) shape[i] += jump * change[i];
  }
  return undefined;
}

/** One round: loads the conjugate beam with the curvatures of `shape`, lumped at the nodes. False where a section fails. */
function conjugateMoments(
  { axialForce, fixedBase, stepSquared, firstOrder }: Member,
  response: Response,
  shape: Float64Array,
  out: Float64Array,
): boolean {
  const size = firstOrder[0].length;
  const flexure = emptyFlexure();
  let shearH = 0,
    shearB = 0;
  out[0] = out[size] = 0;
  for (let i = 0; i < size - 1; i++) {
    if (i > 0 || fixedBase) {
      if (
        !response(i, firstOrder[0][i] + axialForce * shape[i], firstOrder[1][i] + axialForce * shape[size + i], flexure)
      )
        return false;
      const weight = i === 0 ? 0.5 : 1;
      shearH += weight * stepSquared[0] * flexure.curvatureH;
      shearB += weight * stepSquared[1] * flexure.curvatureB;
    }
    out[i + 1] = out[i] - shearH;
    out[size + i + 1] = out[size + i] - shearB;
  }
  // The conjugate beam's reactions bring the top back to the line of the force.
  for (let start = 0; start <= size; start += size) {
    const top = out[start + size - 1];
    for (let i = 0; i < size; i++) out[start + i] -= fixedBase ? top : (top * i) / (size - 1);
  }
  return true;
}
