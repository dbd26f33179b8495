import { guarded, refuse, report } from "../../api/errors.js";
import { internalsOf } from "../../api/internals.js";
import type { Match, SearchOptions } from "../../api/search.js";
import type { TextWidget } from "../../api/widget.js";
import { toMatch } from "../hit.js";
import { checkSwitches, MATCH_SWITCHES } from "../options.js";
import { compile } from "../pattern/compile.js";
import { LiveSearch } from "./live-search.js";

/** The options of `tagMatches`. Here `elide` is true by default, so the tag itself can hide what it finds. */
export interface TagMatchesOptions extends Pick<
  SearchOptions,
  "regexp" | "noCase" | "noLineStop" | "wholeWord" | "elide"
> {
  /** An `AbortSignal` that ends the tagging. What has been tagged stays so. */
  signal?: {
    readonly aborted: boolean;
    addEventListener(type: "abort", listener: () => void): void;
    removeEventListener(type: "abort", listener: () => void): void;
  };
  /** Hears of each match once it has been given the tag, also of those that edits make later. */
  onMatch?: (match: Match) => void;
}

/**
 * Keeps a tag on a pattern's matches and nowhere else, working in the background and following edits, until the
 * signal aborts. The promise gives the number of matches when the whole text has been searched, or the number so
 * far on an abort. It rejects if the pattern takes too long.
 */
export function tagMatches(
  text: TextWidget,
  pattern: string | RegExp,
  tag: string,
  options: TagMatchesOptions = {},
): Promise<number> {
  const internals = internalsOf(text);
  const { signal, onMatch, elide } = checkSwitches(options, MATCH_SWITCHES, ["signal", "onMatch"]);
  if (signal !== undefined && typeof signal?.addEventListener !== "function")
    refuse("option", signal, "an AbortSignal", "signal");
  if (onMatch !== undefined && typeof onMatch !== "function") refuse("option", onMatch, "a function", "onMatch");
  const compiled = compile(pattern, options, false);
  if (signal?.aborted) return Promise.resolve(0);
  text.tag.configure(tag, {});
  text.tag.remove(tag, "1.0", "end");

  return new Promise((resolve, reject) => {
    let fresh: Match[] = [];
    let settled = false;
    let ended = false;
    const live = new LiveSearch(
      text,
      compiled,
      { elide: elide ?? true },
      {
        tag,
        mostTagged: Infinity,
        leg: () => [internals.start, internals.end, internals.end],
        tagging(hits, before) {
          let n = 0;
          for (const hit of onMatch ? hits : []) {
            while (n < before.length && before[n][1] < hit.to) n++;
            if (hit.to > hit.from && !(before[n]?.[0] <= hit.from)) fresh.push(toMatch(internals, hit));
          }
        },
        paused(error) {
          const matches = fresh;
          fresh = [];
          for (const match of matches) if (!ended) guarded(() => onMatch?.(match));
          if (error) {
            // After the promise has settled, only the host's error report can tell of it.
            if (settled) report(error);
            reject(error);
            end();
          } else if (live.list.complete) {
            settled = true;
            resolve(live.list.count);
          }
        },
      },
    );
    const unsubscribe = text.on("destroy", end);
    signal?.addEventListener("abort", end);

    function end(): void {
      ended = true;
      live.stop();
      unsubscribe();
      signal?.removeEventListener("abort", end);
      resolve(live.list.count);
    }
  });
}
