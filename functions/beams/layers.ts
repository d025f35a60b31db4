import type { Layer } from "../../src/beams/model.js";
import { figure } from "../../src/format.js";
import { iSectionProperties, rectangleProperties } from "../../src/sections/shapes.js";
import { numberField, textField } from "../cells/fields.js";
import { whole } from "../cells/parameters.js";
import { readISection, readModuli, shapeColumns, sizeField } from "../cells/shapes.js";
import { readTable, type Row } from "../cells/table.js";

const columns = {
  ...shapeColumns,
  A: numberField("area", { help: "Area. It overrides that of a shape.", aliases: ["area"], plausible: [10, 1e8] }),
  I: numberField("inertia", {
    help: "Second moment about the layer's own centroid. It overrides that of a shape.",
    aliases: ["inertia", "inércia"],
    plausible: [1, 1e16],
  }),
  top: sizeField(0.5, "From the upper face to the centroid: h/2 or the shape's own if not given.", "topo"),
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
  const plates = readISection(row);
  const { E: modulus, G: shearModulus } = readModuli(row, plates !== undefined);
  const rectangle = row.has("b")
    ? rectangleProperties(row.require("b"), row.require("h", "a rectangle needs it"))
    : undefined;
  const shape = plates ? row.at(undefined, () => iSectionProperties(plates)) : rectangle;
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
  const shearArea = row.get("Av") ?? (plates && shape ? shape.shearArea : (5 / 6) * area);
  return { modulus, shearModulus, area, inertia, depth, top, shearArea };
}
