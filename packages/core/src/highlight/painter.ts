import { guarded, refuse } from "../api/errors.js";
import { type Internals, internalsOf } from "../api/internals.js";
import type { TagOptions } from "../api/options.js";
import type { TextWidget } from "../api/widget.js";
import { checkTagOptions } from "../options/check.js";
import type { Tokenizer } from "./types.js";

/** The ranges of each tag: from, to, from, to… in rising order. */
export type Bounds = Map<string, number[]>;

export function checkTagName(tag: unknown): asserts tag is string {
  if (typeof tag !== "string" || !tag || tag === "sel") refuse("rule", tag, 'a name other than "sel"', "tag");
}

export function checkStyle(tag: unknown, style: unknown): TagOptions {
  checkTagName(tag);
  const checked = checkTagOptions(style);
  if (checked.undo || checked.local)
    refuse("rule", style, "no undo or local, as colours follow the shared text", "style");
  return checked;
}

/** Keeps the tags of one highlighter. Those that it defined go when it stops; any others are only emptied. */
export class Painter {
  readonly #text: TextWidget;
  readonly #inner: Internals;
  readonly #tokenizer: Tokenizer;
  /** Whether the painter defined each tag. */
  readonly #tags = new Map<string, boolean>();
  /** The tag whose ranges the painter is setting just now. */
  painting: string | undefined;

  constructor(text: TextWidget, tokenizer: Tokenizer) {
    this.#text = text;
    this.#inner = internalsOf(text);
    this.#tokenizer = tokenizer;
  }

  has(tag: string): boolean {
    return this.#tags.has(tag);
  }

  /** Gives `from..to` exactly these ranges. Tag listeners run meanwhile, so `isValid` is asked at each step. */
  paint(from: number, to: number, bounds: Bounds, isValid: () => boolean): void {
    for (const tag of bounds.keys()) {
      if (isValid() && !(this.#tags.has(tag) && this.#inner.tagInfo(tag))) this.#define(tag);
    }
    for (const tag of this.#tags.keys()) {
      if (!isValid()) return;
      const wanted = bounds.get(tag) ?? [];
      const present = this.#inner.tagRanges(tag, from, to, wanted.length / 2 + 1);
      const same =
        present.length * 2 === wanted.length &&
        present.every(([start, end], index) => start === wanted[index * 2] && end === wanted[index * 2 + 1]);
      if (same) continue;
      this.painting = tag;
      this.#inner.setTagRanges(tag, from, to, wanted);
      this.painting = undefined;
    }
  }

  /** Takes every tag away, through any peer that still lives. */
  clear(peer: TextWidget): void {
    const inner = internalsOf(peer);
    for (const [tag, isOwn] of this.#tags) {
      if (isOwn) peer.tag.delete(tag);
      else if (inner.tagInfo(tag)) inner.setTagRanges(tag, 0, inner.store.length, []);
    }
  }

  #define(tag: string): void {
    const { styles = {} } = this.#tokenizer;
    const existing = this.#inner.tagInfo(tag);
    this.#tags.set(tag, !existing);
    const style = Object.hasOwn(styles, tag) && guarded(() => checkStyle(tag, styles[tag]));
    this.#text.tag.configure(tag, { ...(style || {}), undo: null });
    if (this.#inner.tagInfo(tag)) this.#text.tag.lower(tag);
  }
}
