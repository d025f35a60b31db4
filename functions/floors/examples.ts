import type { Grid } from "../cells/cell.js";

export const WIDE_SLAB: Grid = [
  ["layer", "E [GPa]", "b [mm]", "h [mm]", "bf [mm]", "tf [mm]", "tw [mm]", "K [MPa]"],
  ["slab", 32.4, 3600, 120, "", "", "", 80],
  ["steel", 200, "", 400, 180, 14, 9, ""],
];

/** Two steel beams under a slab that overhangs them, between two walls. */
export const TWO_BEAMS = {
  slabs: [
    ["x1 [m]", "y1 [m]", "x2 [m]", "y2 [m]", "h [mm]", "E [GPa]"],
    [0, 0, 8, 5, 120, 30],
  ],
  beams: [
    ["x1 [m]", "y1 [m]", "x2 [m]", "y2 [m]", "E [GPa]", "h [mm]", "bf [mm]", "tf [mm]", "tw [mm]", "K [MPa]"],
    [0, 1, 8, 1, 200, 400, 180, 14, 9, 500],
    [0, 4, 8, 4, 200, 400, 180, 14, 9, 500],
  ],
  supports: [
    ["type", "x1 [m]", "y1 [m]", "x2 [m]", "y2 [m]"],
    ["simple", 0, 0, 0, 5],
    ["simple", 8, 0, 8, 5],
  ],
  loads: 5,
};
