import { statSync } from "node:fs";
import { STEEL_CONCRETE, TIMBER_CONCRETE, TWO_SPANS } from "../dist/node/functions/beams/examples.js";
import { call } from "../dist/node/functions/index.js";
import { medianTime, report } from "./measure.js";

for (const name of ["DEFLECTION", "SLIP"]) {
  report(
    `${name}, one span`,
    await medianTime((i) => call(name, TIMBER_CONCRETE, 4 + i * 1e-5, 1), { calls: 1000 }),
    0.3,
    "ms",
  );
  const twoSpans = (i) => call(name, STEEL_CONCRETE, [[8 + i * 1e-5, 6]], TWO_SPANS.loads);
  report(`${name}, two spans and a table of loads`, await medianTime(twoSpans, { calls: 1000 }), 0.3, "ms");
}
for (const [label, fck, le, Nd, M1d] of [
  ["C30, section failure", 30, 4.5, 900, 30],
  ["C30, instability", 30, 5.1, 1300, 0],
  ["C70, instability", 70, 5.1, 2400, 0],
]) {
  report(
    `COLUMN.AS, ${label}`,
    await medianTime((i) => call("COLUMN.AS", 400, 200, 40, fck, le, Nd + i * 0.01, M1d), { calls: 50 }),
    5,
    "ms",
  );
}
report("Script that Excel loads for formulas", statSync("dist/addin/functions.js").size / 1000, 400, "kB");
