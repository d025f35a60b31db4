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
