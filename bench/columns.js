import { call } from "../dist/node/functions/index.js";
import { medianTime, report } from "./measure.js";

async function tenCharts(round) {
  const nu = [Array.from({ length: 20 }, (_, i) => i / 10 + round * 1e-9)];
  const omega = Array.from({ length: 6 }, (_, i) => [i / 10]);
  for (const code of ["NB1:1978", "NBR6118:2000"]) {
    for (const leOverH of [0, 10, 20, 30, 40]) await call("COLUMN.MU", nu, omega, leOverH, 0.1, `code=${code}`);
  }
}
report("COLUMN.MU, ten charts of 120 cells", await medianTime(tenCharts), 1000, "ms");

const curves = (i) => call("SECTION.CURVATURE", 400, 200, 40, 30, 900 + i * 1e-3, 1200);
report("SECTION.CURVATURE, two curves of 20 points", await medianTime(curves, { calls: 500 }), 1, "ms");

for (const le of [3.6, 5]) {
  const compare = (i) => call("COLUMN.COMPARE", 400, 200, 40, 30, le, 900 + i * 0.01, 15, "creep=1.5; sustained=0.6");
  report(`COLUMN.COMPARE, 32 rows, le = ${le} m`, await medianTime(compare, { calls: 5 }), 50, "ms");
}

for (const [label, b, options] of [
  ["rectangle", 400, "M1d2=60; nb=4; nh=3"],
  ["rectangle, unequal end moments", 400, "M1d2=90; M1B=20; M1B2=40; nb=4; nh=3"],
  ["circle", 350, "M1d2=40; shape=circle"],
]) {
  const design = (i) => call("COLUMN.AS", b, b === 350 ? b : 300, 40, 30, 5.5, 1500 + i * 0.01, 50, options);
  report(`COLUMN.AS, biaxial general method, ${label}`, await medianTime(design), 300, "ms");
}
