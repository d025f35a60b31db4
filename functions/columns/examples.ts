export const SECTION = { b: 400, h: 200, dPrime: 40, fck: 30 };

export const SLENDER = { ...SECTION, le: 4.5, Nd: 900, M1d: 30 };

/** Bastos (2017), example 15.2.1. */
export const BASTOS = { b: 500, h: 200, dPrime: 40, fck: 20, le: 2.8, Nd: 1100, M1d: 0, As: 1200 };

/** Kettermann (2001), the first column of chapter 4. */
export const KETTERMANN = { b: 300, h: 300, dPrime: 33, fck: 20, le: 6.94, Nd: 1000, As: 1500 };

export const L_SECTION = [
  [
    ["vertex", "x [mm]", "y [mm]"],
    [1, 0, 0],
    [2, 500, 0],
    [3, 500, 200],
    [4, 200, 200],
    [5, 200, 500],
    [6, 0, 500],
  ],
  [
    ["x [mm]", "y [mm]", "diameter [mm]"],
    [40, 40, 16],
    [460, 40, 16],
    [460, 160, 16],
    [160, 160, 16],
    [160, 460, 16],
    [40, 460, 16],
  ],
];
