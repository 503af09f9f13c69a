/** `size` consecutive integers. */
export const range = (size: number, from = 0) => Array.from({ length: size }, (_, index) => from + index);

/** `range(size)` in an order that looks random and is the same on every run. */
export function shuffled(size: number): number[] {
  // The Park-Miller generator: its products stay within the safe integers.
  let seed = 20_011;
  const next = () => (seed = (seed * 48_271) % 2_147_483_647);
  return range(size)
    .map((value) => ({ value, rank: next() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ value }) => value);
}
