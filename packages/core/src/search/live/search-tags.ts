import { internalsOf, type Internals } from "../../api/internals.js";
import type { Range } from "../../api/places.js";
import type { TextWidget } from "../../api/widget.js";

/** From the lowest priority to the highest, each with its colour. */
const LOOKS = {
  scope: "color-mix(in srgb, var(--tk-accent) 12%, transparent)",
  match: "var(--tk-match)",
  current: "var(--tk-match-current)",
};

let searches = 0;

/** The tags of one search. They are local to its peer, and `tk::` keeps them out of documents and the history. */
export class SearchTags {
  readonly #text: TextWidget;
  readonly #internals: Internals;
  readonly #prefix = `tk::search${++searches}::`;

  constructor(text: TextWidget) {
    this.#text = text;
    this.#internals = internalsOf(text);
  }

  name(look: keyof typeof LOOKS): string {
    return this.#prefix + look;
  }

  define(): void {
    // The current match is also selected, and the selection's tint would muddy its colour. Nor would every
    // colour of text show on it.
    for (const [look, background] of Object.entries(LOOKS))
      this.#text.tag.configure(this.#prefix + look, {
        local: true,
        background,
        foreground: look === "current" ? "var(--tk-foreground)" : null,
        selectBackground: look === "current" ? background : null,
        className: `tktext-search-${look}`,
      });
  }

  /** Makes a range the only one of a tag. */
  show(look: "scope" | "current", range: Range<number> | undefined): void {
    const { length } = this.#internals.store;
    const bounds = range && range[0] < range[1] ? range : [];
    if (this.#internals.tagRanges(this.name(look), 0, length, 2).join() !== bounds.join())
      this.#internals.setTagRanges(this.name(look), 0, length, bounds);
  }

  delete(): void {
    this.#text.tag.delete(...Object.keys(LOOKS).map((look) => this.#prefix + look));
  }
}
