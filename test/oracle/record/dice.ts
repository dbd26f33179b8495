/** The words of a Tcl command. */
export type Command = string[];
export type Dice = ReturnType<typeof createDice>;
/** Makes the commands of one case. */
export type Family = (d: Dice) => Command[];

export const WORDS = [
  "a",
  "if",
  "the",
  "for",
  "Foo",
  "foo",
  "bar",
  "x_1",
  "42",
  "3.14",
  "été",
  "Über",
  "слово",
  "(b)",
  "a-b",
  "#c",
  "aaa",
  "abab",
];
const ASCII_WORDS = WORDS.filter((word) => /^[ -~]+$/.test(word));
export const TAGS = ["a", "b", "c", "sel"];
export const MARKS = ["m", "n", "p", "insert"];

export function createDice(key: string) {
  let state = [...key].reduce((hash, c) => Math.imul(hash ^ c.charCodeAt(0), 16777619), 2166136261);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let x = Math.imul(state ^ (state >>> 15), state | 1);
    x ^= x + Math.imul(x ^ (x >>> 7), x | 61);
    return ((x ^ (x >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (low: number, high: number) => low + Math.floor(next() * (high - low + 1));
  const pick = <T>(items: readonly T[]) => items[int(0, items.length - 1)];
  const chance = (p: number) => next() < p;
  const times = <T>(n: number, make: (i: number) => T) => Array.from({ length: n }, (_, i) => make(i));
  // Tk's `wordstart` and its search in elided text go wrong beyond ASCII.
  const words = /^(indices|elide|modifiers)\//.test(key) ? ASCII_WORDS : WORDS;
  const line = () =>
    chance(0.12) ? "" : times(int(1, 5), () => pick(words)).join(pick([" ", " ", " ", "  ", "\t", ", "]));
  const place = () => `${int(1, 6)}.${chance(0.1) ? "end" : chance(0.2) ? 0 : int(0, 12)}`;
  const index = () => (chance(0.08) ? pick(["end", "end -1c", "1.0"]) : place());
  return {
    int,
    pick,
    chance,
    times,
    place,
    index,
    text: () => times(int(5, 7), line).join("\n"),
    piece: () => pick([pick(words), pick(words), " ", "\n", `${pick(words)}\n`, `${pick(words)}\n${pick(words)}`]),
    /** A short range that is never empty. */
    span: (row: number) => [`${row}.0 +${int(0, 2)}c`, `${row}.0 +${int(3, 6)}c`],
    range(from = place()) {
      return [from, chance(0.25) ? index() : `${from} +${int(1, 14)}c`];
    },
    /** `n` rounds, each the commands that one of the makers returns. */
    mix: (n: number, makers: (() => Command[])[]) => times(n, () => pick(makers)()).flat(),
    flags: (odds: Record<string, number>) => Object.entries(odds).flatMap(([flag, p]) => (chance(p) ? [flag] : [])),
  };
}
