import { solveBeam, type BeamSolution } from "../../src/beams/exact.js";
import { beamLength, type BeamEnd } from "../../src/beams/model.js";
import type { Context } from "../cells/definition.js";
import { keywordField, numberField } from "../cells/fields.js";
import { list, type Arguments } from "../cells/parameters.js";
import { layersParameter } from "./layers.js";
import { loadsParameter } from "./loads.js";

export const spanLimits = [0.05, 300] as const;

export const beamParameters = {
  layers: layersParameter,
  spans: list(
    numberField("length", { help: "The span in m, or a row or column of spans.", plausible: spanLimits }),
    200,
  ),
  loads: loadsParameter,
};

const ENDS: Record<BeamEnd, string[]> = {
  pinned: ["simple", "roller", "apoio", "apoiado", "apoiada", "rotulado", "rótula", "articulado", "simples"],
  fixed: ["clamped", "engaste", "engastado", "engastada"],
  free: ["livre", "balanço"],
};

export const beamOptions = {
  left: keywordField(ENDS, {
    default: "pinned",
    aliases: ["esquerda"],
    help: "The left end. pinned holds the deflection only; fixed also stops rotation and slip.",
  }),
  right: keywordField(ENDS, { default: "pinned", aliases: ["direita"], help: "The right end." }),
  theory: keywordField(
    { euler: ["euler-bernoulli", "bernoulli"], timoshenko: [] },
    {
      default: "euler",
      aliases: ["teoria"],
      help: "timoshenko adds shear deformation, with one rotation for all layers.",
    },
  ),
  analysis: keywordField(
    { linear: [] },
    { default: "linear", aliases: ["análise"], help: "Elastic layers and connections." },
  ),
};

export function solve(
  { layers, spans, loads }: Arguments<typeof beamParameters>,
  { options, once }: Context<typeof beamOptions>,
): BeamSolution {
  return once(() =>
    solveBeam({
      ...layers,
      spans,
      loads: loads(beamLength(spans), layers.layers.length),
      left: options.get("left"),
      right: options.get("right"),
      theory: options.get("theory"),
    }),
  );
}
