import { findRoot } from "../numerics/roots.js";
import type { Point } from "./polygon.js";
import type { ReinforcedSection } from "./reinforced.js";
import { momentTowards, ultimateState, type UltimateState } from "./ultimate.js";

/** A failure plane, with the direction of its compressed face. */
export interface Resistance extends UltimateState {
  face: Point;
  /** Along the direction asked for. It is negative where the section needs a moment the other way to carry the force. */
  moment: number;
}

/** The unit vector at an angle from the y axis towards the x axis. */
export function directionAt(angle: number): Point {
  const exact = (value: number): number => (Math.abs(value) < 1e-15 ? 0 : value);
  return [exact(Math.sin(angle)), exact(Math.cos(angle))];
}

/**
 * The greatest moment that acts towards `direction` under an axial force, with none across it. The neutral axis turns as it must.
 * Undefined where the section cannot carry the force with any such moment.
 */
export function resistanceTowards(
  section: ReinforcedSection,
  compression: number,
  direction: Point,
): Resistance | undefined {
  const [x, y] = direction;
  const withFace = (face: Point): Resistance | undefined => {
    const state = ultimateState(section, compression, face);
    return state && { ...state, face, moment: momentTowards(state, direction) };
  };
  const square = withFace(direction);
  if (!square || (section.symmetric && x * y === 0)) return square;

  const angle = Math.atan2(x, y);
  const across = (state: Resistance): number => momentTowards(state, [y, -x]);
  // The force that a section can carry at all does not depend on the face.
  const turned = (turn: number): Resistance => withFace(directionAt(angle + turn)) ?? square;
  const atSquare = across(square);
  if (Math.abs(atSquare) <= 1e-12 * Math.abs(square.moment)) return square;
  const furthest = (-Math.sign(atSquare) * Math.PI) / 2;
  const atFurthest = across(turned(furthest));
  if (atSquare * atFurthest > 0) return undefined;
  return turned(findRoot((turn) => across(turned(turn)), 0, furthest, 1e-9, atSquare, atFurthest));
}

/** A pair of moments over the resistance in their direction. Infinity where the section cannot carry them and has no measure of it. */
export function biaxialUtilisation(section: ReinforcedSection, compression: number, Mx: number, My: number): number {
  const size = Math.hypot(Mx, My);
  const [x, y] = size === 0 ? [0, 1] : [My / size, Mx / size];
  const greatest = resistanceTowards(section, compression, [x, y])?.moment;
  if (greatest === undefined || greatest < 0) return Infinity;
  // Near its squash load, a section that is not symmetric also needs a least moment.
  if (!section.symmetric && size < -(resistanceTowards(section, compression, [-x, -y])?.moment ?? -Infinity))
    return Infinity;
  return size === 0 ? 0 : size / greatest;
}
