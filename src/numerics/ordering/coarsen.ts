import type { Graph } from "./graph.js";

export interface Coarsened extends Graph {
  /** How many edges of the original graph each edge stands for. */
  edgeWeight: Int32Array;
  /** The coarse vertex that holds each vertex of the finer graph. */
  holder: Int32Array;
}

/** Merges vertices in pairs along their heaviest edges (Karypis and Kumar, 1998), to no more than `heaviest` each. */
export function coarsen(graph: Graph & { edgeWeight?: Int32Array }, heaviest: number, random: () => number): Coarsened {
  const { start, adjacent, weight, edgeWeight } = graph;
  const size = weight.length;
  const visits = new Int32Array(size);
  for (let i = 1; i < size; i++) {
    const j = Math.floor(random() * (i + 1));
    visits[i] = visits[j];
    visits[j] = i;
  }
  const mate = new Int32Array(size).fill(-1);
  for (const v of visits) {
    if (mate[v] >= 0) continue;
    let best = v;
    let bestWeight = 0;
    for (let e = start[v]; e < start[v + 1]; e++) {
      const u = adjacent[e];
      const strength = edgeWeight ? edgeWeight[e] : 1;
      if (mate[u] >= 0 || strength <= bestWeight || weight[u] + weight[v] > heaviest) continue;
      best = u;
      bestWeight = strength;
    }
    mate[v] = best;
    mate[best] = v;
  }

  const holder = new Int32Array(size);
  let count = 0;
  for (let v = 0; v < size; v++) if (mate[v] >= v) holder[v] = holder[mate[v]] = count++;
  const coarse = {
    start: new Int32Array(count + 1),
    adjacent: new Int32Array(start[size]),
    edgeWeight: new Int32Array(start[size]),
    weight: new Int32Array(count),
    holder,
  };
  const edgeTo = new Int32Array(count).fill(-1);
  let edges = 0;
  for (let v = 0; v < size; v++) {
    if (mate[v] < v) continue;
    const merged = holder[v];
    for (let member = v; ; member = mate[v]) {
      coarse.weight[merged] += weight[member];
      for (let e = start[member]; e < start[member + 1]; e++) {
        const other = holder[adjacent[e]];
        if (other === merged) continue;
        if (edgeTo[other] < coarse.start[merged]) coarse.adjacent[(edgeTo[other] = edges++)] = other;
        coarse.edgeWeight[edgeTo[other]] += edgeWeight ? edgeWeight[e] : 1;
      }
      if (member === mate[v]) break;
    }
    coarse.start[merged + 1] = edges;
  }
  return coarse;
}
