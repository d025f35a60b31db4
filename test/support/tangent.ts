/** For each equation: the central difference of a structure's forces along a direction, and its tangent's product with that. */
export function slopesAlong(structure, state, direction, step) {
  const { system } = structure;
  const forces = (share) => {
    const out = new Float64Array(state.length);
    structure.resist(
      state.map((value, i) => value + share * direction[i]),
      out,
    );
    return system.toEquations(out);
  };
  const [ahead, behind] = [forces(step), forces(-step)];
  forces(0);
  structure.addTangent();
  return [...system.matrix.multiply(system.toEquations(direction))].map((tangent, i) => ({
    difference: (ahead[i] - behind[i]) / (2 * step),
    tangent,
  }));
}
