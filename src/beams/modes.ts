import { sum } from "../numerics/arithmetic.js";
import { gradedEigenpairs } from "../numerics/jacobi.js";
import type { Layer } from "./model.js";

/**
 * One independent way in which the interfaces slip. Its amplitudes obey σ′ = φ − M and φ′ = α²·σ,
 * where M is the bending moment on the whole beam. The slips are Σ slip·σ, and the compression
 * gathered above each interface is Σ force·φ.
 */
export interface SlipMode {
  /** α, in 1/mm: the rate at which a disturbance dies away along the beam. */
  decay: number;
  /** What the mode adds to 1/EI when it is unconnected. */
  flexibility: number;
  slip: number[];
  force: number[];
}

export interface LayeredSection {
  /** ΣEI of the layers bending apart, and EI with no slip. */
  separateStiffness: number;
  fullStiffness: number;
  shearStiffness: number;
  /** Between the centroids on either side of each interface. */
  leverArms: number[];
}

export function layeredSection(layers: readonly Layer[]): LayeredSection {
  const leverArms = layers
    .slice(1)
    .map((layer, i) => layers[i].depth - layers[i].top + (layers[i].gap ?? 0) + layer.top);
  const levels = [0];
  for (const arm of leverArms) levels.push(levels[levels.length - 1] + arm);
  const axial = layers.map((layer) => layer.modulus * layer.area);
  const centroid = sum(axial, (stiffness, i) => stiffness * levels[i]) / sum(axial, (stiffness) => stiffness);
  const separateStiffness = sum(layers, (layer) => layer.modulus * layer.inertia);
  return {
    separateStiffness,
    fullStiffness: separateStiffness + sum(axial, (stiffness, i) => stiffness * (levels[i] - centroid) ** 2),
    shearStiffness: sum(layers, (layer) => layer.shearModulus * layer.shearArea),
    leverArms,
  };
}

/**
 * No connection is taken as the limit of a vanishing one, far below rounding error. That also settles where
 * a loose layer lies along the beam: its mean slip is zero.
 */
const VANISHING_SLIP_MODULUS = 1e-40;

/**
 * Uncouples the slip equations (Silva 2010, eq. 4.24). With F the compression above each interface they read
 * s′ = B·F − d·M/EI₀ and F′ = K·s. B is symmetric, so √K·B·√K has real modes for any stiffnesses.
 */
export function slipModes(
  layers: readonly Layer[],
  slipModuli: readonly number[],
  section: LayeredSection,
): SlipMode[] {
  const { leverArms, separateStiffness } = section;
  const roots = slipModuli.map((modulus) => Math.sqrt(Math.max(modulus, VANISHING_SLIP_MODULUS)));
  const stretch = layers.map((layer) => 1 / (layer.modulus * layer.area));
  const compliance = (i: number, j: number): number => {
    const bending = (leverArms[i] * leverArms[j]) / separateStiffness;
    if (i === j) return bending + stretch[i] + stretch[i + 1];
    return Math.abs(i - j) === 1 ? bending - stretch[Math.max(i, j)] : bending;
  };
  const matrix = roots.map((row, i) => roots.map((column, j) => row * column * compliance(i, j)));
  return gradedEigenpairs(matrix).map(({ value, vector }) => {
    const drive = sum(vector, (part, j) => part * roots[j] * leverArms[j]) / separateStiffness;
    return {
      decay: Math.sqrt(value),
      flexibility: drive ** 2 / value,
      slip: vector.map((part, j) => (part * drive) / roots[j]),
      force: vector.map((part, j) => (part * drive * roots[j]) / value),
    };
  });
}
