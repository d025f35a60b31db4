import fc from "fast-check";
import { expect } from "vitest";

fc.configureGlobal({ seed: 20101961, numRuns: 40 });

expect.extend({
  /** Within `relative` of the expected value, or of `scale` where that is given. */
  toBeNear(received, expected, relative, scale = Math.abs(expected)) {
    return {
      pass: typeof received === "number" && Math.abs(received - expected) <= relative * scale,
      message: () => `expected ${received} to be within ${relative * scale} of ${expected}`,
    };
  },
});
