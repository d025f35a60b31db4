export function sum<T>(items: ArrayLike<T>, term: (item: T, index: number) => number): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) total += term(items[i], i);
  return total;
}

export function clamp(value: number, least: number, greatest: number): number {
  return Math.min(Math.max(value, least), greatest);
}

/** The first item with the greatest measure. */
export function greatestBy<T>(items: readonly T[], measure: (item: T) => number): T {
  return items.reduce((best, item) => (measure(item) > measure(best) ? item : best));
}
