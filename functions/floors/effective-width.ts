import type { Flange } from "../../src/codes/flange.js";
import { attempt, InputError, isRefusal } from "../../src/errors.js";
import { effectiveWidthByCode, validateFlange, WIDTH_CODES } from "../../src/floors/effective-width.js";
import { layerTables } from "../beams/layer-tables.js";
import { layersParameter, readLayers } from "../beams/layers.js";
import { spanLimits } from "../beams/model.js";
import { defineFunction } from "../cells/definition.js";
import { keywordField, numberField } from "../cells/fields.js";
import { optional, scalar } from "../cells/parameters.js";
import { table, type TableResult } from "../cells/results.js";
import { WIDE_SLAB } from "./examples.js";
import { analysedRows, analyseSpan, spanOptions, type WidthRow } from "./span.js";

const METHODS = {
  NBR8800: ["NBR8800:2008"],
  EC4: ["Eurocode 4", "Eurocódigo 4", "EN1994", "EN1994-1-1"],
  AISC: ["AISC360"],
  AASHTO: ["AASHTO LRFD"],
  NBR6118: ["NBR6118:2014", "NBR6118:2023"],
  EC2: ["Eurocode 2", "Eurocódigo 2", "EN1992", "EN1992-1-1"],
  ACI: ["ACI318", "ACI318-19"],
  stress: ["tensão"],
  force: ["força"],
  deflection: ["flecha"],
  profile: ["perfil"],
  compare: ["comparar", "comparação"],
};

const POSITIONS = {
  simple: ["simples", "biapoiada", "biapoiado"],
  end: ["extremo", "extremidade", "externo"],
  inner: ["interior", "interno", "intermediário"],
  support: ["apoio"],
  cantilever: ["balanço"],
};

export const EFFECTIVEWIDTH = defineFunction({
  name: "EFFECTIVEWIDTH",
  family: "Effective width",
  description:
    "Total effective width of the slab over a beam, in m, by a design code or a plate analysis, or by all of them side by side.",
  parameters: {
    method: scalar(
      keywordField(METHODS, {
        help: "NBR8800, EC4, AISC or AASHTO for composite beams; NBR6118, EC2 or ACI for concrete T-beams; stress, force or deflection by analysis; profile for the stresses across the slab; or compare.",
      }),
    ),
    span: scalar(numberField("length", { help: "The span in m; for ACI, the clear span.", plausible: spanLimits })),
    spacing: scalar(numberField("length", { help: "Distance between beam axes, in m.", plausible: [0.05, 50] })),
    layers: optional({
      ...layersParameter,
      help: "A table of layers, as for DEFLECTION: for an analysis, the slab with its connection, and the beam. The depth of its first layer serves as hf.",
    }),
  },
  options: {
    position: keywordField(POSITIONS, {
      default: "simple",
      aliases: ["posição"],
      help: "A simple span; an end or inner span of a continuous beam; over a support; or a cantilever.",
    }),
    span2: numberField("length", {
      help: "The span across the support, or behind the cantilever.",
      aliases: ["vão2"],
      plausible: spanLimits,
    }),
    edge: numberField("length", {
      help: "For an edge beam: from its axis to the slab's free edge.",
      aliases: ["borda"],
      sign: "notNegative",
      plausible: [0, 25],
    }),
    bw: numberField("dimension", {
      help: "Width of the web. The concrete codes need it.",
      aliases: ["largura da alma"],
      plausible: [40, 10_000],
    }),
    hf: numberField("dimension", {
      help: "Thickness of the slab. ACI needs it.",
      aliases: ["espessura da laje"],
      plausible: [25, 3000],
    }),
    b0: numberField("dimension", {
      help: "Distance between the outer studs, for EC4. Zero if not given.",
      sign: "notNegative",
      plausible: [5, 10_000],
    }),
    ...spanOptions,
  },
  tables: layerTables,
  mayBeSlow: true,
  examples: [
    {
      title: "Effective width of a composite beam",
      sheet: "Start",
      arguments: { method: "NBR8800", span: 9, spacing: 3 },
      expect: { value: 2.25, unit: "m" },
    },
    {
      title: "Every code, for an inner span",
      sheet: "Widths by code",
      arguments: { method: "compare", span: 9, spacing: 3 },
      options: ["position=inner; bw=300; hf=200"],
      expect: { value: 2.1, at: [6, 1], unit: "m" },
    },
    {
      title: "By the stress at the top of the slab",
      arguments: { method: "stress", span: 6, spacing: 3.6, layers: WIDE_SLAB },
      expect: { value: 3.35, unit: "m" },
    },
  ],
  run({ method, span, spacing, layers }, context) {
    const { options, working } = context;
    const flange: Flange = {
      span,
      spacing,
      position: options.get("position"),
      span2: options.get("span2"),
      edge: options.get("edge"),
      webWidth: options.get("bw"),
      slabThickness: options.get("hf") ?? (layers && readLayers(layers, options).layers[0].depth),
      studSpread: options.get("b0"),
    };
    switch (method) {
      case "compare":
        return compare(flange, layers?.length === 2 ? analysedRows(flange, layers, context) : []);
      case "profile":
        return table(analyseSpan(flange, layers, context).profile(), [
          ["y", "length", ({ y }) => y],
          ["stress top", "stress", ({ top }) => top],
          ["stress bottom", "stress", ({ bottom }) => bottom],
          ["N", "lineLoad", ({ force }) => force],
        ]);
      case "stress":
      case "force":
      case "deflection":
        return { value: analyseSpan(flange, layers, context).width(method, working), quantity: "length" };
      default:
        return { value: effectiveWidthByCode(method, flange, working).width, quantity: "length" };
    }
  },
});

/** A code that lacks an input is left out; one whose rule does not reach this beam says why. */
function compare(flange: Flange, analysed: WidthRow[]): TableResult {
  validateFlange(flange);
  const byCode = WIDTH_CODES.flatMap((method): WidthRow | never[] => {
    const outcome = attempt(() => effectiveWidthByCode(method, flange));
    if (outcome instanceof InputError) return [];
    return isRefusal(outcome)
      ? { method, note: outcome.message }
      : { method, ...outcome, note: method === "ACI" ? "The span is taken as the clear span." : "" };
  });
  return table(
    [...byCode, ...analysed],
    [
      ["method", undefined, ({ method }) => method],
      ["width", "length", ({ width }) => width],
      ["governed by", undefined, ({ governedBy }) => governedBy],
      ["reference", undefined, ({ reference }) => reference],
      ["note", undefined, ({ note }) => note],
    ],
  );
}
