import { greatestBy, sum } from "../arithmetic.js";
import { seededRandom } from "../random.js";
import { coarsen, type Coarsened } from "./coarsen.js";
import { breadthFirst, subgraph, type Graph } from "./graph.js";
import { minimumDegree } from "./minimum-degree.js";
import { cost, refine, SEPARATOR, type Cut } from "./refine.js";

const LEAF_SIZE = 100;
const COARSEST_SIZE = 60;

/** An order of elimination with little fill, by multilevel nested dissection. It needs no coordinates, so any mesh will do. */
export function nestedDissection(graph: Graph): Int32Array {
  const random = seededRandom();
  const local = new Int32Array(graph.weight.length).fill(-1);
  const order = local.map((_, v) => v).filter((v) => graph.weight[v] > 0);
  // Each part is a stretch of the order, which is rearranged in place: one side, the other, then the separator.
  for (const parts: Int32Array[] = [order]; parts.length > 0;) {
    const part = parts.pop() as Int32Array;
    const cut =
      part.length > LEAF_SIZE
        ? bestCut(subgraph(graph, part, local), part.length > order.length / 6 ? 3 : 1, random)
        : undefined;
    if (!cut || cut.weights[0] === 0 || cut.weights[1] === 0) {
      part.set(minimumDegree(graph, part, local));
      continue;
    }
    const [first, second, separator] = [0, 1, SEPARATOR].map((side) => part.filter((_, i) => cut.side[i] === side));
    part.set(first);
    part.set(second, first.length);
    part.set(separator, first.length + second.length);
    parts.push(part.subarray(0, first.length), part.subarray(first.length, first.length + second.length));
  }
  return order;
}

/** The first few cuts decide most of the fill, so they are given several tries. */
function bestCut(graph: Graph, tries: number, random: () => number): Cut {
  // A front grown from a far corner finds the diagonal cuts of a regular frame, which coarsening hides.
  const corner = breadthFirst(graph, 0)[graph.weight.length - 1];
  return cheapest([grownCut(graph, corner), ...Array.from({ length: tries }, () => multilevelCut(graph, random))]);
}

function cheapest(cuts: Cut[]): Cut {
  return greatestBy(cuts, ({ weights }) => -cost(weights));
}

function multilevelCut(graph: Graph, random: () => number): Cut {
  const heaviest = (1.5 * sum(graph.weight, (weight) => weight)) / COARSEST_SIZE;
  const levels: Coarsened[] = [];
  let coarsest = graph;
  for (let before = Infinity; coarsest.weight.length > COARSEST_SIZE && coarsest.weight.length < 0.9 * before;) {
    before = coarsest.weight.length;
    coarsest = levels[levels.push(coarsen(coarsest, heaviest, random)) - 1];
  }
  const cut = cheapest(
    Array.from({ length: 4 }, () => grownCut(coarsest, Math.floor(random() * coarsest.weight.length))),
  );
  for (let level = levels.length - 1; level >= 0; level--) {
    const { holder } = levels[level];
    const side = new Uint8Array(holder.length);
    for (let v = 0; v < holder.length; v++) side[v] = cut.side[holder[v]];
    cut.side = side;
    refine(levels[level - 1] ?? graph, cut);
  }
  return cut;
}

/** Grows one side outwards from a vertex until it is as heavy as the other. */
function grownCut(graph: Graph, root: number): Cut {
  const { start, adjacent, weight } = graph;
  const side = new Uint8Array(weight.length).fill(1);
  const weights = [0, sum(weight, (value) => value), 0];
  const move = (v: number, to: number): void => {
    weights[side[v]] -= weight[v];
    weights[(side[v] = to)] += weight[v];
  };
  for (const v of breadthFirst(graph, root)) {
    if (weights[0] >= weights[1]) break;
    move(v, 0);
    for (let e = start[v]; e < start[v + 1]; e++) if (side[adjacent[e]] === 1) move(adjacent[e], SEPARATOR);
  }
  return refine(graph, { side, weights });
}
