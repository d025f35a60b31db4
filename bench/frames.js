// Each building is measured in a process of its own, so that its peak memory is its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { call } from "../dist/node/functions/index.js";
import { building } from "../test/support/building.js";
import { medianTime, report } from "./measure.js";

const script = fileURLToPath(import.meta.url);

if (process.argv[1] === script) {
  const [bays, result, analysis, rounds] = JSON.parse(process.argv[2]);
  const [nodes, members, , loads] = building(bays, 20);
  // A slightly different modulus in each round keeps the cache out of it, and the last round has the true one.
  const sections = (round) => building(1, 1, 30000 + (rounds - round) * 1e-6)[2];
  let table;
  const time = await medianTime(
    async (i) => (table = await call("FRAME", result, nodes, members, sections(i), loads, `analysis=${analysis}`)),
    { rounds, warmUps: 1 },
  );
  console.log(
    JSON.stringify({
      time,
      memory: (process.resourceUsage().maxRSS * 1024) / 1e6,
      roof: table[1 + 20 * (bays + 1) ** 2]?.[1],
    }),
  );
} else {
  for (const [bays, result, analysis, rounds, seconds, megabytes] of [
    [10, "displacements", "linear", 5, 0.6, 250],
    [10, "displacements", "second-order", 5, 1.5, 250],
    [10, "forces", "linear", 5, 0.6, 250],
    [10, "forces", "second-order", 5, 1.5, 250],
    [10, "buckling", "linear", 1],
    [20, "displacements", "linear", 1, 5, 700],
  ]) {
    const { time, memory, roof } = JSON.parse(
      execFileSync(process.execPath, [script, JSON.stringify([bays, result, analysis, rounds])]),
    );
    const sway = result === "displacements" ? `, roof ${roof.toFixed(4)} mm` : "";
    report(`FRAME ${bays}×${bays}×20, ${result}, ${analysis}${sway}`, time / 1000, seconds, "s");
    report("  peak memory of the process", memory, megabytes, "MB");
  }
}
