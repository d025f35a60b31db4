import { extent, type Point } from "./polygon.js";
import type { ReinforcedSection } from "./reinforced.js";

/** A strain plane as an engineer reads it. Strains are positive in tension. */
export interface StrainState {
  faceStrain: number;
  /** In the bar furthest from the compressed face. */
  steelStrain: number;
  /** From the compressed face; undefined under uniform strain. */
  neutralAxis: number | undefined;
  /** The strain domain of NBR 6118 (17.2.2) in which that neutral axis lies. */
  domain: "1" | "2" | "3" | "4" | "4a" | "5";
  /** Against the limits of the materials: 1 at failure. */
  usage: number;
}

export function strainState(
  { corners, barPositions, materials }: ReinforcedSection,
  strain: number,
  curvature: number,
  [x, y]: Point,
): StrainState {
  const { crushingStrain, uniformStrain, steelStrain: steelLimit, steel } = materials;
  const [bottom, top] = extent(corners, x, y);
  const faceStrain = strain - curvature * top;
  const steelStrain = strain - curvature * extent(barPositions, x, y)[0];
  const pivotStrain = faceStrain + curvature * (top - bottom) * (1 - uniformStrain / crushingStrain);
  // The steel's strain if this neutral axis were kept until the face crushed.
  const atCrushing = (steelStrain * crushingStrain) / -faceStrain;
  let domain: StrainState["domain"];
  if (faceStrain >= 0) domain = "1";
  else if (atCrushing > steelLimit * (1 + 1e-9)) domain = "2";
  else if (atCrushing >= steel.yieldStrain * (1 - 1e-9)) domain = "3";
  else if (steelStrain >= 0) domain = "4";
  else domain = strain - curvature * bottom >= 0 ? "4a" : "5";
  return {
    faceStrain,
    steelStrain,
    neutralAxis: curvature > 1e-9 * Math.abs(faceStrain / (top - bottom)) ? -faceStrain / curvature : undefined,
    domain,
    usage: Math.max(-faceStrain / crushingStrain, -pivotStrain / uniformStrain, steelStrain / steelLimit),
  };
}
