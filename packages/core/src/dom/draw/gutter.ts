import { guarded } from "../../api/errors.js";
import { makeElement, px, setAttribute, setChildren } from "../elements.js";
import type { Layout } from "../layout.js";
import { cssSize } from "../../styles/paint.js";
import type { LineNumberOptions } from "../view-types.js";
import type { Block } from "./block.js";
import { lineNumberOf } from "./line-number.js";

const FEWEST_DIGITS = 2;

/** A block's number, and what it was made from. */
interface Label {
  readonly element: HTMLElement;
  revision: number;
  line: number;
}

/** The line numbers. They are drawn with the lines, so the two cannot part. */
export class Gutter {
  readonly #layout: Layout;
  readonly #list: HTMLElement;
  readonly #labels = new WeakMap<Block, Label>();
  #options: LineNumberOptions | null = null;
  /** In characters. With a format of the user's it only grows, or scrolling would shake the text. */
  #width = 0;
  #widest = 0;
  #lineCount = 0;
  #current = 0;
  #stale = true;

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
    this.#stale = true;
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

  #update(label: Label, block: Block, current: number): void {
    const { core } = this.#layout.stage;
    const { element } = label;
    const line = lineNumberOf(core, block.from);
    const text = block.first ? this.labelOf(line, current) : "";
    if (element.textContent !== text) element.textContent = text;
    this.#widest = Math.max(this.#widest, text.length);
    const holdsCursor = block.last ? block.from <= core.cursor && core.cursor < block.to : line === current;
    setAttribute(element, "data-current", block.first && holdsCursor);
    const above = block.paragraph.spacing1 ?? core.options.spacing1;
    element.style.height = px(block.height);
    element.style.paddingTop = above ? cssSize(above) : "";
    element.style.lineHeight = block.firstRow ? px(block.firstRow) : "";
  }

  /** Returns false if a label did not fit, so that the text has less room now. */
  draw(): boolean {
    if (!this.#options) return true;
    const { stage, lines, layerTop } = this.#layout;
    const { store, start, cursor } = stage.core;
    const firstLine = store.lineAt(start) - 1;
    const current = store.lineAt(cursor) - firstLine;
    const allStale =
      this.#stale ||
      (current !== this.#current && (!!this.#options.format || lines.drawn.some((block) => !block.last)));
    this.#widest = 0;
    let same = lines.drawn.length === this.#list.childElementCount;
    const elements = lines.drawn.map((block) => {
      let label = this.#labels.get(block);
      if (!label) {
        label = { element: makeElement(stage.root, "div", "tktext-number"), revision: -1, line: 0 };
        this.#labels.set(block, label);
      }
      same &&= !!label.element.parentNode;
      const line = store.lineAt(block.from) - firstLine;
      const wasOrIsCurrent =
        current !== this.#current &&
        (label.element.hasAttribute("data-current") || (block.from <= cursor && cursor < block.to));
      if (allStale || label.revision !== block.revision || wasOrIsCurrent || line !== label.line)
        this.#update(label, block, current);
      label.revision = block.revision;
      label.line = line;
      return label.element;
    });
    this.#stale = false;
    this.#current = current;
    if (!same) setChildren(this.#list, elements);
    this.#list.style.top = px(layerTop);
    if (this.#widest <= this.#width) return true;
    this.#widen(this.#widest);
    return false;
  }
}
