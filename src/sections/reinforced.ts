import type { ElasticPlastic } from "../materials/elastic-plastic.js";
import type { Law } from "../materials/law.js";
import type { ConcreteShape } from "./concrete-shape.js";
import type { Bar, Section } from "./integrate.js";
import type { Point } from "./polygon.js";

/** A code's laws for reinforced concrete, and the strains (as magnitudes) at which it deems a section to fail. */
export interface Materials {
  concrete: Law;
  steel: ElasticPlastic;
  /** At the compressed face in bending. */
  crushingStrain: number;
  /** Under uniform compression. */
  uniformStrain: number;
  /** In the most stretched bar. Infinity where the code sets no limit. */
  steelStrain: number;
  barsDisplaceConcrete?: boolean;
  /** A factor on the whole resistance, by the strain in the most stretched bar. */
  strengthFactor?(steelStrain: number): number;
  /** The share of the squash load that may be used. */
  axialCap?: number;
}

/** A code's materials for one concrete and one steel. */
export interface DesignLaws {
  fcd: number;
  fyd: number;
  resistance: Materials;
  deformation: Materials;
  /** γf3: deformations are found under the actions divided by it, and the moments then multiplied by it. */
  actionFactor: number;
  /** Of the two moment-curvature curves. A code that has only a stress block has none. */
  names?: { resistance: string; deformation: string };
}

export interface ReinforcedSection extends Section {
  materials: Materials;
  symmetric: boolean;
  corners: readonly Point[];
  barPositions: readonly Point[];
}

export function reinforce(shape: ConcreteShape, steelArea: number, materials: Materials): ReinforcedSection {
  const bars = (area: number, law: Law): Bar[] => shape.bars.map(({ at, share }) => ({ at, area: share * area, law }));
  const steel = bars(steelArea, materials.steel);
  return {
    regions: [{ rings: shape.rings, law: materials.concrete }],
    bars: materials.barsDisplaceConcrete ? [...steel, ...bars(-steelArea, materials.concrete)] : steel,
    symmetric: shape.symmetric,
    materials,
    corners: shape.rings[0],
    barPositions: shape.bars.map((bar) => bar.at),
  };
}
