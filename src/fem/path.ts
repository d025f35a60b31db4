// Follows a structure from no load to a given load, or to collapse.
import { clamp, greatestBy } from "../numerics/arithmetic.js";
import { lastPassing } from "../numerics/roots.js";
import { addScaled, dot } from "../numerics/vectors.js";
import type { Progress } from "../progress.js";
import { Equilibrium, type Balanced, type Held, type Precision, type State, type Structure } from "./equilibrium.js";

/** How near a state is to the first of its limits: 1 is at it. */
export interface Usage {
  usage: number;
}

export interface LimitedStructure<L extends Usage> extends Structure {
  /** In the state last resisted. */
  nearestLimit(displacements: Float64Array): L;
  /** The factor for a first step, given the displacements for a unit factor. */
  firstFactor(displacements: Float64Array): number;
}

/** `arc` is displacement control up to the peak, and arc length beyond it. */
export type Control = "load" | "displacement" | "arc";

export interface PathPoint<L> extends Balanced {
  limit: L;
  /** load·displacements: the displacement that is controlled. */
  work: number;
}

export interface Path<L> {
  /** From no load. Empty if even that state was not found. */
  points: PathPoint<L>[];
  /** `fall` is a load that has fallen well below its peak; `stall` is an iteration that would not converge. */
  end: "target" | "limit" | "fall" | "stall";
  /** At a `limit`, the one passed. */
  passed?: L;
}

export interface PathPlan {
  control: Control;
  /** The factor to stop at. */
  target?: number;
  /** The most that one step adds to the displacement so far, as a share of it. */
  growth: number;
  /** The path ends when the load falls below this share of its peak. */
  fall: number;
  step: Precision;
  /** For the state at the target. */
  final: Precision;
  progress?: Progress;
}

const MOST_STEPS = 600;
/** Shares of the controlled quantity: the shortest step, and how closely a limit and a peak are found. */
const SHORTEST_STEP = 1e-5;
const LIMIT_WITHIN = 1e-4;
const PEAK_WITHIN = 2e-3;

export function followPath<L extends Usage>(structure: LimitedStructure<L>, plan: PathPlan): Path<L> {
  try {
    return new Tracer(structure, plan).trace();
  } finally {
    structure.system.release();
  }
}

export function peakOf<L>({ points }: Pick<Path<L>, "points">): PathPoint<L> {
  return greatestBy(points, ({ factor }) => factor);
}

class Tracer<L extends Usage> {
  private readonly equilibrium: Equilibrium;
  private readonly held: "load" | "displacement";
  readonly points: PathPoint<L>[] = [];

  constructor(
    private readonly structure: LimitedStructure<L>,
    private readonly plan: PathPlan,
  ) {
    this.equilibrium = new Equilibrium(structure);
    this.held = plan.control === "load" ? "load" : "displacement";
  }

  trace(): Path<L> {
    const { plan, structure, equilibrium } = this;
    const start = this.measured(equilibrium.unloaded(plan.final));
    if (!start) return { points: [], end: "stall" };
    this.points.push(start);
    if (start.limit.usage > 1) return { points: this.points, end: "limit", passed: start.limit };
    const direction = equilibrium.loadDirection();
    if (!(dot(structure.load, direction) > 0))
      return { points: [{ ...start, factor: plan.target ?? 0 }], end: "target" };

    const path = this.climb(start, direction);
    if (path.end === "target" || this.held === "load" || peakOf(this) === this.last)
      return { ...path, points: this.points };
    this.refinePeak();
    const fallen = plan.control === "arc" && plan.target === undefined ? this.descend() : undefined;
    return fallen ?? { ...path, points: this.points };
  }

  private get last(): PathPoint<L> {
    return this.points[this.points.length - 1];
  }

  /** How far along the path a point is, in the quantity that is controlled. */
  private reach({ factor, work }: Pick<PathPoint<L>, "factor" | "work">): number {
    return this.held === "load" ? factor : work - this.points[0].work;
  }

  private measured(state: Balanced | undefined): PathPoint<L> | undefined {
    const { structure } = this;
    if (!state) return undefined;
    const { displacements } = state;
    return { ...state, limit: structure.nearestLimit(displacements), work: dot(structure.load, displacements) };
  }

  private solve(guess: State, held: Held, precision: Precision = this.plan.step): PathPoint<L> | undefined {
    const point = this.measured(this.equilibrium.solve(guess, held, precision));
    // A load past buckling is in equilibrium too, but nothing stays there.
    return held === "load" && !point?.stable ? undefined : point;
  }

  /** The state at a reach, from a guess on the line through two others. */
  private at(reach: number, from: PathPoint<L>, to: PathPoint<L>): PathPoint<L> | undefined {
    return this.solve(onLine(from, to, (reach - this.reach(from)) / (this.reach(to) - this.reach(from))), this.held);
  }

  /** The state at a reach beyond a point, continuing the way that the path came to it. */
  private beyond(index: number, reach: number): PathPoint<L> | undefined {
    const [before, from] = [this.points[index - 1], this.points[index]];
    const share = (reach - this.reach(before)) / (this.reach(from) - this.reach(before));
    return (
      this.at(reach, before, from) ??
      this.solve(
        onLine(this.points[0], from, 1 + ((share - 1) * (this.reach(from) - this.reach(before))) / this.reach(from)),
        this.held,
      )
    );
  }

