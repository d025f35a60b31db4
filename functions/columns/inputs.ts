import { uniformBending } from "../../src/columns/first-order.js";
import type { Column, ColumnCode } from "../../src/columns/model.js";
import { rectangularShape } from "../../src/sections/concrete-shape.js";
import { keywordField, numberField, switchField } from "../cells/fields.js";
import type { Options } from "../cells/options.js";
import { scalar, type Arguments } from "../cells/parameters.js";

const SIDE = [50, 20_000] as const;
const LENGTH = [0.05, 150] as const;

export const columnParameters = {
  b: scalar(numberField("dimension", { help: "Width across the plane of bending, in mm.", plausible: SIDE })),
  h: scalar(numberField("dimension", { help: "Depth in the plane of bending, in mm.", plausible: SIDE })),
  dPrime: scalar(
    numberField("dimension", { help: "From the face to the centre of the bars, in mm.", plausible: [10, 1000] }),
  ),
  fck: scalar(numberField("stress", { help: "Characteristic strength of the concrete, in MPa.", plausible: [9, 140] })),
  le: scalar(numberField("length", { help: "Buckling length, in m.", sign: "notNegative", plausible: LENGTH })),
  Nd: scalar(
    numberField("force", {
      help: "Design axial force, in kN; compression is positive.",
      sign: "notNegative",
      blankIsZero: true,
      plausible: [0, 500_000],
    }),
  ),
  M1d: scalar(
    numberField("moment", {
      help: "Design first-order moment, in kN·m.",
      sign: "any",
      blankIsZero: true,
      plausible: [0, 1e6],
    }),
  ),
};

const CODES: Record<ColumnCode, string[]> = {
  "NBR6118:2023": ["NBR6118"],
  "NBR6118:2014": [],
  "NBR6118:2000": [],
  "NB1:1978": ["NB-1/78", "NB1:78", "NBR6118:1978"],
};

export const columnOptions = {
  code: keywordField(CODES, { default: "NBR6118:2023", aliases: ["norma"], help: "The design code." }),
  method: keywordField({ general: ["geral"] }, { aliases: ["método"], help: "The second-order method." }),
  provisions: switchField({
    default: "on",
    aliases: ["disposições", "prescrições"],
    help: "off is the analysis alone, without the code's minimum moment, imperfection, factors and limits.",
  }),
  fyk: numberField("stress", {
    default: 500,
    help: "Characteristic yield strength of the steel.",
    plausible: [150, 1000],
  }),
  creep: numberField("ratio", {
    help: "The creep coefficient φ.",
    aliases: ["fluência"],
    sign: "notNegative",
    plausible: [0, 8],
  }),
  sustained: numberField("ratio", {
    help: "The quasi-permanent share of the design actions: 1/1.4 if not given.",
    aliases: ["permanente"],
    sign: "notNegative",
    atMost: 1,
  }),
  axis: keywordField(
    { both: ["ambos"], h: [] },
    { default: "both", aliases: ["eixo"], help: "h skips the design of the other plane for its minimum moment." },
  ),
  le2: numberField("length", {
    help: "Buckling length in the other plane: le if not given.",
    sign: "notNegative",
    plausible: LENGTH,
  }),
};

export function readColumn(
  { b, h, dPrime, fck, le, Nd, M1d }: Arguments<typeof columnParameters>,
  options: Options<typeof columnOptions>,
): Column {
  return {
    shape: rectangularShape(b, h, dPrime),
    fck,
    code: options.get("code"),
    method: options.get("method"),
    provisions: options.get("provisions") === "on",
    fyk: options.get("fyk"),
    axialForce: Nd,
    support: "pinned",
    bending: { h: uniformBending(le, M1d), b: uniformBending(options.get("le2") ?? le, 0) },
    bothPlanes: options.get("axis") === "both",
    creep: options.get("creep"),
    sustained: options.get("sustained"),
  };
}
