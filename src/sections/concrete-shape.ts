import { InputError, requirePositive } from "../errors.js";
import { areaProperties, rectangle, type Point, type Ring } from "./polygon.js";

/** The two planes of bending: `h` holds the y axis, and `b` the x axis. */
export type Axis = "h" | "b";

/** The unit vector towards the face that a positive moment in each plane compresses. */
export const TOWARDS: Record<Axis, Point> = { h: [0, 1], b: [1, 0] };

export interface BarShare {
  at: Point;
  /** Of the total steel area. */
  share: number;
}

/** A concrete section and where its steel goes, with the origin at the centroid of the gross concrete. */
export interface ConcreteShape {
  /** The outline, then any holes. */
  rings: readonly Ring[];
  bars: readonly BarShare[];
  area: number;
  /** The overall size and second moment in each plane of bending. */
  depth: Record<Axis, number>;
  inertia: Record<Axis, number>;
}

/** Half of the steel on each of the two faces that bending in the plane of h compresses and stretches, at the corners. */
export function rectangularShape(b: number, h: number, dPrime: number): ConcreteShape {
  requirePositive({ b, h, dPrime });
  if (2 * dPrime >= Math.min(b, h)) {
    throw new InputError(
      `dPrime = ${dPrime} mm leaves no room between the bars of a ${b} × ${h} mm section. It runs from the face to the bar's centre.`,
    );
  }
  const rings = [rectangle(b, h)];
  const { area, inertiaX, inertiaY } = areaProperties(rings);
  const bars = rectangle(b - 2 * dPrime, h - 2 * dPrime).map((at) => ({ at, share: 0.25 }));
  return { rings, bars, area, depth: { h, b }, inertia: { h: inertiaX, b: inertiaY } };
}
