import fc from "fast-check";

/** Evenly spread, unlike fc.double, which favours the smallest exponents. */
export const between = (least, greatest) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => least + ((greatest - least) * n) / 1e6);

export const logBetween = (least, greatest) => between(Math.log(least), Math.log(greatest)).map(Math.exp);

export const forAll = (...parts) => fc.assert(fc.property(...parts));

export const forAllAsync = (...parts) => fc.assert(fc.asyncProperty(...parts));
