// Quadratic elements are at their most accurate at two Gauss points each way, so results are read from a curve through those of several.
import { clamp } from "../numerics/arithmetic.js";
import { intervalAt } from "../numerics/grading.js";
import { gaussRule, lagrangeWeights } from "../numerics/quadrature.js";
import type { Lines } from "./grid.js";

/** Samples are numbered two to an element along the axis. */
export interface Stencil {
  first: number;
  weights: number[];
}

/** At x in an element, from the four nearest samples that lie between the same two breaks; from its own two unless `smooth`. */
export function stencilAt({ at, breaks }: Lines, element: number, x: number, smooth: boolean): Stencil {
  const block = intervalAt(breaks, element);
  const [from, to] = smooth ? [breaks[block], breaks[block + 1]] : [element, element + 1];
  const count = Math.min(4, 2 * (to - from));
  const share = (x - at[element]) / (at[element + 1] - at[element]);
  const first = clamp(2 * element - 1 + (share < 0.25 ? -1 : share > 0.75 ? 1 : 0), 2 * from, 2 * to - count);
  const { points } = gaussRule(2);
  const positions = Array.from({ length: count }, (_, k) => {
    const e = (first + k) >> 1;
    return at[e] + points[(first + k) & 1] * (at[e + 1] - at[e]);
  });
  return { first, weights: lagrangeWeights(positions, x) };
}

/** The weights by which values at three Gauss points give the best straight line's, at each of two. */
export const TO_TWO_POINTS: number[][] = Array.from(gaussRule(2).points, (t) =>
  Array.from(gaussRule(3).points, (s, g) => gaussRule(3).weights[g] * (1 + 12 * (s - 0.5) * (t - 0.5))),
);

/** Where a result differs between the sides of a line, the greater in size. */
export function greaterOf<R extends Partial<Record<keyof R, number>>>(sides: R[]): R {
  const greater = { ...sides[0] };
  for (const side of sides.slice(1))
    for (const key of Object.keys(side) as (keyof R)[])
      if (Math.abs(side[key] ?? 0) > Math.abs(greater[key] ?? -0) * (1 + 1e-9) || greater[key] === undefined)
        greater[key] = side[key];
  return greater;
}
