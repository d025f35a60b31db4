import { effectiveWidth as AASHTO } from "../codes/aashto/effective-width.js";
import { effectiveWidth as ACI } from "../codes/aci318/effective-width.js";
import { effectiveWidth as AISC } from "../codes/aisc360/effective-width.js";
import { effectiveWidth as EC2 } from "../codes/en1992/effective-width.js";
import { effectiveWidth as EC4 } from "../codes/en1994/effective-width.js";
import type { EffectiveWidth, Flange } from "../codes/flange.js";
import { effectiveWidth as NBR6118 } from "../codes/nbr6118/effective-width.js";
import { effectiveWidth as NBR8800 } from "../codes/nbr8800/effective-width.js";
import { InputError, requireNotNegative, requirePositive } from "../errors.js";
import type { Working } from "../working.js";

const RULES = { NBR8800, EC4, AISC, AASHTO, NBR6118, EC2, ACI };

export type WidthCode = keyof typeof RULES;
export const WIDTH_CODES = Object.keys(RULES) as WidthCode[];

export function effectiveWidthByCode(code: WidthCode, flange: Flange, working?: Working): EffectiveWidth {
  validateFlange(flange);
  const data = [
    ["L", "Span", flange.span, "length"],
    ["L2", "Adjoining span", flange.span2, "length"],
    ["s", "Spacing between beam axes", flange.spacing, "length"],
    ["edge", "From the beam's axis to the slab's edge", flange.edge, "length"],
    ["bw", "Width of the web", flange.webWidth, "dimension"],
    ["hf", "Thickness of the slab", flange.slabThickness, "dimension"],
    ["b0", "Distance between the outer studs", flange.studSpread, "dimension"],
  ] as const;
  for (const [symbol, description, value, quantity] of data) {
    if (value !== undefined) working?.state(symbol, description, value, quantity);
  }
  return RULES[code](flange, working);
}

export function validateFlange({
  span,
  spacing,
  position,
  span2,
  edge = 0,
  webWidth = 0,
  slabThickness = 0,
  studSpread = 0,
}: Flange): void {
  requirePositive({ span, spacing, span2: span2 ?? span });
  requireNotNegative({ edge, bw: webWidth, hf: slabThickness, b0: studSpread });
  if (span2 !== undefined && position === "simple") {
    throw new InputError(
      "Option span2 is given, but the position is a simple span. Set position to end, inner, support or cantilever.",
    );
  }
  for (const [name, width] of Object.entries({ bw: webWidth, b0: studSpread })) {
    if (width > spacing)
      throw new InputError(`${name} = ${width} mm is more than the spacing of ${spacing / 1000} m. Check both.`);
  }
}
