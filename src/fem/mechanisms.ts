import { seededRandom } from "../numerics/random.js";
import type { Inertia } from "../numerics/sparse/ldl.js";
import { SymmetricMatrix } from "../numerics/sparse/matrix.js";
import { dot } from "../numerics/vectors.js";
import type { System } from "./system.js";

/** Rounding can leave the zero pivot of a mechanism this large, so anything smaller is looked into. */
const SUSPECT_PIVOT = 1e-5;
/** Below this stiffness, relative to the scales, rounding error would reach the third figure of the results. */
const LEAST_STIFFNESS = 1e-13;

export function isSuspect({ negative, smallest }: Inertia): boolean {
  return negative > 0 || !(smallest > SUSPECT_PIVOT);
}

/**
 * The freedoms to hold so that nothing can move among those chosen while all the others stay still.
 * With the rotations chosen, these are the joints of a truss and the twist of a pinned beam. It overwrites the factors.
 */
export function idleFreedoms(system: System, scales: Float64Array, chosen: (freedom: number) => boolean): number[] {
  const part = new SymmetricMatrix(system.matrix.analysis);
  const inPart = Array.from(system.freedomOf, chosen);
  part.forEachColumn((column, from, to, offset) => {
    if (!inPart[column]) part.values[offset + from] = scales[column];
    else
      for (let i = from; i < to; i++)
        if (inPart[part.rows[i]]) part.values[offset + i] = system.matrix.values[offset + i];
  });
  return system.factorisation
    .factorise(part, { scales, tolerance: 1e-11, replacement: 1 })
    .weak.map((equation) => system.freedomOf[equation]);
}

/**
 * A motion that meets no stiffness, by freedom, if the matrix just factorised has one. A small pivot alone does not tell a mechanism
 * from a flexible structure with stiff parts, so inverse iteration finds the softest motion and its energy decides.
 */
export function findMechanism(system: System, scales: Float64Array, inertia: Inertia): Float64Array | undefined {
  if (!isSuspect(inertia)) return undefined;
  const random = seededRandom();
  let motion: Float64Array = scales.map((scale) => (random() - 0.5) / Math.sqrt(scale));
  for (let step = 0; step < 3; step++) {
    const next = system.factorisation.substitute(motion.map((value, i) => value * scales[i]));
    const norm = Math.sqrt(next.reduce((total, value, i) => total + scales[i] * value * value, 0));
    motion = next.map((value) => value / norm);
  }
  const sound =
    inertia.negative + inertia.weak.length === 0 && dot(motion, system.matrix.multiply(motion)) > LEAST_STIFFNESS;
  return sound ? undefined : system.toFreedoms(motion);
}
