import type { Law } from "../materials/law.js";
import type { ConcreteShape } from "./concrete-shape.js";
import type { Section } from "./integrate.js";
import type { Point } from "./polygon.js";

/** A code's laws for reinforced concrete, and the strains (as magnitudes) at which it deems a section to fail. */
export interface Materials {
  concrete: Law;
  steel: Law;
  /** At the compressed face in bending. */
  crushingStrain: number;
  /** Under uniform compression. */
  uniformStrain: number;
  /** In the most stretched bar. Infinity where the code sets no limit. */
  steelStrain: number;
}

export interface ReinforcedSection extends Section {
  materials: Materials;
  corners: readonly Point[];
  barPositions: readonly Point[];
}

export function reinforce(shape: ConcreteShape, steelArea: number, materials: Materials): ReinforcedSection {
  return {
    regions: [{ rings: shape.rings, law: materials.concrete }],
    bars: shape.bars.map(({ at, share }) => ({ at, area: share * steelArea, law: materials.steel })),
    materials,
    corners: shape.rings[0],
    barPositions: shape.bars.map((bar) => bar.at),
  };
}
