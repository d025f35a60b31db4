import { rungeKutta, solveDense } from "./dense.js";

/**
 * An independent solution of a layered beam: the displacement equations of each layer, integrated numerically from the
 * left end. It has no modes and no closed forms, and suits connections that are not very stiff.
 * The state is w, θ, the sum of the layers' own moments, V, then u and N for each layer.
 */
export function beamByShooting({ layers, slipModuli, spans, left, right, loads, theory }, positions) {
  const total = (term) => layers.reduce((sum, layer) => sum + term(layer), 0);
  const EI = total((layer) => layer.modulus * layer.inertia);
  const GA = theory === "timoshenko" ? total((layer) => layer.shearModulus * layer.shearArea) : Infinity;
  const arms = slipModuli.map((_, j) => layers[j].depth - layers[j].top + layers[j + 1].top);
  const slips = (y) => arms.map((arm, j) => y[6 + 2 * j] - y[4 + 2 * j] + arm * y[1]);
  const supports = spans.map((_, i) => spans.slice(0, i + 1).reduce((a, b) => a + b));
  const length = supports.pop();
  const stops = [
    ...new Set([
      0,
      length,
      ...supports,
      ...positions,
      ...loads.flatMap((load) => (load.type === "distributed" ? [load.from, load.to] : load.at)),
    ]),
  ].sort((a, b) => a - b);
  const size = 4 + 2 * layers.length;

  /** Unknowns: the state just outside the left end, then the inner reactions. Returns the state after each stop. */
  function march(unknowns, loading) {
    let y = unknowns.slice(0, size);
    const states = new Map([["start", y]]);
    stops.forEach((x, i) => {
      y = [...y];
      if (supports.includes(x)) y[3] += unknowns[size + supports.indexOf(x)];
      for (const load of loads.filter(({ at }) => at === x)) {
        if (load.type === "point") y[3] -= loading * load.value;
        else y[2] += loading * load.value;
      }
      states.set(x, y);
      if (x === length) return;
      const active = loads.filter(({ from, to }) => from <= x && x < to);
      const rate = (position, state) => {
        const flows = slips(state).map((slip, j) => slipModuli[j] * slip);
        const q = active.reduce(
          (sum, { from, to, start, end }) => sum + start + ((end - start) * (position - from)) / (to - from),
          0,
        );
        return [
          state[1] + state[3] / GA,
          -state[2] / EI,
          state[3] - flows.reduce((sum, flow, j) => sum + flow * arms[j], 0),
          -loading * q,
          ...layers.flatMap((layer, k) => [
            state[5 + 2 * k] / (layer.modulus * layer.area),
            (flows[k - 1] ?? 0) - (flows[k] ?? 0),
          ]),
        ];
      };
      const steps = Math.ceil((400 * (stops[i + 1] - x)) / length);
      const step = (stops[i + 1] - x) / steps;
      for (let k = 0; k < steps; k++) y = rungeKutta(rate, x + k * step, y, step);
    });
    return states;
  }

  const atEnd = (end, y) =>
    end === "fixed"
      ? [y[0], y[1], ...layers.map((_, k) => y[4 + 2 * k])]
      : [y[end === "free" ? 3 : 0], y[2], ...layers.map((_, k) => y[5 + 2 * k])];
  const conditions = (states) => {
    const all = [
      ...supports.map((x) => states.get(x)[0]),
      ...atEnd(left, states.get("start")),
      ...atEnd(right, states.get(length)),
    ];
    // With no fixed end the axial forces balance by themselves, and the beam needs holding along its length instead.
    if (left !== "fixed" && right !== "fixed") all[all.length - 1] = states.get("start")[4];
    return all;
  };
  const zeros = Array(size + supports.length).fill(0);
  const scales = [
    length ** 2 / EI,
    length / EI,
    1,
    1 / length,
    ...layers.flatMap(() => [(arms[0] * length) / EI, 1 / arms[0]]),
    ...supports.map(() => 1 / length),
  ];
  const columns = zeros.map((_, k) => conditions(march(zeros.with(k, scales[k]), 0)));
  const matrix = zeros.map((_, row) => columns.map((column) => column[row]));
  const unknowns = solveDense(
    matrix,
    conditions(march(zeros, 1)).map((value) => -value),
  ).map((value, k) => value * scales[k]);
  const states = march(unknowns, 1);
  return positions
    .map((x) => states.get(x))
    .map((y) => ({ deflection: y[0], shear: y[3], slips: slips(y), forces: layers.map((_, k) => y[5 + 2 * k]) }));
}
