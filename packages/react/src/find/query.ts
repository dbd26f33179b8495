import { internalsOf } from "../../../core/src/api/internals.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { escapeText } from "../../../core/src/search/pattern/characters.js";

/** What the user has typed and switched on. It is kept while the dialog is closed. */
export interface Query {
  readonly find: string;
  readonly replacement: string;
  readonly matchCase?: boolean;
  readonly wholeWord?: boolean;
  readonly regexp?: boolean;
  readonly inSelection?: boolean;
  /** Whether the user has asked for something new, so that the selection should go to it. */
  readonly incremental?: boolean;
}

export const SWITCHES = ["matchCase", "wholeWord", "regexp", "inSelection"] as const;

const LONGEST_SEED = 1000;

/** The query with the selected text to find, if that is a short piece of one line. */
export function seeded(query: Query, text: TextWidget): Query {
  const internals = internalsOf(text);
  const [from, to] = internals.tagRanges("sel", internals.start, internals.end, 1)[0] ?? [0, Infinity];
  const selected =
    to - from > LONGEST_SEED ? "" : text.get(internals.format(from), internals.format(to), { displayChars: true });
  if (!selected || selected.includes("\n")) return query;
  return {
    ...query,
    find: query.regexp ? escapeText(selected) : selected,
    incremental: true,
  };
}

/** A one-line field cannot hold a newline or a tab, so beside a regular expression they are written as escapes. */
export function replacementOf({ replacement, regexp }: Query): string {
  return regexp
    ? replacement.replace(/\\([nt\\])/g, (_, char: string) => ({ n: "\n", t: "\t" })[char] ?? char)
    : replacement;
}
