/** The tables of a concrete building with 6 m bays and 3 m storeys: 20 kN/m on every beam, and 10 kN of wind at each node of one face. */
export function building(bays, storeys, modulus = 30000) {
  const side = bays + 1;
  const nodes = [["id", "x", "y", "z", "support"]];
  const members = [["id", "from", "to", "section"]];
  const loads = [["node", "member", "Fx", "qy"]];
  for (let id = 1; id <= side * side * (storeys + 1); id++) {
    const [i, k, level] = [(id - 1) % side, Math.floor((id - 1) / side) % side, Math.floor((id - 1) / side ** 2)];
    nodes.push([id, 6 * i, 3 * level, 6 * k, level === 0 ? "fixed" : ""]);
    if (level === 0) continue;
    members.push([members.length, id - side * side, id, "column"]);
    if (i === 0) loads.push([id, "", 10, ""]);
    for (const step of [i < bays && 1, k < bays && side].filter(Boolean)) {
      loads.push(["", members.length, "", -20]);
      members.push([members.length, id, id + step, "beam"]);
    }
  }
  const sections = [
    ["id", "E", "G", "b", "h", "J [m4]", "fy"],
    ["column", modulus, 12500, 400, 400, 0.0036053, 30],
    ["beam", modulus, 12500, 200, 500, 0.00099805, 30],
  ];
  return [nodes, members, sections, loads];
}

/** A plane steel frame under gravity and wind, with 6 m bays and 3.5 m storeys. `random` makes its loads uneven. */
export function planeFrame(bays, storeys, random = () => 0.5) {
  const id = (line, level) => 1 + line + level * (bays + 1);
  const nodes = [["id", "x", "y", "support"]];
  const members = [["id", "from", "to", "section"]];
  const loads = [["node", "Fx", "member", "qy"]];
  for (let level = 0; level <= storeys; level++) {
    for (let line = 0; line <= bays; line++) {
      nodes.push([id(line, level), 6 * line, 3.5 * level, level ? "" : "fixed"]);
      if (level) members.push([members.length, id(line, level - 1), id(line, level), "column"]);
      if (!level || !line) continue;
      loads.push(["", "", members.length, -60 * random() - 1]);
      members.push([members.length, id(line - 1, level), id(line, level), "beam"]);
    }
    if (level) loads.push([id(0, level), 50 * random(), "", ""]);
  }
  const sections = [
    ["id", "E", "h", "bf", "tf", "tw", "fy"],
    ["column", 200000, 360, 300, 22, 13, 345],
    ["beam", 200000, 400, 180, 13, 8, 345],
  ];
  return [nodes, members, sections, loads];
}
