// Where a beam's nodes go.
import { analysedBehaviour, type Connector } from "../../materials/connector.js";
import { sum } from "../../numerics/arithmetic.js";
import { gradedParts } from "../../numerics/grading.js";
import { connectorsOf, type GeneralBeam } from "../general.js";
import { layeredSection } from "../modes.js";
import { stationsOf } from "../stations.js";

/** As shares of the span. Below the second, the stiffness of an element drowns that of the beam in rounding error. */
const LONGEST = 1 / 4;
const SHORTEST = 1 / 4000;

export function gaugeLength({ gauge, layers }: GeneralBeam): number {
  return gauge ?? sum(layers, ({ depth, gap = 0 }) => depth + gap) / 2;
}

/** `level` 0 is the first mesh, and each level halves every element of the one before. */
export function meshNodes(beam: GeneralBeam, level: number): number[] {
  const { spans, mesh } = beam;
  const marks = mesh === undefined ? marksOf(beam) : [];
  const nodes = [0];
  let start = 0;
  for (const span of spans) {
    const end = start + span;
    const ends =
      mesh === undefined
        ? graded(marks, start, end, beam.analysis)
        : Array.from({ length: mesh }, (_, i) => start + (span * (i + 1)) / mesh);
    ends[ends.length - 1] = end;
    for (const to of ends) {
      const from = nodes[nodes.length - 1];
      let parts = 2 ** level;
      while (mesh === undefined && parts > 1 && (to - from) / parts < SHORTEST * span) parts /= 2;
      for (let i = 1; i < parts; i++) nodes.push(from + ((to - from) * i) / parts);
      nodes.push(to);
    }
    start = end;
  }
  return nodes;
}

/** A place that needs a node, and the size of the elements beside it. */
interface Mark {
  x: number;
  size: number;
}

function graded(marks: Mark[], start: number, end: number, analysis: GeneralBeam["analysis"]): number[] {
  const span = end - start;
  const margin = 2 * SHORTEST * span;
  // A nonlinear connection soon softens, and every element there is paid for at every iteration.
  const least = span / (analysis === "linear" ? 500 : 60);
  const kept: Mark[] = [{ x: start, size: Infinity }];
  const last: Mark = { x: end, size: Infinity };
  for (const { x, size } of marks) {
    if (x < start - margin || x > end + margin) continue;
    if (x < end - margin && x > kept[kept.length - 1].x + margin) kept.push({ x, size });
    const nearest = x >= end - margin ? last : kept[kept.length - 1];
    nearest.size = Math.max(least, Math.min(nearest.size, size));
  }
  return [...kept.slice(1), last].flatMap((to, i) =>
    gradedParts(kept[i].x, to.x, kept[i].size, to.size, LONGEST * span, 2.5),
  );
}

function marksOf(beam: GeneralBeam): Mark[] {
  const { connections, left, right, analysis } = beam;
  const decay = 4 * decayLength(beam);
  const hinge = analysis === "nonlinear" ? Math.min(decay, gaugeLength(beam)) : decay;
  const stations = stationsOf(beam);
  return [
    ...stations.map(({ x, support, force, moment }, i) => {
      const end = i === 0 ? left : i === stations.length - 1 ? right : undefined;
      if (end) return { x, size: end === "fixed" ? hinge : decay };
      return { x, size: support || force || moment ? hinge : Infinity };
    }),
    ...connections.flatMap(({ stretches = [], discrete = [] }) => [
      ...stretches.flatMap(({ from, to }) => [from, to].map((x) => ({ x, size: decay }))),
      ...discrete.map(({ x }) => ({ x, size: Infinity })),
    ]),
  ].sort((a, b) => a.x - b.x);
}

/** The shortest distance over which a disturbance dies away: in slip, between rotations, or in contact. */
function decayLength({ layers, connections, theory, analysis }: GeneralBeam): number {
  const { leverArms, separateStiffness } = layeredSection(layers);
  const stiffness = (connector: Connector): number =>
    analysedBehaviour(connector, analysis === "nonlinear").law.tangent(0);
  const lengths = connections.map((connection, j) => {
    const pair = layers.slice(j, j + 2);
    const compliance = sum(pair, ({ modulus, area }) => 1 / (modulus * area)) + leverArms[j] ** 2 / separateStiffness;
    const stiffest = Math.max(...connectorsOf({ ...connection, discrete: [] }).map(stiffness));
    const local = theory === "layerwise" || connection.uplift !== undefined;
    return Math.min(
      1 / Math.sqrt(stiffest * compliance),
      local ? Math.min(...pair.map(({ depth }) => depth)) / 2 : Infinity,
    );
  });
  return Math.min(...lengths);
}
