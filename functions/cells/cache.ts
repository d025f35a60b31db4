import { LRUCache } from "lru-cache";

/** Solves that formulas on one model share, found by the model's content. They weigh `most` in all; a heavier one is kept alone. */
export class ModelCache<T extends object> {
  private readonly kept: LRUCache<string, T>;

  constructor(
    private readonly most: number,
    weigh: (solved: T) => number,
  ) {
    this.kept = new LRUCache({ maxSize: most, sizeCalculation: (solved) => Math.min(most, Math.ceil(weigh(solved))) });
  }

  /** Room for `expected` is made first, so that two large models are not in memory together. */
  get(model: unknown, expected: number, solve: () => T): T {
    const { kept } = this;
    const key = JSON.stringify(model);
    let solved = kept.get(key);
    if (solved) return solved;
    while (kept.size > 0 && kept.calculatedSize + expected > this.most) kept.pop();
    kept.set(key, (solved = solve()));
    return solved;
  }
}
