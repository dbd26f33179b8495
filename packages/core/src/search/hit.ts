import type { Internals } from "../api/internals.js";
import type { Match } from "../api/search.js";

/** A match, in the store's offsets. */
export interface Hit {
  readonly from: number;
  readonly to: number;
  readonly text: string;
  readonly groups: readonly (string | undefined)[];
}

export function toMatch(internals: Internals, { from, to, text, groups }: Hit): Match {
  const { line, char } = internals.position(from);
  const row = `${line}.`;
  const length = to - from;
  const endsInLine = length === text.length && !text.includes("\n");
  return { from: row + char, to: endsInLine ? row + (char + length) : internals.format(to), length, text, groups };
}
