import fc from "fast-check";

const joined = (parts: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(parts, { maxLength, size: "max" }).map((list) => list.join(""));

export const textOf = (maxLength: number) => joined(fc.constantFrom(..."aaabbbAB1  \n\né😀"), maxLength);

const chars = fc.constantFrom("a", "a", "b", "b", "A", " ", ".", "\\w", "\\s", "\\S", "\\n", "[ab]", "[^a]", "é", "😀");
const edges = fc.constantFrom("^", "$", "\\b", "\\B");
const repeats = fc.constantFrom("", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,3}?", "{2,}");

function patternOf(depth: number): fc.Arbitrary<string> {
  const terms = [
    { weight: 6, arbitrary: fc.tuple(chars, repeats).map((it) => it.join("")) },
    { weight: 1, arbitrary: edges },
  ];
  if (depth) {
    const inner = patternOf(depth - 1);
    // A third level of repeats could hold up RegExp, which these patterns are checked against, for hours.
    const group = fc.tuple(fc.constantFrom("(", "(", "(?:"), inner, depth > 1 ? fc.constantFrom("", "?") : repeats);
    const look = fc.tuple(fc.constantFrom("(?=", "(?!", "(?<=", "(?<!"), inner);
    terms.push(
      { weight: 3, arbitrary: group.map(([open, body, repeat]) => `${open}${body})${repeat}`) },
      { weight: 1, arbitrary: look.map(([open, body]) => `${open}${body})`) },
    );
  }
  return fc.array(joined(fc.oneof(...terms), 3), { minLength: 1, maxLength: 2 }).map((list) => list.join("|"));
}

/** Valid patterns with nested repeats, lookarounds and, at times, a reference. */
export const patterns = fc
  .tuple(patternOf(2), fc.nat(5))
  .map(([source, dice]) => (dice || !/\((?!\?)/.test(source) ? source : `${source}\\1`));

/** Strings made of the pieces of patterns. Most are invalid. */
export const scraps = joined(
  fc.constantFrom(
    ..."()[]{}^$.*+?|-\\\\\\,:<>=!abkcpPuxwWdDsSbBmMyYAZ0128 é😀\n\ud83d",
    ...[
      "(?:",
      "(?<n>",
      "\\k<n>",
      "(?=",
      "(?<!",
      "[:alpha:]",
      "[^",
      "{2}",
      "{1,}",
      "\\p{L}",
      "\\u{61}",
      "\\u0061",
      "\\x61",
    ],
  ),
  9,
);
