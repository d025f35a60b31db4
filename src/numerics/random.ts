/** Numbers in (0, 1) that are the same on every run, so that results depend on the inputs alone. */
export function seededRandom(seed: number = 1): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}
