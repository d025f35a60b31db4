import type { Graph } from "./graph.js";

export const SEPARATOR = 2;

/** Two sides, 0 and 1, that no edge joins, and the separator between them. */
export interface Cut {
  side: Uint8Array;
  /** The weights of the two sides and of the separator. */
  weights: number[];
}

/** Small separators are wanted, but not at the price of very unequal sides. */
export function cost([first, second, separator]: number[]): number {
  return (separator + 0.5) / Math.sqrt(first * second + 1e-9);
}

const GREATEST_SHARE = 0.65;

/**
 * Improves a cut in place by Fiduccia-Mattheyses passes, towards each side in turn. A separator vertex moves to that side and
 * pulls its neighbours on the other into the separator. Bad moves are allowed for a while, and undone if nothing comes of them.
 */
export function refine(graph: Graph, cut: Cut): Cut {
  const pulled = new Int32Array(graph.weight.length);
  let to = cut.weights[0] < cut.weights[1] ? 0 : 1;
  for (let pass = 0, idle = 0; idle < 2 && pass < 16; pass++, to = 1 - to)
    idle = moveTowards(graph, cut, to, pulled) ? 0 : idle + 1;
  return cut;
}

function moveTowards({ start, adjacent, weight }: Graph, cut: Cut, to: number, pulled: Int32Array): boolean {
  const { side } = cut;
  const from = 1 - to;
  const weights = [...cut.weights];
  const heaviest = GREATEST_SHARE * (weights[0] + weights[1] + weights[2]);
  const queue = new GainQueue();
  const enqueue = (v: number): void => {
    pulled[v] = 0;
    for (let e = start[v]; e < start[v + 1]; e++) if (side[adjacent[e]] === from) pulled[v] += weight[adjacent[e]];
    queue.push(v, weight[v] - pulled[v]);
  };
  for (let v = 0; v < side.length; v++) if (side[v] === SEPARATOR) enqueue(v);

  const patience = Math.min(2 * queue.size, 300) + 10;
  const moved: number[] = [];
  let kept = 0;
  let best = cost(weights);
  for (let idle = 0; idle < patience && queue.size > 0;) {
    // Gains only rise, so a vertex's latest entry comes out first, and the older ones find it gone.
    const v = queue.pop();
    if (side[v] !== SEPARATOR) continue;
    if (weights[to] + weight[v] > heaviest) break;
    side[v] = to;
    weights[to] += weight[v];
    weights[SEPARATOR] -= weight[v];
    moved.push(v);
    for (let e = start[v]; e < start[v + 1]; e++) {
      const u = adjacent[e];
      if (side[u] !== from) continue;
      side[u] = SEPARATOR;
      weights[from] -= weight[u];
      weights[SEPARATOR] += weight[u];
      moved.push(u);
      for (let f = start[u]; f < start[u + 1]; f++) {
        const t = adjacent[f];
        if (side[t] === SEPARATOR) queue.push(t, weight[t] - (pulled[t] -= weight[u]));
      }
      enqueue(u);
    }
    idle++;
    if (cost(weights) < best) {
      best = cost(weights);
      cut.weights = [...weights];
      kept = moved.length;
      idle = 0;
    }
  }
  for (let i = moved.length - 1; i >= kept; i--) side[moved[i]] = side[moved[i]] === to ? SEPARATOR : from;
  return kept > 0;
}

/** A binary heap of vertices, greatest gain first. */
class GainQueue {
  private readonly vertices: number[] = [];
  private readonly gains: number[] = [];
  size = 0;

  push(vertex: number, gain: number): void {
    const { vertices, gains } = this;
    let i = this.size++;
    vertices[i] = gains[i] = 0;
    for (; i > 0 && gains[(i - 1) >> 1] <= gain; i = (i - 1) >> 1) {
      vertices[i] = vertices[(i - 1) >> 1];
      gains[i] = gains[(i - 1) >> 1];
    }
    vertices[i] = vertex;
    gains[i] = gain;
  }

  pop(): number {
    const { vertices, gains } = this;
    const top = vertices[0];
    const last = --this.size;
    let i = 0;
    for (let child = 1; child < last; child = 2 * i + 1) {
      if (child + 1 < last && gains[child + 1] > gains[child]) child++;
      if (gains[child] <= gains[last]) break;
      vertices[i] = vertices[child];
      gains[i] = gains[child];
      i = child;
    }
    vertices[i] = vertices[last];
    gains[i] = gains[last];
    return top;
  }
}
