/** Seeded choices, so that a failure can be run again. */
export function createDice(seed: number) {
  let state = seed;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const int = (low: number, high: number) => low + Math.floor(next() * (high - low + 1));
  // A small seed's first numbers are small too.
  for (let i = 0; i < 5; i++) next();
  return { int, pick: <T>(items: readonly T[]) => items[int(0, items.length - 1)] };
}

export type Dice = ReturnType<typeof createDice>;
