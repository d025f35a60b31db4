export const PORTAL = {
  nodes: [
    ["id", "x [m]", "y [m]", "support"],
    ["A", 0, 0, "fixed"],
    ["B", 0, 4, ""],
    ["C", 8, 4, ""],
    ["D", 8, 0, "fixed"],
  ],
  members: [
    ["id", "from", "to", "section"],
    ["left", "A", "B", "column"],
    ["beam", "B", "C", "girder"],
    ["right", "D", "C", "column"],
  ],
  sections: [
    ["id", "E [GPa]", "h [mm]", "bf [mm]", "tf [mm]", "tw [mm]", "fy [MPa]"],
    ["column", 200, 250, 250, 14, 9, 345],
    ["girder", 200, 400, 180, 14, 9, 345],
  ],
  loads: [
    ["case", "node", "member", "Fx [kN]", "qy [kN/m]"],
    ["dead", "", "beam", "", -25],
    ["wind", "B", "", 40, ""],
  ],
};

export const COMBINED = [
  ["combination", "case", "factor"],
  ["gravity", "dead", 1.4],
  ["storm", "dead", 1.2],
  ["storm", "wind", 1.4],
];
