// The elements of Silva (2010) chapter 3, and Tramo's own, as degrees of one element.
import { gaussRule, LOBATTO, type GaussRule } from "../../numerics/quadrature.js";

export interface ElementKind {
  /** The degrees of the polynomials. With no rotation of its own, the deflection has a continuous slope, which is the rotation. */
  axial: number;
  deflection: number;
  rotation?: number;
  /** Gauss points for shear. As few as the rotation's degree gives the assumed shear strain of Silva's 3.5. */
  shearPoints?: number;
  sectionRule: GaussRule;
  interfaceRule: GaussRule;
}

const GAUSS = { sectionRule: gaussRule(4), interfaceRule: gaussRule(4) };

export const ELEMENTS: Record<ElementName, ElementKind> = {
  IELC: { axial: 1, deflection: 3, ...GAUSS },
  IEQC: { axial: 2, deflection: 3, ...GAUSS },
  ITL: { axial: 1, deflection: 1, rotation: 1, shearPoints: 2, ...GAUSS },
  "ITL*": { axial: 1, deflection: 1, rotation: 1, shearPoints: 1, ...GAUSS },
  ITLQ: { axial: 1, deflection: 2, rotation: 1, shearPoints: 2, ...GAUSS },
  ITQ: { axial: 2, deflection: 2, rotation: 2, shearPoints: 3, ...GAUSS },
  "ITQ*": { axial: 2, deflection: 2, rotation: 2, shearPoints: 2, ...GAUSS },
};

export type ElementName = "IELC" | "IEQC" | "ITL" | "ITL*" | "ITLQ" | "ITQ" | "ITQ*";

/**
 * Every term of the slip and of the shear strain is quartic, so neither locks. With as many Lobatto points as the curvature
 * has terms, the sections there are in exact equilibrium, and one lies at each node, where the moment peaks.
 */
export function defaultElement(shear: boolean): ElementKind {
  const euler = { axial: 4, deflection: 5, sectionRule: LOBATTO[4], interfaceRule: LOBATTO[5] };
  return shear ? { ...euler, rotation: 4, shearPoints: 5 } : euler;
}
