import { findRoot } from "../numerics/roots.js";
import { integrate, Resultants } from "./integrate.js";
import { extent, type Point } from "./polygon.js";
import type { ReinforcedSection } from "./reinforced.js";

/** A strain plane at which the section fails, and what it carries there. */
export interface UltimateState {
  /** At the origin; tension is positive. */
  strain: number;
  curvature: number;
  compression: number;
  Mx: number;
  My: number;
}

/** Stands in for "no limit": the neutral axis is then within 0.4 % of the depth from the face. */
const UNLIMITED_STEEL_STRAIN = 1;

/** `ultimateStates` runs from uniform tension at 0 to uniform compression at this value. */
const FULL_COMPRESSION = 3;

/**
 * The failure planes with the face towards `direction` compressed, as a function of one parameter.
 * They pivot on the steel's limit (0 to 1), on the crushed face (1 to 2), and on the uniform limit inside the section (2 to 3).
 */
export function ultimateStates(section: ReinforcedSection, [x, y]: Point): (parameter: number) => UltimateState {
  const { crushingStrain, uniformStrain } = section.materials;
  const steelStrain = Math.min(section.materials.steelStrain, UNLIMITED_STEEL_STRAIN);
  const [bottom, top] = extent(section.corners, x, y);
  const height = top - bottom;
  const steelDepth = top - extent(section.barPositions, x, y)[0];
  const balancedAxis = (steelDepth * crushingStrain) / (crushingStrain + steelStrain);
  const resultants = new Resultants();

  return (parameter) => {
    let faceStrain = -crushingStrain;
    let curvature;
    if (parameter < 1) {
      faceStrain = steelStrain - parameter * (steelStrain + crushingStrain);
      curvature = (steelStrain - faceStrain) / steelDepth;
    } else if (parameter < 2) {
      curvature = crushingStrain / (balancedAxis + (parameter - 1) * (height - balancedAxis));
    } else {
      curvature = ((FULL_COMPRESSION - parameter) * crushingStrain) / height;
      faceStrain = -uniformStrain - curvature * height * (1 - uniformStrain / crushingStrain);
    }
    const strain = faceStrain + curvature * top;
    const { N, Mx, My } = integrate(section, strain, curvature * y, curvature * x, resultants);
    const factor = section.materials.strengthFactor?.(faceStrain + curvature * steelDepth) ?? 1;
    return { strain, curvature, compression: -factor * N, Mx: factor * Mx, My: factor * My };
  };
}

/** The greatest tension, as a negative force, and the greatest compression. */
export function axialRange(section: ReinforcedSection): [least: number, greatest: number] {
  const stateAt = ultimateStates(section, [0, 1]);
  return [stateAt(0).compression, (section.materials.axialCap ?? 1) * stateAt(FULL_COMPRESSION).compression];
}

/** The failure plane that carries an axial force, or undefined where the force alone is too much. */
export function ultimateState(
  section: ReinforcedSection,
  compression: number,
  direction: Point,
): UltimateState | undefined {
  const stateAt = ultimateStates(section, direction);
  const excess = (parameter: number): number => stateAt(parameter).compression - compression;
  const { axialCap } = section.materials;
  if (axialCap && compression > axialCap * stateAt(FULL_COMPRESSION).compression) return undefined;
  const atTwo = excess(2);
  const ends = atTwo < 0 ? [FULL_COMPRESSION] : [1, 0];
  let [from, atFrom] = [2, atTwo];
  for (const to of ends) {
    const atTo = excess(to);
    if (atFrom * atTo <= 0) return stateAt(findRoot(excess, from, to, 1e-11, atFrom, atTo));
    [from, atFrom] = [to, atTo];
  }
  return undefined;
}

export function momentTowards({ Mx, My }: { Mx: number; My: number }, [x, y]: Point): number {
  return Mx * y + My * x;
}
