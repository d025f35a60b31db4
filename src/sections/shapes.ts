import { InputError, requirePositive } from "../errors.js";
import { sum } from "../numerics/arithmetic.js";

/** A section that is symmetric about its vertical axis, bent in that plane. */
export interface ShapeProperties {
  area: number;
  inertia: number;
  depth: number;
  /** From the upper face to the centroid. */
  top: number;
  shearArea: number;
}

export interface ISection {
  depth: number;
  webThickness: number;
  topFlange: Plate;
  bottomFlange: Plate;
}

export interface Plate {
  width: number;
  thickness: number;
}

export function rectangleProperties(width: number, depth: number): ShapeProperties {
  requirePositive({ width, depth });
  return { ...stack([{ width, thickness: depth }]), shearArea: (5 / 6) * width * depth };
}

/** Three plates, with no fillets. The web alone carries the shear. */
export function iSectionProperties({ depth, webThickness, topFlange, bottomFlange }: ISection): ShapeProperties {
  const web = { width: webThickness, thickness: depth - topFlange.thickness - bottomFlange.thickness };
  if (!(web.thickness > 0)) {
    throw new InputError(`the flanges together are as thick as the overall depth h = ${depth} mm. Check h and tf.`);
  }
  if (webThickness > Math.min(topFlange.width, bottomFlange.width)) {
    throw new InputError(`the web (tw = ${webThickness} mm) is wider than a flange. Check tw and bf.`);
  }
  return { ...stack([topFlange, web, bottomFlange]), shearArea: depth * webThickness };
}

function stack(plates: Plate[]): Omit<ShapeProperties, "shearArea"> {
  let depth = 0;
  const parts = plates.map(({ width, thickness }) => {
    depth += thickness;
    return { area: width * thickness, thickness, centre: depth - thickness / 2 };
  });
  const area = sum(parts, (part) => part.area);
  const top = sum(parts, (part) => part.area * part.centre) / area;
  const inertia = sum(parts, (part) => part.area * (part.thickness ** 2 / 12 + (part.centre - top) ** 2));
  return { area, inertia, depth, top };
}
