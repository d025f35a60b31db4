import type { Layer } from "../../src/beams/model.js";
import { figure } from "../../src/format.js";
import { iSectionProperties, rectangleProperties, type ShapeProperties } from "../../src/sections/shapes.js";
import { numberField, textField, type Field } from "../cells/fields.js";
import { whole } from "../cells/parameters.js";
import { readTable, type Row } from "../cells/table.js";

const size = (least: number, help: string, ...aliases: string[]): Field<number> =>
  numberField("dimension", { help, aliases, plausible: [least, 30_000] });

const columns = {
  E: numberField("stress", {
    help: "Modulus of elasticity.",
    aliases: ["modulus", "módulo", "módulo de elasticidade"],
    plausible: [250, 1_200_000],
  }),
  nu: numberField("ratio", {
    help: "Poisson's ratio: 0.3 for an I-section if not given, otherwise 0.2.",
    aliases: ["ν", "poisson"],
    sign: "notNegative",
    atMost: 0.5,
  }),
  G: numberField("stress", {
    help: "Shear modulus, in place of nu; timber needs it.",
    aliases: ["shear modulus", "módulo transversal"],
    plausible: [10, 500_000],
  }),
  b: size(3, "Width of a rectangle.", "width", "largura"),
  h: size(1, "Overall depth.", "depth", "height", "thickness", "altura", "espessura"),
  bf: size(3, "Flange width of an I-section.", "flange width", "largura da mesa"),
  tf: size(0.3, "Flange thickness of an I-section.", "flange thickness", "espessura da mesa"),
  tw: size(0.3, "Web thickness of an I-section.", "web thickness", "espessura da alma"),
  bf2: size(3, "Width of the bottom flange, if it differs.", "largura da mesa inferior"),
  tf2: size(0.3, "Thickness of the bottom flange, if it differs.", "espessura da mesa inferior"),
  A: numberField("area", { help: "Area. It overrides that of a shape.", aliases: ["area"], plausible: [10, 1e8] }),
  I: numberField("inertia", {
    help: "Second moment about the layer's own centroid. It overrides that of a shape.",
    aliases: ["inertia", "inércia"],
    plausible: [1, 1e16],
  }),
  top: size(0.5, "From the upper face to the centroid: h/2 or the shape's own if not given.", "topo"),
  Av: numberField("area", {
    help: "Shear area: h·tw for an I-section if not given, otherwise 5/6 of the area.",
    aliases: ["shear area", "área de cisalhamento"],
    plausible: [5, 1e8],
  }),
  K: numberField("stress", {
    help: "Slip modulus of the connection below this layer, in N/mm per mm of beam. None if not given.",
    aliases: ["slip modulus", "Kser", "rigidez", "módulo de deslizamento"],
    sign: "notNegative",
    plausible: [0, 1e13],
  }),
  law: textField({ help: "Reserved for nonlinear laws. Leave it blank, or write linear.", aliases: ["lei"] }),
};

const LAYERS = {
  name: "layers",
  help: "A table with a row for each layer, from top to bottom.",
  columns,
  mostRows: 60,
};

type LayerRow = Row<typeof columns>;

export interface Layers {
  layers: Layer[];
  slipModuli: number[];
}

export const layersParameter = whole(
  `${LAYERS.help} Columns: E, the shape (b, h; or h, bf, tf, tw; or A, I, h) and K.`,
  (grid, reading): Layers => {
    const rows = readTable(grid, LAYERS, reading);
    const layers = rows.map((row) => readLayer(row, reading.plausible));
    const last = rows[rows.length - 1];
    if (last.get("K"))
      last.fail(
        "K",
        `${figure(last.require("K"))} MPa joins the bottom layer to nothing. K goes on the row of the layer above its interface.`,
      );
    return { layers, slipModuli: rows.slice(0, -1).map((row) => row.get("K") ?? 0) };
  },
  { schema: LAYERS },
);

function readLayer(row: LayerRow, plausible: boolean): Layer {
  const law = row.get("law");
  if (law !== undefined && law.toLowerCase() !== "linear")
    row.fail("law", `"${law}" is not available: layers are linear elastic.`);
  const isISection = (["bf", "tf", "tw", "bf2", "tf2"] as const).some((key) => row.has(key));
  const modulus = row.require("E");
  if (row.has("G") && row.has("nu")) row.fail("G", "both G and nu are given. Keep one.");
  const shearModulus = row.get("G") ?? modulus / (2 * (1 + (row.get("nu") ?? (isISection ? 0.3 : 0.2))));

  const shape = isISection
    ? readISection(row)
    : row.has("b")
      ? rectangleProperties(row.require("b"), row.require("h", "a rectangle needs it"))
      : undefined;
  const needed = "a layer needs b, h; or h, bf, tf, tw; or A, I, h";
  if (!shape && !row.has("A") && !row.has("I")) row.require("b", needed);
  const depth = row.require("h", needed);
  const area = row.get("A") ?? shape?.area ?? row.require("A", needed);
  const inertia = row.get("I") ?? shape?.inertia ?? row.require("I", needed);
  const top = row.get("top") ?? shape?.top ?? depth / 2;
  if (top >= depth) row.fail("top", `${figure(top)} mm puts the centroid outside a layer ${figure(depth)} mm deep.`);
  // All of the area at the two faces gives the greatest I that there can be. Real shapes are not 100 times below it.
  const share = inertia / (area * top * (depth - top));
  if (plausible && (share > 1 || share < 0.01)) {
    const message = `I = ${figure(inertia)} mm⁴ is implausible with A = ${figure(area)} mm² and h = ${figure(depth)} mm. Are A and I in cm² or cm⁴? If they are right, add the option plausible=off.`;
    row.fail(row.has("I") ? "I" : "A", message);
  }
  const shearArea = row.get("Av") ?? (isISection && shape ? shape.shearArea : (5 / 6) * area);
  return { modulus, shearModulus, area, inertia, depth, top, shearArea };
}

function readISection(row: LayerRow): ShapeProperties {
  if (row.has("b"))
    row.fail("b", "the row has both b, for a rectangle, and the plates of an I-section. Keep one shape.");
  const [depth, width, thickness, webThickness] = (["h", "bf", "tf", "tw"] as const).map((key) =>
    row.require(key, "an I-section needs h, bf, tf and tw"),
  );
  const bottomFlange = { width: row.get("bf2") ?? width, thickness: row.get("tf2") ?? thickness };
  return row.at(undefined, () =>
    iSectionProperties({ depth, webThickness, topFlange: { width, thickness }, bottomFlange }),
  );
}
