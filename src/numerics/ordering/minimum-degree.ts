import type { Graph } from "./graph.js";

/**
 * Orders a few vertices by minimum degree, with their adjacency as bit sets. Their neighbours outside, which are
 * eliminated later, count in the degrees. `local` is scratch space, all −1 before and after.
 */
export function minimumDegree({ start, adjacent }: Graph, vertices: Int32Array, local: Int32Array): Int32Array {
  const all = [...vertices];
  vertices.forEach((v, i) => (local[v] = i));
  for (const v of vertices) {
    for (let e = start[v]; e < start[v + 1]; e++)
      if (local[adjacent[e]] < 0) local[adjacent[e]] = all.push(adjacent[e]) - 1;
  }
  const words = (all.length + 31) >> 5;
  const bits = new Int32Array(vertices.length * words);
  const degree = vertices.map((v, i) => {
    bits[i * words + (i >> 5)] |= 1 << i;
    for (let e = start[v]; e < start[v + 1]; e++)
      bits[i * words + (local[adjacent[e]] >> 5)] |= 1 << local[adjacent[e]];
    return start[v + 1] - start[v] + 1;
  });
  for (const v of all) local[v] = -1;

  const DONE = 2 ** 30;
  return vertices.map(() => {
    let pivot = 0;
    for (let i = 1; i < degree.length; i++) if (degree[i] < degree[pivot]) pivot = i;
    degree[pivot] = DONE;
    bits[pivot * words + (pivot >> 5)] &= ~(1 << pivot);
    for (let i = 0; i < degree.length; i++) {
      if ((bits[pivot * words + (i >> 5)] & (1 << i)) === 0) continue;
      bits[i * words + (pivot >> 5)] &= ~(1 << pivot);
      let count = 0;
      for (let w = 0; w < words; w++) count += bitCount((bits[i * words + w] |= bits[pivot * words + w]));
      degree[i] = count;
    }
    return vertices[pivot];
  });
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
