/** The median time of one call in ms, over several rounds after a warm-up. Each call gets a new number, to vary its inputs. */
export async function medianTime(run, { calls = 1, rounds = 7, warmUps = 2 } = {}) {
  const times = [];
  let counter = 0;
  for (let round = 0; round < warmUps + rounds; round++) {
    const start = performance.now();
    for (let i = 0; i < calls; i++) await run(counter++);
    if (round >= warmUps) times.push((performance.now() - start) / calls);
  }
  return times.sort((a, b) => a - b)[rounds >> 1];
}

export function report(name, value, budget, unit) {
  const verdict = budget === undefined ? "" : `budget ${budget} ${unit}${value > budget ? "  MISSED" : ""}`;
  console.log(`${name.padEnd(70)}${`${Number(value.toPrecision(3))} ${unit}`.padStart(11)}   ${verdict}`.trimEnd());
  if (value > budget) process.exitCode = 1;
}
