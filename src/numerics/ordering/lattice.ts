/**
 * Nested dissection of nodes on a lattice whose elements span two steps each way, so that every even line is a separator.
 * It takes a small part of the time of a search on the graph.
 */
export function latticeOrder(positions: readonly (readonly [i: number, j: number])[]): number[] {
  const order: number[] = [];
  const dissect = (nodes: number[]): void => {
    const [least, greatest] = [
      [Infinity, Infinity],
      [-Infinity, -Infinity],
    ];
    for (const node of nodes) {
      for (let axis = 0; axis < 2; axis++) {
        least[axis] = Math.min(least[axis], positions[node][axis]);
        greatest[axis] = Math.max(greatest[axis], positions[node][axis]);
      }
    }
    const axis = greatest[0] - least[0] >= greatest[1] - least[1] ? 0 : 1;
    let rest = nodes;
    if (greatest[axis] - least[axis] >= 2) {
      const cut = 2 * Math.round((least[axis] + greatest[axis]) / 4);
      dissect(nodes.filter((node) => positions[node][axis] < cut));
      dissect(nodes.filter((node) => positions[node][axis] > cut));
      rest = nodes.filter((node) => positions[node][axis] === cut);
    }
    for (const node of rest) order.push(node);
  };
  dissect([...positions.keys()]);
  return order;
}
