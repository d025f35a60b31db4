// Each large floor is measured in a process of its own, so that its peak memory is its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { WIDE_SLAB } from "../dist/node/functions/floors/examples.js";
import { call } from "../dist/node/functions/index.js";
import { range } from "../test/support/composite.js";
import { corners, edges, reinforcedSlab } from "../test/support/floors.js";
import { calculix } from "./calculix.js";
import { medianTime, report } from "./measure.js";

const script = fileURLToPath(import.meta.url);
const PLATE = { side: 10, h: 200, E: 30000, nu: 0.2, load: 5 };

if (process.argv[1] === script) {
  const [count, withBeams, rounds] = JSON.parse(process.argv[2]);
  const { side, h, E, nu, load } = PLATE;
  const beams = withBeams
    ? range(
        [1, 2, 3, 4]
          .map((i) => (i * Math.floor(count / 5) * side) / count)
          .map((y) => ({ ...corners(0, y, side, y), E: 200000, h: 400, bf: 180, tf: 14, tw: 9, K: 500 })),
      )
    : null;
  // A slightly different modulus in each round keeps the cache out of it.
  const given = (i) => [
    range([{ ...corners(0, 0, side, side), h, E: E + i * 1e-6, nu }]),
    beams,
    edges(side, side, "fixed"),
    load,
    `size=${side / count}`,
  ];
  const time = await medianTime((i) => call("FLOOR", "slab", ...given(i)), { rounds, warmUps: 1 });
  const found = Object.fromEntries(await call("FLOOR", "summary", ...given(rounds)));
  console.log(JSON.stringify({ time, memory: (process.resourceUsage().maxRSS * 1024) / 1e6, ...found }));
} else {
  const measure = (...given) => JSON.parse(execFileSync(process.execPath, [script, JSON.stringify(given)]));
  for (const [count, rounds, seconds, megabytes] of [
    [41, 3, 1.5, 250],
    [71, 3, 5, 600],
  ]) {
    const { time, memory, unknowns } = measure(count, true, rounds);
    report(`FLOOR slab table, four beams, ${unknowns} unknowns`, time / 1000, seconds, "s");
    report("  peak memory of the process", memory, megabytes, "MB");
  }
  for (const method of ["stress", "deflection"])
    report(
      `EFFECTIVEWIDTH by ${method}`,
      await medianTime((i) => call("EFFECTIVEWIDTH", method, 6 + i * 1e-3, 3.6, WIDE_SLAB)),
      100,
      "ms",
    );
  for (const [name, law] of [
    ["no tension", {}],
    ["tension softening", { law: "ceb", ft: 2.9 }],
  ]) {
    const run = (i) =>
      call("FLOOR", "path", ...reinforcedSlab({ ...law, fc: 30 + i * 1e-3 }), "analysis=nonlinear; size=0.5");
    report(
      `8×8 slab of 20 layers to collapse, ${name}`,
      (await medianTime(run, { rounds: 3, warmUps: 0 })) / 1000,
      10,
      "s",
    );
  }
  const [ours, theirs] = [measure(40, false, 5), calculix(PLATE, 40)];
  if (theirs) {
    report(`Clamped slab, 40×40: Tramo, deflection ${ours.deflection.toFixed(4)} mm`, ours.time / 1000, undefined, "s");
    report(
      `Clamped slab, 40×40: CalculiX S8R, deflection ${theirs.deflection.toFixed(4)} mm`,
      theirs.time / 1000,
      undefined,
      "s",
    );
    report("  Tramo's time over CalculiX's", ours.time / theirs.time, 0.2, "");
  } else console.log("CalculiX was not run: install Debian's calculix-ccx.");
}
