// Composite beams as a user would type them, for the tests and the benchmark.

/** Rows given as objects, as a range with a header. */
export function range(rows) {
  const header = [...new Set(rows.flatMap(Object.keys))];
  return [header, ...rows.map((row) => header.map((key) => row[key] ?? ""))];
}

export const SLAB = { law: "parabola", fc: 30, b: 1500, h: 120 };
export const GIRDER = { law: "steel", E: 200000, fy: 345, h: 400, bf: 180, tf: 14, tw: 9 };
export const STUDS = { Fmax: 500, beta: 0.7, alpha: 0.56 };

/** The laws of Silva (2010) 4.7.4, on a section of our own, since its figure is lost. K joins the cover plate. */
export function platedBeam(K, slab = { law: "ceb", fc: 33, ft: 2.5 }) {
  const steel = { law: "steel", E: 200000, fy: 275, fu: 360, esh: 40, eu: 110 };
  return [
    range([
      { ...SLAB, ...slab, Fmax: 1240, beta: 1, alpha: 0.558, su: 6 },
      { ...GIRDER, ...steel, K },
      { ...steel, b: 160, h: 12 },
    ]),
    [[6, 6]],
    range([3, 9].map((x) => ({ type: "point", value: 1, x }))),
    range([{ depth: 40, area: 1200, fy: 430, fu: 473, esh: 20, eu: 100 }]),
    "analysis=nonlinear",
  ];
}

/** A beam of ordinary proportions, with any of the laws. `random` gives numbers from 0 to 1. */
export function randomBeam(random) {
  const within = (least, most) => Number((least + (most - least) * random()).toPrecision(3));
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const [h, fc, fy, hf] = [within(250, 700), within(20, 50), within(250, 450), within(90, 180)];
  const spans = Array.from({ length: pick(1, 1, 2, 2, 3) }, () => Number(((h + hf) * within(0.013, 0.022)).toFixed(1)));
  const [b, bf, tf, tw] = [within(800, 2500), Math.round(h * within(0.35, 0.55)), within(10, 22), within(7, 13)];
  const Fmax = Math.round((within(0.4, 1.5) * (2 * bf * tf + h * tw) * fy) / (500 * spans[0]));
  const su = pick("", 6, 10);
  const connection = pick(
    { Fmax, beta: within(0.6, 1.2), alpha: within(0.4, 0.8), su },
    { K: Fmax * within(0.8, 3), Fmax, su },
    { K: within(100, 5000) },
  );
  const steel = { law: "steel", E: 200000, fy, ...pick({}, { fu: 1.25 * fy, esh: within(10, 30), eu: 150 }) };
  const plated = random() < 0.2;
  const layers = [
    {
      law: pick("parabola", "parabola", "ceb", "silva"),
      fc,
      ft: pick("", "", 0.3 * fc ** (2 / 3)),
      b,
      h: hf,
      ...connection,
    },
    { ...steel, h, bf, tf, tw, K: plated ? 10 ** within(0, 5) : "" },
    ...(plated ? [{ ...steel, b: 0.8 * bf, h: tf }] : []),
  ];
  let start = 0;
  const points = spans.map((span) => ({
    type: "point",
    value: within(2, 8),
    x: (start += span) - span * within(0.3, 0.7),
  }));
  const uniform = { type: "uniform", value: 1 };
  return [
    range(layers),
    [spans],
    range(pick([uniform], [uniform], points, [uniform, points[0]])),
    range([{ depth: 35, area: b * hf * within(0.003, 0.012), fy: 500 }]),
    `analysis=nonlinear; left=${pick("pinned", "pinned", "pinned", "fixed")}; theory=${pick("euler", "euler", "euler", "timoshenko")}`,
  ];
}
