import type { Grid } from "../cells/cell.js";

/** The timber-concrete beam of Girhammar and Gopu (1993), as in Silva (2010) table 3.2. */
export const TIMBER_CONCRETE: Grid = [
  ["layer", "E [MPa]", "b [mm]", "h [mm]", "K [MPa]"],
  ["concrete", 12000, 300, 50, 50],
  ["timber", 8000, 50, 150, ""],
];

export const STEEL_CONCRETE: Grid = [
  ["layer", "E [GPa]", "b [mm]", "h [mm]", "bf [mm]", "tf [mm]", "tw [mm]", "K [MPa]"],
  ["slab", 32.4, 1500, 120, "", "", "", 200],
  ["steel", 200, "", 400, 180, 14, 9, ""],
];

export const TWO_SPANS = {
  layers: STEEL_CONCRETE,
  spans: [[8, 6]],
  loads: [
    ["type", "value", "x [m]"],
    ["uniform", 12, ""],
    ["point", 80, 3],
  ],
};

/** A slab of parabola-rectangle concrete on a yielding I-beam, joined by studs that follow Ollgaard's law. */
export const STUDDED: Grid = [
  [
    "law",
    "E [MPa]",
    "fc [MPa]",
    "fy [MPa]",
    "b [mm]",
    "h [mm]",
    "bf [mm]",
    "tf [mm]",
    "tw [mm]",
    "Fmax [kN/m]",
    "beta [1/mm]",
    "alpha",
  ],
  ["parabola", 30000, 30, "", 1500, 120, "", "", "", 500, 0.7, 0.56],
  ["steel", 200000, "", 345, "", 400, 180, 14, 9, "", "", ""],
];
