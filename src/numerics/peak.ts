export interface Peak {
  x: number;
  value: number;
}

/** The greatest value of a function that was sampled in order, with each peak between samples refined by golden section. A tie goes to the first. */
export function highestPoint(
  f: (x: number) => number,
  positions: readonly number[],
  values: readonly number[],
  noise: number,
): Peak {
  let best = { x: positions[0], value: values[0] };
  for (let i = 1; i < positions.length; i++) {
    const isPeak =
      values[i] >= values[i - 1] && values[i] >= values[i + 1] && 2 * values[i] - values[i - 1] - values[i + 1] > noise;
    const here = isPeak
      ? refinePeak(f, positions[i - 1], positions[i + 1], { x: positions[i], value: values[i] })
      : undefined;
    if ((here?.value ?? values[i]) > best.value + noise) best = here ?? { x: positions[i], value: values[i] };
  }
  return best;
}

function refinePeak(f: (x: number) => number, low: number, high: number, { x, value }: Peak): Peak {
  for (let step = 0; step < 26; step++) {
    const probe = x + 0.381966 * (high - x > x - low ? high - x : low - x);
    const found = f(probe);
    if (found > value) {
      if (probe > x) low = x;
      else high = x;
      x = probe;
      value = found;
    } else if (probe > x) high = probe;
    else low = probe;
  }
  return { x, value };
}
