import { guarded } from "../../api/errors.js";
import { makeElement, px, setAttribute, setChildren } from "../elements.js";
import type { Layout } from "../layout.js";
import { cssSize } from "../../styles/paint.js";
import type { LineNumberOptions } from "../view-types.js";
import type { Block } from "./block.js";
import { lineNumberOf } from "./line-number.js";

const FEWEST_DIGITS = 2;

/** The line numbers. They are drawn with the lines, so the two cannot part. */
export class Gutter {
  readonly #layout: Layout;
  readonly #list: HTMLElement;
  readonly #labels = new WeakMap<Block, { readonly element: HTMLElement; key: string }>();
  #options: LineNumberOptions | null = null;
  /** In characters. With a format of the user's it only grows, or scrolling would shake the text. */
  #width = 0;
  #lineCount = 0;

  constructor(layout: Layout) {
    this.#layout = layout;
    const { gutter } = layout.stage;
    this.#list = gutter.appendChild(makeElement(gutter, "div"));
    this.configure(null);
  }

  get on(): boolean {
    return !!this.#options;
  }

  get width(): number {
    return this.#width;
  }

  configure(options: LineNumberOptions | null): void {
    const { gutter } = this.#layout.stage;
    if (!options?.format || !this.#options?.format) this.#width = 0;
    if (options?.className !== this.#options?.className)
      gutter.className = `tktext-gutter ${options?.className ?? ""}`.trim();
    this.#options = options;
    this.#lineCount = 0;
    gutter.style.display = options ? "" : "none";
    if (!options) this.#list.replaceChildren();
  }

  labelOf(line: number, current: number): string {
    return `${guarded(() => this.#options?.format?.(line, current)) ?? line}`;
  }

  #widen(width: number): void {
    this.#layout.stage.gutter.style.width = `${(this.#width = Math.max(width, FEWEST_DIGITS))}ch`;
  }

  /** Makes room for the last line's number. It comes before measuring, as it takes room from the text. */
  fit(): void {
    const { lineCount } = this.#layout.stage.text;
    if (!this.#options || lineCount === this.#lineCount) return;
    const grew = lineCount >= this.#lineCount && this.#options.format;
    this.#widen(Math.max(this.labelOf(lineCount, 1).length, grew ? this.#width : 0));
    this.#lineCount = lineCount;
  }

  /** Returns false if a label did not fit, so that the text has less room now. */
  draw(): boolean {
    if (!this.#options) return true;
    const { stage, lines } = this.#layout;
    const { core } = stage;
    const current = core.store.lineAt(core.cursor) - core.store.lineAt(core.start) + 1;
    let widest = 0;
    const elements = lines.drawn.map((block) => {
      const text = block.first ? this.labelOf(lineNumberOf(core, block.from), current) : "";
      const isCurrent =
        block.first &&
        block.from <= core.cursor &&
        (core.cursor < block.to || (!block.last && lineNumberOf(core, block.from) === current));
      const above = cssSize(block.paragraph.spacing1 ?? core.options.spacing1 ?? 0);
      const key = [text, block.height, block.firstRow, above, isCurrent].join();
      widest = Math.max(widest, text.length);
      let label = this.#labels.get(block);
      if (!label)
        this.#labels.set(block, (label = { element: makeElement(stage.root, "div", "tktext-number"), key: "" }));
      if (label.key !== key) {
        label.key = key;
        label.element.textContent = text;
        setAttribute(label.element, "data-current", isCurrent);
        Object.assign(label.element.style, {
          height: px(block.height),
          paddingTop: above,
          lineHeight: block.firstRow ? px(block.firstRow) : "",
        });
      }
      return label.element;
    });
    setChildren(this.#list, elements);
    this.#list.style.top = px(this.#layout.layerTop);
    if (widest <= this.#width) return true;
    this.#widen(widest);
    return false;
  }
}
