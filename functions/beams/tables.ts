import type { BeamSolution } from "../../src/beams/exact.js";
import { extremeDeflection, extremeSlip, greatest, momentTrace, turningPoints } from "../../src/beams/extremes.js";
import { recordWarnings } from "../../src/beams/report.js";
import { diagramStates, interactionBounds, layerForces, reactions } from "../../src/beams/results.js";
import { Working } from "../../src/working.js";
import { defineFunction } from "../cells/definition.js";
import { keywordField, numberField } from "../cells/fields.js";
import { scalar } from "../cells/parameters.js";
import {
  summary,
  table,
  withoutNoise,
  type ResultColumn,
  type SummaryRow,
  type TableResult,
} from "../cells/results.js";
import { TIMBER_CONCRETE, TWO_SPANS } from "./examples.js";
import { beamOptions, beamParameters, solve } from "./model.js";

export const BEAM = defineFunction({
  name: "BEAM",
  family: "Layered beams",
  description: "A table of results for a beam whose layers slip on each other: diagram, reactions or summary.",
  parameters: {
    result: scalar(
      keywordField(
        { diagram: ["diagrama"], reactions: ["reações"], summary: ["resumo"] },
        { help: "The table wanted: diagram, reactions or summary." },
      ),
    ),
    ...beamParameters,
  },
  options: {
    ...beamOptions,
    divisions: numberField("ratio", {
      default: 20,
      help: "Equal parts of each span in the diagram.",
      aliases: ["divisões"],
      whole: true,
      atMost: 500,
    }),
  },
  examples: [
    {
      title: "Summary of a joist",
      arguments: { result: "summary", layers: TIMBER_CONCRETE, spans: 4, loads: 1 },
      expect: { value: 7.5599, at: [1, 1], unit: "mm" },
    },
    {
      title: "Reactions of two spans",
      arguments: { result: "reactions", ...TWO_SPANS },
      expect: { value: 150.96, at: [2, 2], unit: "kN" },
    },
    {
      title: "Diagram of a joist",
      sheet: "Beam diagram",
      arguments: { result: "diagram", layers: TIMBER_CONCRETE, spans: 4, loads: 1 },
      options: ["divisions=8"],
      expect: { value: 7.5599, at: [5, 1], unit: "mm" },
    },
  ],
  run(values, context) {
    const solution = solve(values, context);
    switch (values.result) {
      case "diagram":
        return diagram(solution, context.options.get("divisions"));
      case "reactions":
        return table(reactions(solution), [
          ["support", undefined, (_, index) => index + 1],
          ["x", "length", ({ x }) => x],
          ["R", "force", ({ force }) => force],
          ["M", "moment", ({ moment }) => moment],
        ]);
      case "summary":
        return beamSummary(solution);
    }
  },
});

function diagram(solution: BeamSolution, divisions: number): TableResult {
  const rows = diagramStates(solution, divisions).map((point) => ({
    ...point,
    layers: layerForces(solution, point.state),
  }));
  type Column = ResultColumn<(typeof rows)[number]>;
  const columns: Column[] = [
    ["x", "length", ({ x }) => x],
    ["deflection", "dimension", ({ state }) => state.deflection],
    ["M", "moment", ({ state }) => state.moment],
    ["V", "force", ({ state }) => state.shear],
    ...solution.beam.slipModuli.flatMap((modulus, j): Column[] => [
      [`slip ${j + 1}`, "dimension", ({ state }) => state.slips[j]],
      [`shear flow ${j + 1}`, "lineLoad", ({ state }) => modulus * state.slips[j]],
    ]),
    ...solution.beam.layers.flatMap((_, i): Column[] => [
      [`N ${i + 1}`, "force", ({ layers }) => layers[i].force],
      [`M ${i + 1}`, "moment", ({ layers }) => layers[i].moment],
      [`stress top ${i + 1}`, "stress", ({ layers }) => layers[i].topStress],
      [`stress bottom ${i + 1}`, "stress", ({ layers }) => layers[i].bottomStress],
    ]),
  ];
  return table(rows, withoutNoise(rows, columns));
}

function beamSummary(solution: BeamSolution): TableResult {
  const { beam, section } = solution;
  const working = new Working();
  const deflection = extremeDeflection(solution);
  const rows: SummaryRow[] = [
    ["deflection", deflection.value, "dimension"],
    ["x of deflection", deflection.x, "length"],
  ];
  if (beam.layers.length > 1) {
    const { noInteraction, fullInteraction, degree } = interactionBounds(solution, deflection.value);
    if (degree === undefined)
      working.warn("The deflection does not lie between two distinct bounds, so there is no degree of interaction.");
    rows.push(
      ["deflection, no interaction", noInteraction, "dimension"],
      ["deflection, full interaction", fullInteraction, "dimension"],
      ["degree of interaction", degree ?? ""],
    );
  }
  beam.slipModuli.forEach((modulus, j) => {
    const slip = extremeSlip(solution, j);
    rows.push(
      [`slip ${j + 1}`, Math.abs(slip.value), "dimension"],
      [`x of slip ${j + 1}`, slip.x, "length"],
      [`shear flow ${j + 1}`, modulus * Math.abs(slip.value), "lineLoad"],
    );
  });
  const moments = turningPoints(solution, momentTrace);
  const noise = 1e-12 * Math.abs(greatest(moments).value);
  const [highest, lowest] = [1, -1]
    .map((sign) => greatest(moments, (value) => sign * value).value)
    .map((value) => (Math.abs(value) < noise ? 0 : value));
  rows.push(
    ["M max", highest, "moment"],
    ["M min", lowest, "moment"],
    ["EI, no interaction", section.separateStiffness, "flexuralStiffness"],
    ["EI, full interaction", section.fullStiffness, "flexuralStiffness"],
    ["theory", beam.theory],
  );
  recordWarnings(solution, working);
  return summary(rows, working);
}
