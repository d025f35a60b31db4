import { designColumn } from "../../src/columns/design.js";
import { defineFunction } from "../cells/definition.js";
import { columnOptions, columnParameters, readColumn } from "./inputs.js";

const SLENDER = { b: 400, h: 200, dPrime: 40, fck: 30, le: 4.5, Nd: 900, M1d: 30 };

export const COLUMN_AS = defineFunction({
  name: "COLUMN.AS",
  family: "Concrete columns",
  description: "Total steel area that a slender concrete column needs, in mm², with second-order effects.",
  parameters: columnParameters,
  options: columnOptions,
  examples: [
    {
      title: "Steel in a slender concrete column",
      sheet: "Start",
      arguments: SLENDER,
      expect: { value: 1140, unit: "mm²" },
    },
    {
      title: "Design table: lengths against forces",
      sheet: "Column table",
      arguments: { ...SLENDER, le: [[3], [3.75], [4.5]], Nd: [[700, 900, 1100]] },
      options: ["unit=cm2"],
      expect: { value: 11.4, at: [2, 1], unit: "cm²" },
    },
    {
      title: "The working, line by line",
      sheet: "Column working",
      arguments: SLENDER,
      options: ["axis=h; show=steps"],
      expect: { value: 1140, at: [-1, 4], unit: "mm²" },
    },
  ],
  run: (values, { options, working }) => ({
    value: designColumn(readColumn(values, options), working).steelArea,
    quantity: "area",
  }),
});
