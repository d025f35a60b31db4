import type { Structure } from "./structure.js";

/** Heights closer than this, in mm, are one level. */
export const SAME_LEVEL = 100;

export interface Levels {
  /** From the base upwards. */
  heights: number[];
  /** The supports are at different heights, so that no one base serves for all the columns. */
  stepped: boolean;
  /** For each level: a column passes it with no node there, so the storeys beside it have columns of different heights. */
  split: boolean[];
}

/** The lowest support; then each height with a floor beam or the top of a column. A frame of columns alone has a level at every node. */
export function levelsOf({ frame: { nodes, members }, elements }: Structure): Levels {
  const height = (node: number): number => nodes[node].position[1];
  const joined = nodes.map(({ held }) => Number(held.includes(true)));
  for (const { from, to } of members) for (const node of [from, to]) joined[node]++;

  const columns = elements
    .filter(({ axes }) => Math.abs(axes[0][1]) > 0.99)
    .map(({ member: { from, to } }) => (height(from) < height(to) ? [from, to] : [to, from]));
  const continued = new Set(columns.length < elements.length ? columns.map(([foot]) => foot) : []);
  // A bracket, which has a free end, is no floor.
  const floors = elements
    .filter(({ axes, member: { from, to } }) => Math.abs(axes[0][1]) < 0.02 && joined[from] > 1 && joined[to] > 1)
    .map(({ member }) => height(member.from));
  const supports = nodes.filter(({ held, springs }) => held[1] || springs[1] > 0).map(({ position }) => position[1]);
  const base = supports.reduce((least, y) => Math.min(least, y), Infinity);

  const heights = [base];
  for (const y of [
    ...floors,
    ...columns.filter(([, head]) => !continued.has(head)).map(([, head]) => height(head)),
  ].sort((a, b) => a - b)) {
    if (y >= heights[heights.length - 1] + SAME_LEVEL) heights.push(y);
  }
  return {
    heights,
    stepped: supports.some((y) => y >= base + SAME_LEVEL),
    split: heights.map((y) =>
      columns.some(([foot, head]) => height(foot) <= y - SAME_LEVEL && height(head) >= y + SAME_LEVEL),
    ),
  };
}
