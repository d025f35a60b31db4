/** An undirected graph. The neighbours of vertex v are `adjacent[start[v]]` up to `adjacent[start[v + 1] − 1]`. */
export interface Graph {
  start: Int32Array;
  adjacent: Int32Array;
  /** The number of unknowns at each vertex. */
  weight: Int32Array;
}

/** Joins every two vertices that share an element. Vertices of no weight are left unjoined. */
export function graphOf(weight: Int32Array, elements: readonly ArrayLike<number>[]): Graph {
  const elementsAt: number[][] = Array.from(weight, () => []);
  elements.forEach((vertices, element) => {
    for (let i = 0; i < vertices.length; i++) if (weight[vertices[i]] > 0) elementsAt[vertices[i]].push(element);
  });
  const start = new Int32Array(weight.length + 1);
  const adjacent: number[] = [];
  const seenBy = new Int32Array(weight.length).fill(-1);
  for (let v = 0; v < weight.length; v++) {
    seenBy[v] = v;
    for (const element of elementsAt[v]) {
      for (let i = 0; i < elements[element].length; i++) {
        const u = elements[element][i];
        if (seenBy[u] !== v && weight[u] > 0) adjacent.push(u);
        seenBy[u] = v;
      }
    }
    start[v + 1] = adjacent.length;
  }
  return { start, adjacent: Int32Array.from(adjacent), weight };
}

/** The graph among some vertices, numbered as they are listed. `local` is scratch space, all −1 before and after. */
export function subgraph({ start, adjacent, weight }: Graph, vertices: Int32Array, local: Int32Array): Graph {
  let edges = 0;
  vertices.forEach((v, i) => {
    local[v] = i;
    edges += start[v + 1] - start[v];
  });
  const part = {
    start: new Int32Array(vertices.length + 1),
    adjacent: new Int32Array(edges),
    weight: vertices.map((v) => weight[v]),
  };
  let count = 0;
  for (let i = 0; i < vertices.length; i++) {
    for (let e = start[vertices[i]]; e < start[vertices[i] + 1]; e++)
      if (local[adjacent[e]] >= 0) part.adjacent[count++] = local[adjacent[e]];
    part.start[i + 1] = count;
  }
  for (const v of vertices) local[v] = -1;
  return part;
}

/** Every vertex, in order of its distance from `root`. The parts that it does not reach follow. */
export function breadthFirst({ start, adjacent, weight }: Graph, root: number): Int32Array {
  const order = new Int32Array(weight.length);
  const seen = new Uint8Array(weight.length);
  for (let head = 0, tail = 0, next = 0; head < order.length; head++) {
    if (head === tail) {
      while (head > 0 && seen[next]) next++;
      order[tail++] = head === 0 ? root : next;
      seen[order[head]] = 1;
    }
    for (let e = start[order[head]]; e < start[order[head] + 1]; e++) {
      if (seen[adjacent[e]]) continue;
      seen[adjacent[e]] = 1;
      order[tail++] = adjacent[e];
    }
  }
  return order;
}