  private climb(start: PathPoint<L>, direction: Float64Array): Omit<Path<L>, "points"> {
    const { plan, structure, points } = this;
    const { target = Infinity } = plan;
    // The first step has no earlier one to continue, so it follows the tangent.
    const ahead = addScaled(start.displacements.slice(), 1, direction);
    const tangent = { ...start, displacements: ahead, factor: 1, work: dot(structure.load, ahead) };
    const attempt = (reach: number): PathPoint<L> | undefined =>
      points.length === 1 ? this.at(reach, start, tangent) : this.beyond(points.length - 1, reach);

    let step = Math.min(structure.firstFactor(direction), 1.001 * target) * this.reach(tangent);
    const shortest = SHORTEST_STEP * step;
    for (let count = 0; count < MOST_STEPS; count++) {
      const { last } = this;
      const next = attempt(this.reach(last) + step);
      const landed = next && next.factor >= target ? this.land(last, next, target) : undefined;
      if (landed && landed.limit.usage <= 1) {
        points.push(landed);
        return { end: "target" };
      }
      if (next && next.limit.usage > 1) {
        const ending = this.findLimit(next, attempt);
        if (this.last.factor < target) return ending;
        const final = this.land(last, points.pop() as PathPoint<L>, target);
        if (final) points.push(final);
        return { end: final ? "target" : "stall" };
      }
      if (!next || next.factor >= target) {
        step /= 3;
        if (step < Math.max(shortest, SHORTEST_STEP * this.reach(last))) break;
        continue;
      }
      points.push(next);
      plan.progress?.(`Load factor ${next.factor.toPrecision(3)}`, Math.max(next.factor / target, next.limit.usage));
      if (next.factor < plan.fall * peakOf(this).factor) return { end: "fall" };
      const ease = next.iterations > plan.step.iterations / 3 ? 1 : 2;
      step = Math.min(ease * step, Math.max(plan.growth * this.reach(next), this.reach(points[1])));
    }
    return { end: "stall" };
  }

  /** The state at a factor between two points. */
  private land(below: PathPoint<L>, above: PathPoint<L>, factor: number): PathPoint<L> | undefined {
    const guess = onLine(below, above, (factor - below.factor) / (above.factor - below.factor));
    const point = this.solve({ ...guess, factor }, "load", this.plan.final);
    return point && point.work <= above.work + (above.work - below.work) ? point : undefined;
  }

  /** Adds the last point within every limit. */
  private findLimit(over: PathPoint<L>, attempt: (reach: number) => PathPoint<L> | undefined): Omit<Path<L>, "points"> {
    const { points } = this;
    const kept = points.length;
    let passed = over.limit;
    const excess = (reach: number): number => {
      const point = attempt(reach);
      if (!point) return Infinity;
      if (point.limit.usage <= 1) points.push(point);
      else passed = point.limit;
      return Math.log(point.limit.usage);
    };
    const within = Math.log(Math.max(this.last.limit.usage, 1e-3));
    lastPassing(
      excess,
      [this.reach(this.last), within],
      [this.reach(over), Math.log(over.limit.usage)],
      LIMIT_WITHIN,
      1e-9 * this.reach(over),
    );
    const [peak, { last }] = [peakOf(this), this];
    const found = points.splice(kept);
    points.push(...found.filter((point) => point === peak || point === last));
    return { end: "limit", passed };
  }

  /** Halves the steps on either side of the highest point, until they are short. */
  private refinePeak(): void {
    const { points } = this;
    const failed = new Set<PathPoint<L>>();
    for (let round = 0; round < 24; round++) {
      const top = points.indexOf(peakOf(this));
      const width = (index: number): number =>
        index < 1 || index + 1 >= points.length || failed.has(points[index])
          ? 0
          : this.reach(points[index + 1]) - this.reach(points[index]);
      const index = width(top) >= width(top - 1) ? top : top - 1;
      if (width(index) <= PEAK_WITHIN * this.reach(points[top])) return;
      const middle = this.beyond(index, this.reach(points[index]) + width(index) / 2);
      if (middle && middle.limit.usage <= 1) points.splice(index + 1, 0, middle);
      else failed.add(points[index]);
    }
  }

  /** The path again from its peak, by arc length, which can turn back as displacement control cannot. */
  private descend(): Path<L> | undefined {
    const peak = peakOf(this);
    const points = this.points.slice(0, this.points.indexOf(peak) + 1);
    if (points.length < 3) return undefined;
    for (let count = 0, share = 1, refusals = 0; count < 80 && refusals < 6; count++) {
      const [before, from] = points.slice(-2);
      const direction = addScaled(from.displacements.slice(), -1, before.displacements);
      const next = this.solve(onLine(before, from, 1 + share), direction, { ...this.plan.step, iterations: 10 });
      // Laws with no memory would as soon go back down the way they came up.
      if (!next || next.limit.usage <= from.limit.usage || next.factor > peak.factor * (1 + PEAK_WITHIN)) {
        share /= 3;
        refusals++;
        continue;
      }
      const gain = next.limit.usage - from.limit.usage;
      if (next.limit.usage > 1) {
        if (next.limit.usage < 1 + 10 * LIMIT_WITHIN || from.limit.usage > 1 - 10 * LIMIT_WITHIN)
          return {
            points: from.limit.usage > 1 - 10 * LIMIT_WITHIN ? points : [...points, next],
            end: "limit",
            passed: next.limit,
          };
        share *= (1 - from.limit.usage) / gain;
        continue;
      }
      points.push(next);
      if (next.factor < this.plan.fall * peak.factor) return { points, end: "fall" };
      refusals = 0;
      share = clamp(Math.min(0.1 / gain, (0.05 * peak.factor) / Math.abs(from.factor - next.factor)), 0.5, 2.5);
    }
    return undefined;
  }
}

function onLine(from: State, to: State, share: number): State {
  return {
    displacements: from.displacements.map((value, i) => value + share * (to.displacements[i] - value)),
    factor: from.factor + share * (to.factor - from.factor),
  };
}
