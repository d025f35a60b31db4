import { call } from "../dist/node/functions/index.js";
import { planeFrame } from "../test/support/building.js";
import { range } from "../test/support/composite.js";
import { medianTime, report } from "./measure.js";

const loads = range([
  { type: "uniform", value: 20, case: "dead" },
  { type: "uniform", value: 12, case: "live" },
  { type: "point", value: 40, x: 10, case: "live" },
]);
const section = range([{ bw: 300, h: 650, d: 590, bf: 1200, hf: 120, fck: 30, bar: 16 }]);
for (const [result, reduction, budget] of [
  ["moments", 0.15, 5],
  ["hinges", 0.15, 5],
  ["diagram", 0.15, 5],
  ["moments", "max", 5],
]) {
  const run = (i) => call("REDISTRIBUTE", result, [[6 + i * 1e-5, 7, 6.5, 7, 6]], loads, section, reduction);
  report(
    `REDISTRIBUTE ${result}, five spans with envelopes, reduction ${reduction}`,
    await medianTime(run, { calls: 50 }),
    budget,
    "ms",
  );
}

for (const [analysis, budget] of [["linear", 0.5], ["second-order"]]) {
  let hinges;
  const run = async (i) => {
    const [nodes, members, sections, frameLoads] = planeFrame(3, 10);
    sections[1][1] += i * 1e-3;
    hinges = (await call("FRAME", "collapse", nodes, members, sections, frameLoads, `analysis=${analysis}`)).length - 1;
  };
  const time = await medianTime(run, { rounds: 3, warmUps: 1 });
  report(`FRAME collapse, ten storeys and three bays, ${analysis}, ${hinges} hinges`, time / 1000, budget, "s");
}
