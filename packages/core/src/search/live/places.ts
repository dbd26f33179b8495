import { internalsOf, type Internals } from "../../api/internals.js";
import type { Range } from "../../api/places.js";
import type { TextWidget } from "../../api/widget.js";
import type { Leg } from "../walk.js";

/** The ranges that an open search remembers, and its use of the selection. */
export class Places {
  /** The match that the search last selected. */
  placed: Range<number> | undefined;
  /** What the search is limited to. */
  scope: Range<number> | undefined;
  /** What the user had selected before the search moved the selection. */
  #chosen: Range<number> | undefined;
  readonly #text: TextWidget;
  readonly #internals: Internals;

  constructor(text: TextWidget) {
    this.#text = text;
    this.#internals = internalsOf(text);
  }

  /** The selection, or else the cursor. */
  get selection(): Range<number> {
    const { start, end, cursor } = this.#internals;
    return this.#internals.tagRanges("sel", start, end, 1)[0] ?? [cursor, cursor];
  }

  get isPlaced(): boolean {
    return this.selection.join() === this.placed?.join();
  }

  /** The last selection that was not the search's own. */
  get chosen(): Range<number> {
    return (this.isPlaced && this.#chosen) || this.selection;
  }

  get leg(): Leg {
    const { start, end, store } = this.#internals;
    const [from, to] = this.scope ?? [start, end];
    // `$` counts at the end of the scope, but `^` does not on the line after it.
    const limit = to > from && store.charCodeAt(to - 1) !== 10 ? to + 1 : to;
    return [Math.max(from, start), Math.min(limit, end), to];
  }

  select(range: Range<number>): void {
    const text = this.#text;
    const [from, to] = range.map((offset) => ({ offset: offset - this.#internals.start }));
    this.#chosen = this.chosen;
    this.placed = range;
    text.batch(() => {
      text.tag.remove("sel", "1.0", "end");
      text.tag.add("sel", from, to);
      text.mark.set("insert", to);
    });
    if (this.#internals.destroyed) return;
    text.see(to);
    text.see(from);
  }

  /** `from..to` was replaced by `length` positions. Text at its edges joins a scope, but not a match. */
  follow(from: number, to: number, length: number): void {
    const move = (offset: number, right: boolean): number => {
      if (offset < from || (offset === from && (to > from || !right))) return offset;
      return offset >= to ? offset + length - (to - from) : right ? from + length : from;
    };
    const { placed, scope } = this;
    const chosen = this.#chosen;
    this.placed = placed && [move(placed[0], true), move(placed[1], false)];
    this.scope = scope && [move(scope[0], false), move(scope[1], scope[1] > scope[0])];
    this.#chosen = chosen && [move(chosen[0], false), move(chosen[1], chosen[1] > chosen[0])];
  }

  forget(): void {
    this.placed = this.#chosen = undefined;
    this.scope &&= [0, 0];
  }
}
