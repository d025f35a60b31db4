import type { Working } from "../../working.js";
import type { Pair } from "../member.js";
import type { ColumnSection } from "../sections.js";
import type { Situation } from "../situations.js";

/** What a situation asks of the section, second-order effects included. */
export interface Demand {
  /** The total moments in the planes of h and b, at each section that may govern. */
  moments: Pair<number>[];
  /** The greatest second-order eccentricity in each plane. */
  deflection: Pair<number>;
}

export interface Method {
  /** It integrates along the column, and so takes no waiver of second-order effects for a short one. */
  exact: boolean;
  /** Undefined where the column has no stable equilibrium. Throws where the method does not apply. */
  demand(situation: Situation, section: ColumnSection, working?: Working): Demand | undefined;
}
