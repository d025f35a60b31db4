import { layerTables } from "../beams/layer-tables.js";
import { layersParameter } from "../beams/layers.js";
import { spanLimits } from "../beams/model.js";
import { defineLazyFunction } from "../cells/definition.js";
import { keywordField, numberField } from "../cells/fields.js";
import { optional, scalar } from "../cells/parameters.js";
import { WIDE_SLAB } from "./examples.js";
import { sheetFields } from "./slabs.js";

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

export const widthParameters = {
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
};

export const spanOptions = {
  slab: keywordField(
    { isolated: ["isolada"], continuous: ["contínua"] },
    {
      default: "isolated",
      aliases: ["laje"],
      help: "For an analysis: the slab's long edges are free, or are planes of symmetry.",
    },
  ),
  load: keywordField(
    { line: ["linha"], area: ["uniform", "uniforme"], patch: ["parcial"] },
    {
      default: "line",
      aliases: ["carga"],
      help: "For an analysis: on the beam, on the whole slab, or on a length of the beam at midspan.",
    },
  ),
  patch: numberField("length", {
    help: "The loaded length, for load=patch.",
    aliases: ["trecho"],
    plausible: [0.02, 300],
  }),
  analysis: keywordField(
    { linear: [], nonlinear: ["não linear"] },
    {
      default: "linear",
      aliases: ["análise"],
      help: "nonlinear follows the layers' laws, to option q or option level.",
    },
  ),
  q: numberField("lineLoad", {
    help: "The load in a nonlinear analysis, per loaded length of beam.",
    plausible: [0.01, 100_000],
  }),
  level: numberField("ratio", {
    help: "That load as a share of the ultimate one, in place of q.",
    aliases: ["nível"],
    atMost: 1,
  }),
  ...sheetFields,
};

export const widthOptions = {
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
};

export const EFFECTIVEWIDTH = defineLazyFunction({
  name: "EFFECTIVEWIDTH",
  family: "Effective width",
  description:
    "Total effective width of the slab over a beam, in m, by a design code or a plate analysis, or by all of them side by side.",
  parameters: widthParameters,
  options: widthOptions,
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
  load: async () => (await import(/* webpackChunkName: "widths" */ "./run-width.js")).runWidth,
});
