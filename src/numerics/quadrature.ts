/** A Gauss-Legendre rule on [0, 1]. With n points it is exact up to degree 2n − 1. */
export interface GaussRule {
  points: Float64Array;
  weights: Float64Array;
}

const rules: GaussRule[] = [];

export function gaussRule(count: number): GaussRule {
  return (rules[count] ??= buildRule(count));
}

function buildRule(count: number): GaussRule {
  const points = new Float64Array(count);
  const weights = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    for (let iteration = 0; iteration < 8; iteration++) {
      const [value, slope] = legendre(count, x);
      x -= value / slope;
    }
    points[i] = (1 + x) / 2;
    weights[i] = 1 / ((1 - x * x) * legendre(count, x)[1] ** 2);
  }
  return { points, weights };
}

function legendre(degree: number, x: number): [value: number, slope: number] {
  let value = 1;
  let lower = 0;
  for (let k = 1; k <= degree; k++) {
    [value, lower] = [((2 * k - 1) * x * value - (k - 1) * lower) / k, value];
  }
  return [value, (degree * (x * value - lower)) / (x * x - 1)];
}
