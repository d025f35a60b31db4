/**
 * The far ends of the parts of an interval. The parts start from a size at either end, and grow by `ratio` up to `longest`.
 * Equal sizes give a symmetric division.
 */
export function gradedParts(
  from: number,
  to: number,
  fromSize: number,
  toSize: number,
  longest: number,
  ratio: number,
): number[] {
  const [before, after]: number[][] = [[], [to]];
  for (;;) {
    const size = Math.min(fromSize, toSize);
    const [atFrom, atTo] = [fromSize <= size * (1 + 1e-9), toSize <= size * (1 + 1e-9)];
    // What is left in the middle is no shorter than the parts beside it.
    if (size >= longest || to - from < size * (Number(atFrom) + Number(atTo) + 1)) break;
    if (atFrom) before.push((from += fromSize));
    if (atTo) after.unshift((to -= toSize));
    if (atFrom) fromSize *= ratio;
    if (atTo) toSize *= ratio;
  }
  const count = Math.max(1, Math.ceil((to - from) / Math.min(longest, 1.5 * fromSize, 1.5 * toSize) - 1e-9));
  for (let i = 1; i < count; i++) before.push(from + ((to - from) * i) / count);
  return [...before, ...after];
}

/** The interval between sorted positions that holds x: at a position, the one that starts there, except at the last. */
export function intervalAt(positions: ArrayLike<number>, x: number): number {
  let low = 0;
  for (let high = positions.length - 2; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (positions[middle] <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The index of the nearest of some positions in order. A tie goes to the first. */
export function nearestIndex(positions: ArrayLike<number>, x: number): number {
  const i = intervalAt(positions, x);
  return x - positions[i] <= positions[i + 1] - x ? i : i + 1;
}
