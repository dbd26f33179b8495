import { clamp } from "../values/numbers.js";
import type { IndexScope } from "./scope.js";
import { lineEdge, stepLines, stepPositions, stepRows } from "./steps.js";
import { wordEdge } from "./words.js";

export type Modifier = (scope: IndexScope, offset: number) => number;

/** An optional count, a submodifier that is either whole or followed by a space, and a keyword. */
const MODIFIER = /\s*(?:([+-])\s*([+-]?\d+)\s*)?(?:(display|any)\s*|(d|di|dis|disp|displ|displa|an?)\s+)?([a-z]+)/y;
const UNITS = ["chars", "indices", "lines"];
const EDGES = ["linestart", "lineend", "wordstart", "wordend"];
/** More than any text has of anything, and still an exact integer. */
const MAX_COUNT = 2 ** 30;

function toModifier([, sign, digits, whole, short, word]: RegExpExecArray): Modifier | undefined {
  const keywords = (sign ? UNITS : EDGES).filter((keyword) => keyword.startsWith(word));
  if (keywords.length !== 1) return undefined;
  const [keyword] = keywords;
  const submodifier = whole ?? short;
  const display = submodifier?.[0] === "d";
  if (!sign) {
    const edge = keyword[0] === "l" ? lineEdge : wordEdge;
    return (scope, offset) => edge(scope, offset, keyword.endsWith("end"), display);
  }
  const count = clamp(Number(digits) * (sign === "-" ? -1 : 1), -MAX_COUNT, MAX_COUNT) | 0;
  if (keyword === "lines") return (scope, offset) => (display ? stepRows : stepLines)(scope, offset, count);
  // Without a submodifier, "chars" counts embedded items too, as it always has in Tk.
  return (scope, offset) => stepPositions(scope, offset, count, display, !!submodifier && keyword === "chars");
}

/** The modifiers from `at` to the end of an index, or undefined if anything else is there. */
export function parseModifiers(index: string, at: number): Modifier[] | undefined {
  const modifiers: Modifier[] = [];
  for (const end = index.trimEnd().length; at < end; at = MODIFIER.lastIndex) {
    MODIFIER.lastIndex = at;
    const match = MODIFIER.exec(index);
    const modifier = match && toModifier(match);
    if (!modifier) return undefined;
    modifiers.push(modifier);
  }
  return modifiers;
}
