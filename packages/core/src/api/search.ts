import type { Index } from "./places.js";

/** The switches of a search. */
export interface SearchOptions {
  /** Where the search ends. Without it, the search wraps around the text. */
  stop?: Index;
  /** Search toward the start. */
  backwards?: boolean;
  /**
   * Read a string as a JavaScript pattern with Tk's rules: `^` and `$` match at each line, `.` and
   * `[^x]` stop at a newline, `\w` and `\b` know every script, and `\m`, `\M`, `\y`, `\Y` and
   * `[[:alpha:]]` work. A `RegExp` object keeps its own meaning.
   */
  regexp?: boolean;
  /** Ignore case. */
  noCase?: boolean;
  /** Let `.` and `[^x]` match a newline. */
  noLineStop?: boolean;
  /** Also report a match that overlaps another, unless it lies wholly inside it. */
  overlap?: boolean;
  /** A match must end, as well as start, within the limits. */
  strictLimits?: boolean;
  /** Search elided text too. */
  elide?: boolean;
  /** Match whole words only. */
  wholeWord?: boolean;
}

/** What a search found. */
export interface Match {
  readonly from: string;
  readonly to: string;
  /** The positions from `from` to `to`, as Tk's `-count` gives. */
  readonly length: number;
  readonly text: string;
  /** What the pattern's groups captured. */
  readonly groups: readonly (string | undefined)[];
}
