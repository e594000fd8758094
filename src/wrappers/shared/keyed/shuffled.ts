/** The whole numbers below `count`, in an order that depends only on `seed`. */
export function shuffledKeys(count: number, seed = 1): number[] {
  const keys = Array.from({ length: count }, (_, key) => key);
  for (let last = count - 1, state = seed; last > 0; last--) {
    state = (state * 48_271) % 2_147_483_647;
    const other = state % (last + 1);
    [keys[last], keys[other]] = [keys[other], keys[last]];
  }
  return keys;
}
