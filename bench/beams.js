import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { BEAM } from "../dist/node/functions/beams/tables.js";
import { invoke } from "../dist/node/functions/invoke.js";
import { call } from "../dist/node/functions/index.js";
import { GIRDER, platedBeam, range, SLAB, STUDS } from "../test/support/composite.js";
import { medianTime, report } from "./measure.js";

const layers = range([{ ...SLAB, ...STUDS }, GIRDER]);
const bars = range([{ depth: 35, area: 1200, fy: 500 }]);
const twoSpans = (i, options = "") =>
  call("BEAM", "path", layers, [[8 + i * 1e-3, 8]], 1, bars, `analysis=nonlinear; ${options}`);

report("Two spans to collapse, automatic mesh", await medianTime((i) => twoSpans(i)), 200, "ms");
for (const [name, slab] of [
  ["parabola-rectangle", {}],
  ["CEB-FIP with tension softening", undefined],
]) {
  const [plated, , ...rest] = platedBeam(200, slab);
  const run = (i) => call("BEAM", "path", plated, [[6 + i * 1e-3, 6]], ...rest);
  report(`With a cover plate and point loads, ${name}`, await medianTime(run), undefined, "ms");
}
report(
  "DEFLECTION near yield, one span",
  await medianTime((i) => call("DEFLECTION", layers, 8 + i * 1e-3, 80, null, "analysis=nonlinear")),
  undefined,
  "ms",
);

// Growth with the mesh, as the power of the number of elements.
const [few, many] = [16, 256];
const growth = (small, large) => Math.log(large / small) / Math.log(many / few);
const times = [];
for (const mesh of [few, many]) {
  times.push(await medianTime((i) => twoSpans(i, `mesh=${mesh}`), { rounds: 3, warmUps: 1 }));
  report(`Two spans to collapse, ${2 * mesh} elements`, times.at(-1), undefined, "ms");
}
report("Time grows as the number of elements to the power", growth(...times), 1.2, "");

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");
function inUse() {
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}
const sizes = [];
for (const mesh of [few, many]) {
  // Memory is read while the last step of the path is in hand.
  let [steps, most] = [0, 0];
  const given = ["path", layers, [[8, 8]], 1, bars, `analysis=nonlinear; mesh=${mesh}`];
  await invoke(BEAM, given, { progress: () => steps++ });
  const before = inUse();
  await invoke(BEAM, given, { progress: () => --steps || (most = inUse() - before) });
  sizes.push(most);
  report(`Memory, ${2 * mesh} elements`, most, undefined, "MB");
}
report("Memory grows as the number of elements to the power", growth(...sizes), 1.2, "");
