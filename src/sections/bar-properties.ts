// What a frame member needs of a rectangle or an I-section. The depth lies along local y, so Iz resists bending in its plane.
import { clamp, sum } from "../numerics/arithmetic.js";
import { iSectionProperties, platesOf, type ISection } from "./shapes.js";

export interface BarProperties {
  A: number;
  Iz: number;
  Iy: number;
  J: number;
  /** The plastic moduli in bending, and the plastic torque over the yield stress in shear. */
  Zz: number;
  Zy: number;
  Zt: number;
}

export function rectangularBar(b: number, h: number): BarProperties {
  const [long, short] = b > h ? [b, h] : [h, b];
  const aspect = short / long;
  return {
    A: b * h,
    Iz: (b * h ** 3) / 12,
    Iy: (h * b ** 3) / 12,
    // Roark's form of Saint-Venant's series, within 0.5 % of it.
    J: long * short ** 3 * (1 / 3 - 0.21 * aspect * (1 - aspect ** 4 / 12)),
    Zz: (b * h * h) / 4,
    Zy: (h * b * b) / 4,
    Zt: (short * short * (3 * long - short)) / 6,
  };
}

/** Three thin plates, with no fillets and no warping. */
export function iSectionBar(section: ISection): BarProperties {
  const { area, inertia } = iSectionProperties(section);
  const plates = platesOf(section);
  const thin = (power: number): number =>
    sum(plates, ({ width, thickness }) => Math.max(width, thickness) * Math.min(width, thickness) ** power) / power;
  // The plastic neutral axis halves the area.
  let above = 0;
  let top = 0;
  let Zz = 0;
  for (const { width, thickness } of plates) {
    const compressed = clamp((area / 2 - above) / width, 0, thickness);
    Zz +=
      width * ((thickness - compressed) * (top + (compressed + thickness) / 2) - compressed * (top + compressed / 2));
    above += width * thickness;
    top += thickness;
  }
  const across = (power: number): number => sum(plates, ({ width, thickness }) => thickness * width ** power);
  return { A: area, Iz: inertia, Iy: across(3) / 12, J: thin(3), Zz, Zy: across(2) / 4, Zt: thin(2) };
}
