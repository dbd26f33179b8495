import type { StoreApi } from "zustand/vanilla";
import type { TextError } from "../../api/errors.js";
import type { Match, SearchOptions } from "../../api/search.js";

/** The switches of a search that stays open. */
export interface FindOptions extends Pick<SearchOptions, "regexp" | "noCase" | "noLineStop" | "wholeWord" | "elide"> {
  /** Search only what the user selected. That range stays as the search moves the selection, and follows edits. */
  inSelection?: boolean;
  /** Select the first match from the cursor whenever the query changes, as a find bar does. */
  incremental?: boolean;
}

/** What an open search has found, and what can be done with it. The functions never change. */
export interface SearchState {
  /** The number of matches. It grows while `searching`, and is never capped. */
  readonly count: number;
  /** The match that was last stepped to, while it still is one. */
  readonly current: Match | null;
  /** The place of `current` among the matches, from 0, or -1. */
  readonly currentIndex: number;
  /** Every match, in order. The list is made when it is read, so read it only if you need it. */
  readonly matches: readonly Match[];
  /** Whether some of the text has yet to be searched. */
  readonly searching: boolean;
  /** Whether the last step passed one end of the text, and went on from the other. */
  readonly wrapped: boolean;
  /** Why there is no answer: the pattern is invalid (`"bad-pattern"`) or took too long (`"slow-pattern"`). */
  readonly error: TextError | null;
  /** Selects and shows the next match from the cursor. */
  readonly next: () => void;
  /** Selects and shows the match before the cursor. */
  readonly previous: () => void;
  /** Replaces the current match, if there is one that the user may change, and steps to the next. */
  readonly replace: (replacement: string | ((match: Match) => string)) => void;
  /** Replaces every match that the user may change, as one undo step, and returns how many. */
  readonly replaceAll: (replacement: string | ((match: Match) => string)) => number;
}

/** A zustand store that holds one open search of a widget. */
export interface SearchStore extends Pick<StoreApi<SearchState>, "getState" | "getInitialState" | "subscribe"> {
  /** Starts a search in place of the one before. An empty query matches nothing. */
  readonly find: (query: string | RegExp, options?: FindOptions) => void;
  /** Ends the search, and takes its tags and listeners off the widget. `find` can start another. */
  readonly clear: () => void;
}
