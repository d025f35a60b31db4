import { beamLength, SAME_POSITION, type LayeredBeam } from "./model.js";

/** A point where something changes: an end, a support, a concentrated load, or an end of a distributed one. */
export interface Station {
  x: number;
  support: boolean;
  force: number;
  moment: number;
  /** The distributed load just to the right, and its rate of change. */
  load: number;
  loadSlope: number;
}

export function stationsOf({
  spans,
  loads,
  left,
  right,
}: Pick<LayeredBeam, "spans" | "loads" | "left" | "right">): Station[] {
  const tolerance = SAME_POSITION * beamLength(spans);
  const stations: Station[] = [];
  const stationAt = (x: number): Station => {
    let station = stations.find((other) => Math.abs(other.x - x) <= tolerance);
    if (!station) stations.push((station = { x, support: false, force: 0, moment: 0, load: 0, loadSlope: 0 }));
    return station;
  };

  let x = 0;
  stationAt(x).support = left !== "free";
  spans.forEach((span, i) => {
    x += span;
    stationAt(x).support = i < spans.length - 1 || right !== "free";
  });

  const stretches = [];
  for (const load of loads) {
    if (load.type === "distributed")
      stretches.push({ ...load, from: stationAt(load.from).x, to: stationAt(load.to).x });
    else stationAt(load.at)[load.type === "point" ? "force" : "moment"] += load.value;
  }
  for (const { from, to, start, end } of stretches) {
    const slope = (end - start) / (to - from);
    for (const station of stations) {
      if (station.x < from || station.x >= to) continue;
      station.load += start + slope * (station.x - from);
      station.loadSlope += slope;
    }
  }
  return stations.sort((a, b) => a.x - b.x);
}

/** The segment that holds x: at a station, the one to its right, except at the right end. */
export function segmentAt(stations: readonly Station[], x: number): number {
  const next = stations.findIndex((station) => station.x > x);
  return next < 0 ? stations.length - 2 : Math.max(0, next - 1);
}
