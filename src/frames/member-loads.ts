import { component, missingProperty, type Element } from "./element.js";
import type { FrameLoad } from "./model.js";

/** The loads along a member in one direction. A couple turns the way that slope is measured. */
export class LineLoads {
  readonly points: { at: number; force: number; couple: number }[] = [];
  /** Added to by `concat`, since `push` would reserve room for sixteen on nearly every member. */
  spreads: { from: number; to: number; start: number; end: number }[] = [];

  /** What plastic hinges leave: a kink in the slope or, along the member, a stretch or a twist. */
  declare dislocations?: { at: number; size: number }[];

  get isEmpty(): boolean {
    return this.points.length + this.spreads.length === 0 && !this.dislocations;
  }

  /** The total up to x. Concentrated loads count if they lie before `within`, which settles the side of a jump. */
  force(x: number, within: number = Infinity): number {
    let total = 0;
    for (const { at, force } of this.points) if (at < within) total += force;
    for (const { from, to, start, end } of this.spreads) {
      const covered = Math.min(x, to) - from;
      if (covered > 0) total += covered * (start + ((end - start) * covered) / (2 * (to - from)));
    }
    return total;
  }

  /** The moment about x of the loads up to it. */
  moment(x: number, within: number = Infinity): number {
    let total = 0;
    for (const { at, force, couple } of this.points) if (at < within) total += force * (x - at) - couple;
    for (const { from, to, start, end } of this.spreads) {
      const covered = Math.min(x, to) - from;
      const gain = ((end - start) * covered) / (to - from);
      if (covered > 0)
        total += covered * (start * (x - from - covered / 2) + (gain / 2) * (x - from - (2 * covered) / 3));
    }
    return total;
  }
}

export interface MemberLoads {
  /** Along local x, y and z, and the torque. */
  lines: readonly [LineLoads, LineLoads, LineLoads, LineLoads];
  /** The ends, and each place between them where a load starts, stops or acts, in order. */
  stations: readonly number[];
}

const NOTHING = new LineLoads();
/** What is left of a load along another axis, after rounding. */
const NOISE = 1e-13;

/** Sorts the loads by member, and turns them into local axes. */
export function memberLoadsOf(elements: readonly Element[], loads: readonly FrameLoad[]): MemberLoads[] {
  const all = elements.map(({ length }) => ({
    lines: [NOTHING, NOTHING, NOTHING, NOTHING] as [LineLoads, LineLoads, LineLoads, LineLoads],
    stations: [0, length],
  }));
  const line = (member: number, index: number): LineLoads =>
    all[member].lines[index] === NOTHING ? (all[member].lines[index] = new LineLoads()) : all[member].lines[index];
  const station = (member: number, x: number): number => {
    const { stations } = all[member];
    const { length } = elements[member];
    const known = stations.find((other) => Math.abs(other - Math.min(x, length)) < 1e-9 * length);
    if (known === undefined)
      stations.splice(
        stations.findIndex((other) => other > x),
        0,
        x,
      );
    return known ?? x;
  };
  const local = (member: number, values: readonly number[], index: number = 0): number[] => {
    const least = NOISE * Math.hypot(values[index], values[index + 1], values[index + 2]);
    return elements[member].axes
      .map((axis) => component(axis, values, index))
      .map((value) => (Math.abs(value) > least ? value : 0));
  };
  const spread = (
    member: number,
    from: number,
    to: number,
    first: readonly number[],
    last: readonly number[],
  ): void => {
    const [start, end] = [local(member, first), local(member, last)];
    const ends = { from: station(member, from), to: station(member, to) };
    for (let k = 0; k < 3; k++) {
      if ((start[k] === 0 && end[k] === 0) || ends.to <= ends.from) continue;
      const loaded = line(member, k);
      loaded.spreads = loaded.spreads.concat({ from: ends.from, to: ends.to, start: start[k], end: end[k] });
    }
  };

  for (const load of loads) {
    if (load.type === "distributed") spread(load.member, load.from, load.to, load.start, load.end);
    else if (load.type === "selfWeight") {
      elements.forEach(({ length, section: { A, weight = 0 } }, member) =>
        spread(member, 0, length, [0, -load.factor * weight * A, 0], [0, -load.factor * weight * A, 0]),
      );
    } else if (load.type === "concentrated") {
      const at = station(load.member, load.at);
      const [Mx, My, Mz] = local(load.member, load.values, 3);
      if (Mx !== 0 && elements[load.member].GJ === 0) throw missingProperty(elements[load.member], "J", "its torque");
      const couples = [0, Mz, -My, 0];
      [...local(load.member, load.values), Mx].forEach(
        (force, k) =>
          (force !== 0 || couples[k] !== 0) && line(load.member, k).points.push({ at, force, couple: couples[k] }),
      );
    }
  }
  return all;
}
