import { type Internals, internalsOf, type StoreReader } from "../../api/internals.js";
import type { ImageOptions } from "../../api/options.js";
import type { Index, Range, Unsubscribe } from "../../api/places.js";
import type { TextWidget } from "../../api/widget.js";
import { clamp } from "../../values/numbers.js";
import type { Happening } from "../matching.js";

/** Where the pointer is: over which character, nearest which gap, and at which pixel. */
export interface Point {
  readonly char: number;
  readonly gap: number;
  readonly lean: boolean;
  readonly x: number;
  readonly y: number;
}

/** Copied text, with the ranges of its `undo` tags. */
export interface Clip {
  readonly text: string;
  readonly tags: readonly (readonly [name: string, from: number, to: number])[];
  /** Its images, each before a character of the text. They go back only into the text that they came from. */
  readonly images?: { readonly source: WeakRef<StoreReader>; readonly list: readonly PlacedImage[] } | undefined;
}

export type PlacedImage = readonly [at: number, options: ImageOptions];

/** A clipboard. It may call back later, and does not call back if it refuses. */
export interface ClipboardPort {
  write(clip: Clip, done: () => void): void;
  read(use: (clip: Clip) => void): void;
}

/** An event with all that a binding may need of it. */
export interface UserEvent extends Happening {
  readonly native?: unknown;
  readonly point?: Point | undefined;
  /** The tags that hear of it, if they are not those at the `insert` or `current` mark. */
  readonly tags?: readonly string[];
  /** The key as the class takes it, if not as the handlers do: Left and Right swap in right-to-left text. */
  readonly classKey?: string | undefined;
  /** The clipboard that the browser opened for this event. */
  readonly clipboard?: ClipboardPort;
}

/** How an edit relates to the undo step before it. */
export interface Step {
  /** Edits of one kind join, until a new word starts. */
  readonly kind: string;
  /** The character that is typed or deleted. */
  readonly char: string;
}

/** One peer as the class bindings see it, with what they remember between events. Offsets are the store's. */
export class Editor {
  readonly text: TextWidget;
  readonly inner: Internals;
  /** Raises a virtual event for the widget's own handlers. */
  readonly raise: (name: string, at: number, native?: unknown) => void;
  readonly release: Unsubscribe;
  /** The fixed end of the selection. */
  anchor: number | undefined;
  /** The `x` that moving up and down keeps to. */
  goal: number | undefined;
  /** The user's last edit, while the next may join its undo step. */
  run: Step | undefined;
  /** What the button that is down is doing: selecting by units of so many clicks, or scanning. */
  gesture: { readonly clicks: number; readonly start: Point; moved?: boolean } | undefined;
  /** The system's clipboard, while a view is mounted. */
  clipboard: ClipboardPort | undefined;

  constructor(text: TextWidget, raise: Editor["raise"]) {
    this.text = text;
    this.inner = internalsOf(text);
    this.raise = raise;
    const interrupt = (): void => (this.goal = this.run = undefined);
    this.release = this.inner.observe({
      edited: (from, to, length) => {
        const { anchor } = this;
        if (anchor !== undefined && anchor >= from) this.anchor = Math.max(anchor, to) - (to - from) + length;
        interrupt();
      },
      cursorSet: interrupt,
      loaded: () => {
        this.anchor = this.gesture = undefined;
        interrupt();
      },
    });
  }

  get tk(): boolean {
    return this.inner.options.keymap === "tk";
  }

  get editable(): boolean {
    return (this.inner.options.state ?? "normal") === "normal" && !this.inner.destroyed;
  }

  get cursor(): number {
    return this.inner.cursor;
  }

  /** The last place for the cursor, which is before the final newline. */
  get last(): number {
    return Math.max(this.inner.start, this.inner.end - 1);
  }

  clamp(offset: number): number {
    return clamp(offset, this.inner.start, this.last);
  }

  index(offset: number): Index {
    return { offset: offset - this.inner.start };
  }

  /** From the lowest priority to the highest. */
  tagsAt(offset: number): string[] {
    return this.text.tag.names(this.index(offset));
  }

  /** From the start of the selection to its end. Only under keymap "tk" can it hold the final newline. */
  selection(): Range<number> | undefined {
    const { inner } = this;
    const limit = this.tk ? inner.end : this.last;
    const [first, second] = inner.tagRanges("sel", inner.start, limit, 2);
    if (!first || first[0] >= limit) return undefined;
    return second ? [first[0], Math.min(inner.resolve("sel.last"), limit)] : first;
  }

  /** What copying takes. As in Tk, keymap "tk" takes the gaps between the ranges of `sel` too. */
  selectedRanges(): Range<number>[] {
    const whole = this.selection();
    return !whole ? [] : this.tk ? [whole] : this.inner.tagRanges("sel", ...whole);
  }

  /** What typing replaces. Keymap "tk" spares a selection that the cursor is away from. */
  replacedRanges(): Range<number>[] {
    const ranges = this.selectedRanges();
    return this.tk ? ranges.filter(([from, to]) => from <= this.cursor && this.cursor <= to) : ranges;
  }

  /** The fixed end and the moving end of the selection, as a native field has them. */
  ends(): Range<number> {
    const [from, to] = this.selection() ?? [this.cursor, this.cursor];
    return from === this.cursor ? [to, from] : [from, to];
  }

  /** Makes the text between two places the selection, and moves the cursor, with one round of events. */
  select(a: number, b: number, cursor: number = b, lean: boolean = false): void {
    const { text, inner } = this;
    const [from, to] = a < b ? [a, b] : [b, a];
    const [first, second] = inner.tagRanges("sel", inner.start, inner.end, 2);
    text.batch(() => {
      if (second || first?.[0] !== from || first[1] !== to) {
        if (first) text.tag.remove("sel", "1.0", "end");
        if (from < to) text.tag.add("sel", this.index(from), this.index(to));
      }
      if (this.clamp(cursor) !== this.cursor || lean !== inner.geometry.cursorLeans) {
        text.mark.set("insert", this.index(this.clamp(cursor)));
      }
      inner.geometry.cursorLeans = lean;
    });
  }

  /** Ends a run of typing, and under keymap "tk" the undo step of the program's edits too, as Tk does. */
  separate(): void {
    this.run = undefined;
    if (this.tk && !this.inner.destroyed && this.inner.options.autoSeparators !== false) this.text.edit.separator();
  }

  reveal(): void {
    if (!this.inner.destroyed) this.inner.geometry.see(this.cursor);
  }
}
