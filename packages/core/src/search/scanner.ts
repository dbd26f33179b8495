import type { Internals } from "../api/internals.js";
import type { SearchOptions } from "../api/search.js";
import { now } from "../schedule/slices.js";
import { detach, splitsPair } from "../store/strings.js";
import { Excerpt } from "./excerpt.js";
import type { Hit } from "./hit.js";
import type { Pattern } from "./pattern/compile.js";
import { createMatcher, FRINGE, type Matcher } from "./pattern/matcher.js";

/** An excerpt that decides the matches which start in `from..to`. */
interface Window {
  readonly from: number;
  readonly to: number;
  readonly excerpt: Excerpt;
  readonly match: Matcher;
  readonly native: boolean;
}

/** How long one stretch of text may hold a search up before it is stopped. */
export const PATIENCE_MS = 1000;

const FIRST_SIZE = 256;
const LARGEST_SIZE = 32_768;
const GROWTH = 4;

const NO_GROUPS = /* @__PURE__ */ Object.freeze([]);

/** A piece of a window that does not keep the window alive. V8 copies the short ones anyway. */
const own = (piece: string): string => (piece.length > 12 && piece.length < LARGEST_SIZE ? detach(piece) : piece);

/** Whether every stretch of `run` characters has a barrier in it. It looks once in each half run. */
function hasShortRuns(text: string, barrier: RegExp, run: number): boolean {
  for (let at = 0; at + run / 2 < text.length; at = barrier.lastIndex + run / 2 - 1) {
    barrier.lastIndex = at;
    if (!barrier.test(text)) return text.length - at <= run / 2;
    if (barrier.lastIndex - at > run / 2) return false;
  }
  return true;
}

/**
 * Finds matches through a window that moves along the text, so that the work is in step with the distance. The
 * host's RegExp runs where the pattern and the window show that it will be quick, and will not reach an edge.
 * Elsewhere our own matcher runs, and the window grows when it asks. An edit makes a scanner useless.
 */
export class Scanner {
  /** The widest window so far: no verdict has depended on text that is further away than this. */
  reach = 0;
  readonly pattern: Pattern;
  readonly #internals: Internals;
  readonly #elided: boolean;
  readonly #end: number;
  readonly #largest: number;
  #window: Window | undefined;
  #size = FIRST_SIZE;
  #lastText = "";

  /** The pattern sees this peer's text up to `end`. A window decides at most `largest` starts, unless it must grow. */
  constructor(internals: Internals, pattern: Pattern, options: SearchOptions, end: number, largest = LARGEST_SIZE) {
    this.#largest = largest;
    this.pattern = pattern;
    this.#internals = internals;
    this.#elided = !!options.elide;
    this.#end = end;
  }

  /** The first match that starts in `from..limit`. */
  next(from: number, limit: number): Hit | null {
    let deadline = 0;
    while (from < limit && from <= this.#end) {
      let window = this.#window;
      if (!window || from < window.from || from >= window.to) {
        window = this.#open(from, Math.min(this.#size, limit - from + FIRST_SIZE));
        this.#size = Math.min(this.#size * GROWTH, this.#largest);
      }
      const { excerpt, match } = window;
      const { text } = excerpt;
      const start = excerpt.indexAt(from);
      // A window that has grown is taken in parts, and each part has the time limit to itself.
      const to = Math.min(limit, window.to, window.native ? Infinity : from + this.#largest);
      deadline ||= window.native ? 0 : now() + PATIENCE_MS;
      const found = match(start + +splitsPair(text, start), excerpt.indexAt(to), deadline);
      if (found === null) [from, deadline] = [to, 0];
      else if (typeof found === "number") {
        from = excerpt.offsetAt(found);
        this.#open(from, 0, text.length * GROWTH);
      } else {
        const { index } = found;
        let end = index + (found[0] as string).length;
        from = excerpt.offsetAt(index);
        // Without the u flag, a RegExp can match half of a pair.
        const whole = splitsPair(text, end) ? text.slice(index, ++end) : (found[0] as string);
        if (!splitsPair(text, index) && this.#isWordEdge(text, index) && this.#isWordEdge(text, end)) {
          // Matches that repeat share one string.
          if (whole !== this.#lastText) this.#lastText = own(whole);
          const groups = found.length > 1 ? found.slice(1).map((group) => group && own(group)) : NO_GROUPS;
          return { from, to: end > index ? excerpt.offsetAt(end - 1) + 1 : from, text: this.#lastText, groups };
        }
        from++;
      }
    }
    return null;
  }

  /** Whether the match that was just found ends at a character that no attempt can get past. */
  endsAtBarrier(hit: Hit): boolean {
    const { barrier } = this.pattern;
    const excerpt = this.#window?.excerpt;
    barrier.lastIndex = 0;
    return hit.to >= this.#end || barrier.test(excerpt?.text[excerpt.indexAt(hit.to)] ?? "");
  }

  /** The offset so many searched positions away, within the text. */
  step(offset: number, count: number): number {
    const { visible, start } = this.#internals;
    const moved = this.#elided ? offset + count : Math.max(0, visible.toVisible(offset) + count);
    return Math.max(start, Math.min(this.#end, this.#elided || !moved ? moved : visible.fromVisible(moved)));
  }

  #isWordEdge(text: string, index: number): boolean {
    const { wordEdge } = this.pattern;
    if (wordEdge) wordEdge.lastIndex = index;
    return wordEdge?.test(text) ?? true;
  }

  /** Reads the window for `size` starts or, when the matcher has asked for more, for all that `grown` allows. */
  #open(from: number, size: number, grown = 0): Window {
    const { span, safeRun, looksBehind, barrier, find } = this.pattern;
    const ahead = (grown || Math.min(span * 2, safeRun < Infinity ? safeRun * 2 : Infinity)) + 2 * FRINGE;
    const behind = looksBehind ? ahead : 2 * FRINGE;
    const to = this.step(from, grown || size);
    // Embedded items take up positions but give no characters, so a margin can come out short.
    for (let scale = 1; ; scale *= GROWTH) {
      const first = this.step(from, -behind * scale);
      const last = this.step(to, (grown ? 2 * FRINGE : ahead) * scale);
      const excerpt = new Excerpt(this.#internals, first, last, this.#elided);
      const { text } = excerpt;
      const cutBefore = first > this.#internals.start;
      const cutAfter = last < this.#end;
      if (cutBefore && excerpt.indexAt(from) < behind) continue;
      if (cutAfter && text.length - excerpt.indexAt(to) < (grown ? 2 * FRINGE : ahead)) continue;
      this.reach = Math.max(this.reach, last - first);
      const native = !grown && (span < safeRun || (safeRun > 0 && hasShortRuns(text, barrier, safeRun)));
      const match: Matcher = native
        ? (start, stop) => {
            const found = find(text, start);
            return found && found.index < stop ? found : null;
          }
        : createMatcher(this.pattern, text, cutBefore, cutAfter);
      return (this.#window = { from, to: to < this.#end ? to : to + 1, excerpt, match, native });
    }
  }
}
