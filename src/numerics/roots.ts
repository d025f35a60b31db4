import { clamp } from "./arithmetic.js";

/** Brent's method on a bracket whose end values are known and differ in sign. */
export function findRoot(
  f: (x: number) => number,
  from: number,
  to: number,
  tolerance: number,
  atFrom: number = f(from),
  atTo: number = f(to),
): number {
  if (!(atFrom * atTo <= 0)) throw new RangeError("The root is not bracketed.");
  // `best` and `across` bracket the root; `previous` is the estimate before `best`.
  let best = to;
  let fBest = atTo;
  let previous = from;
  let fPrevious = atFrom;
  let across = from;
  let fAcross = atFrom;
  let step = to - from;
  let stepBefore = step;
  for (;;) {
    if (Math.abs(fAcross) < Math.abs(fBest)) {
      previous = best;
      fPrevious = fBest;
      best = across;
      fBest = fAcross;
      across = previous;
      fAcross = fPrevious;
    }
    const least = 2 * Number.EPSILON * Math.abs(best) + tolerance / 2;
    const half = (across - best) / 2;
    if (Math.abs(half) <= least || fBest === 0) return best;

    const secant = (previous - best) * (fBest / (fBest - fPrevious));
    const interpolated =
      previous === across
        ? secant
        : (secant * fAcross) / (fAcross - fPrevious) +
          ((across - best) * fBest * fPrevious) / ((fAcross - fBest) * (fAcross - fPrevious));
    const share = interpolated / half;
    const trusted =
      Math.abs(stepBefore) >= least && share > 0 && share < 1.5 && Math.abs(interpolated) < Math.abs(stepBefore) / 2;
    stepBefore = trusted ? step : half;
    step = trusted ? interpolated : half;

    previous = best;
    fPrevious = fBest;
    best += Math.abs(step) > least ? step : Math.sign(half) * least;
    fBest = f(best);
    if (Number.isNaN(fBest)) throw new RangeError("The function is not defined inside the bracket.");
    if (fBest > 0 === fAcross > 0) {
      across = previous;
      fAcross = fPrevious;
      step = stepBefore = best - previous;
    }
  }
}

/** A trial value, and by how much it fails a check: zero or less passes, and Infinity fails with no measure. */
export type Trial = readonly [x: number, excess: number];

/**
 * The edge between a value that passes a check and one that fails it. The value returned always passes, even where
 * the excess jumps. It interpolates (the Illinois rule) while that pays, and bisects otherwise.
 * `floor` ends the search when the edge is at zero.
 */
export function lastPassing(
  excess: (x: number) => number,
  [passing, under]: Trial,
  [failing, over]: Trial,
  relative: number,
  floor: number,
): number {
  let lastSide = 0;
  let earlierWidth = Infinity;
  for (let count = 1; ; count++) {
    const width = Math.abs(failing - passing);
    const tolerance = Math.max(relative * Math.abs(passing), floor);
    if (width <= tolerance) return passing;
    const stalled = count % 4 === 0 && width > earlierWidth / 2;
    if (count % 4 === 1) earlierWidth = width;
    const margin = tolerance / (2 * width);
    const share = over === Infinity || stalled ? 0.5 : clamp(under / (under - over), margin, 1 - margin);
    const x = passing + share * (failing - passing);
    const value = excess(x);
    if (value <= 0) {
      if (lastSide < 0) over /= 2;
      [passing, under, lastSide] = [x, value, -1];
    } else {
      if (lastSide > 0) under /= 2;
      [failing, over, lastSide] = [x, Number.isNaN(value) ? Infinity : value, 1];
    }
  }
}

/** The first root of a function that starts at or below zero and rises to one peak. Undefined if the peak is below zero. */
export function firstRoot(f: (x: number) => number, from: number, to: number, relative: number): number | undefined {
  const tolerance = relative * Math.abs(to);
  const rootBefore = (x: number): number => findRoot(f, from, x, tolerance);
  if (f(from) >= 0) return from;
  if (f(to) >= 0) return rootBefore(to);
  // A golden-section search for the peak, which stops at the first point above zero.
  const golden = (Math.sqrt(5) - 1) / 2;
  let [near, far] = [from, to];
  let best = far - golden * (far - near);
  for (let atBest = f(best); atBest < 0;) {
    if (Math.abs(far - near) <= tolerance) return undefined;
    const probe = far - golden * (far - best);
    const atProbe = f(probe);
    if (atProbe > atBest) [near, best, atBest] = [best, probe, atProbe];
    else [near, far] = [probe, near];
  }
  return rootBefore(best);
}
