import { nestedDissection } from "../ordering/dissection.js";
import { graphOf, type Graph } from "../ordering/graph.js";

/** Consecutive columns of L that share their rows, and so are stored and factorised as one dense panel. */
export interface Supernode {
  firstNode: number;
  endNode: number;
  /** The equations below its own. */
  rows: Int32Array;
}

/**
 * All that depends on a matrix's pattern and not on its values, kept between factorisations.
 * A node is a group of unknowns with the same neighbours. Nodes and equations are numbered in order of elimination.
 */
export interface Analysis {
  size: number;
  /** The place of each of the caller's nodes in that order; −1 for one with no unknowns. */
  place: Int32Array;
  /** By place, with one more at the end. */
  firstEquation: Int32Array;
  /** For each place, the later nodes that it is joined to, in order. */
  later: number[][];
  supernodes: Supernode[];
  /** The entries of L, diagonal included and padding not. */
  fill: number;
}

/** `counts` is the number of unknowns at each node, and each element lists the nodes that it joins. `given` orders all the nodes, where the caller knows a good way. */
export function analyse(
  counts: Int32Array,
  elements: readonly ArrayLike<number>[],
  given?: readonly number[],
): Analysis {
  const graph = graphOf(counts, elements);
  const dissected = given ? Int32Array.from(given.filter((node) => counts[node] > 0)) : nestedDissection(graph);
  const order = postorder(eliminationTree(graph, dissected)).map((k) => dissected[k]);
  const place = placesOf(order, counts.length);
  const parent = eliminationTree(graph, order);

  const firstEquation = new Int32Array(order.length + 1);
  const later: number[][] = Array.from(order, () => []);
  // The number of equations below each node's own in L. Row i reaches every node on the tree's paths from its neighbours up to i.
  const below = new Int32Array(order.length);
  const reachedBy = new Int32Array(order.length).fill(-1);
  order.forEach((v, i) => {
    firstEquation[i + 1] = firstEquation[i] + counts[v];
    reachedBy[i] = i;
    for (let e = graph.start[v]; e < graph.start[v + 1]; e++) {
      let j = place[graph.adjacent[e]];
      if (j > i) continue;
      later[j].push(i);
      for (; reachedBy[j] !== i; j = parent[j]) {
        reachedBy[j] = i;
        below[j] += counts[v];
      }
    }
  });
  const fill = order.reduce((total, v, i) => total + counts[v] * (below[i] + (counts[v] + 1) / 2), 0);
  const supernodes = withRows(groupNodes(parent, below, firstEquation), later, firstEquation);
  return { size: firstEquation[order.length], place, firstEquation, later, supernodes, fill };
}

function placesOf(order: Int32Array, size: number): Int32Array {
  const place = new Int32Array(size).fill(-1);
  order.forEach((v, i) => (place[v] = i));
  return place;
}

/** Liu's algorithm. A root's parent is −1. */
function eliminationTree({ start, adjacent, weight }: Graph, order: Int32Array): Int32Array {
  const place = placesOf(order, weight.length);
  const parent = new Int32Array(order.length).fill(-1);
  const ancestor = parent.slice();
  order.forEach((v, i) => {
    for (let e = start[v]; e < start[v + 1]; e++) {
      for (let j = place[adjacent[e]]; j >= 0 && j < i;) {
        const next = ancestor[j];
        ancestor[j] = i;
        if (next < 0) parent[j] = i;
        j = next;
      }
    }
  });
  return parent;
}

/** Puts each subtree's nodes together, with its root last. */
function postorder(parent: Int32Array): Int32Array {
  const sizes = new Int32Array(parent.length).fill(1);
  parent.forEach((above, i) => above >= 0 && (sizes[above] += sizes[i]));
  const order = new Int32Array(parent.length);
  const freeEnd = new Int32Array(parent.length);
  let rootsEnd = parent.length;
  for (let i = parent.length - 1; i >= 0; i--) {
    const end = parent[i] < 0 ? rootsEnd : freeEnd[parent[i]];
    if (parent[i] < 0) rootsEnd -= sizes[i];
    else freeEnd[parent[i]] -= sizes[i];
    order[(freeEnd[i] = end - 1)] = i;
  }
  return order;
}

/** So that a packed panel stays in the processor's second-level cache. */
export const WIDEST_PANEL = 144;

/** The first node of each supernode. A node joins its last child's while that stores few zeros, since wide panels are much faster. */
function groupNodes(parent: Int32Array, below: Int32Array, firstEquation: Int32Array): number[] {
  const starts: number[] = [];
  let width = 0;
  let zeros = 0;
  for (let i = 0; i < parent.length; i++) {
    const own = firstEquation[i + 1] - firstEquation[i];
    const added = width * (own + below[i] - below[i - 1]);
    const share = (zeros + added) / ((width + own) * (below[i] + (width + own) / 2));
    const allowed = width + own <= 16 ? 0.4 : width + own <= 48 ? 0.12 : 0.03;
    if (parent[i - 1] === i && width + own <= WIDEST_PANEL && (added === 0 || share < allowed)) {
      width += own;
      zeros += added;
    } else {
      starts.push(i);
      [width, zeros] = [own, 0];
    }
  }
  return starts;
}

function withRows(starts: number[], later: number[][], firstEquation: Int32Array): Supernode[] {
  // What the children of each node pass up to it.
  const inherited: Int32Array[][] = later.map(() => []);
  const seenBy = new Int32Array(later.length).fill(-1);
  return starts.map((firstNode, s) => {
    const endNode = starts[s + 1] ?? later.length;
    const found: number[] = [];
    let count = 0;
    for (let node = firstNode; node < endNode; node++) {
      for (const list of [later[node], ...inherited[node].splice(0)]) {
        for (let i = 0; i < list.length; i++) {
          if (list[i] < endNode || seenBy[list[i]] === s) continue;
          seenBy[list[i]] = s;
          found.push(list[i]);
          count += firstEquation[list[i] + 1] - firstEquation[list[i]];
        }
      }
    }
    const nodes = Int32Array.from(found).sort();
    if (nodes.length > 0) inherited[nodes[0]].push(nodes);
    const rows = new Int32Array(count);
    count = 0;
    for (const node of nodes)
      for (let equation = firstEquation[node]; equation < firstEquation[node + 1]; equation++) rows[count++] = equation;
    return { firstNode, endNode, rows };
  });
}
