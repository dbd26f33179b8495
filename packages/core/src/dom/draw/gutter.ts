import { guarded } from "../../api/errors.js";
import { makeElement, px, sameItems, setAttribute, setChildren } from "../elements.js";
import type { Layout } from "../layout.js";
import { cssSize } from "../../styles/paint.js";
import type { LineNumberOptions } from "../view-types.js";
import type { Block } from "./block.js";
import { holds } from "./extents.js";
import { lineNumberOf } from "./line-number.js";

const FEWEST_DIGITS = 2;

/** The number beside a line's element, and what it was made from. */
interface Label {
  readonly element: HTMLElement;
  readonly text: Text;
  block?: Block;
  revision?: number;
  line?: number;
  current?: boolean;
  /** Equal while its style can stay. */
  shape?: string;
}

/** The line numbers. They are drawn with the lines, so the two cannot part. */
export class Gutter {
  readonly #layout: Layout;
  readonly #list: HTMLElement;
  readonly #labels = new WeakMap<HTMLElement, Label>();
  #options: LineNumberOptions | null = null;
  /** In characters. With a format of the user's it only grows, or scrolling would shake the text. */
  #width = 0;
  #widest = 0;
  #lineCount = 0;
  #current = 0;
  #stale = true;
  #shown: readonly HTMLElement[] = [];
  #top = NaN;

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
    const wanted = Math.max(width, FEWEST_DIGITS);
    if (wanted !== this.#width) this.#layout.stage.gutter.style.width = `${(this.#width = wanted)}ch`;
  }

  /** Makes room for the last line's number. It comes before measuring, as it takes room from the text. */
  fit(): void {
    const { lineCount } = this.#layout.stage.text;
    if (!this.#options || lineCount === this.#lineCount) return;
    const grew = lineCount >= this.#lineCount && this.#options.format;
    this.#widen(Math.max(this.labelOf(lineCount, 1).length, grew ? this.#width : 0));
    this.#lineCount = lineCount;
  }

  #labelBeside({ element: line }: Block): Label {
    let label = this.#labels.get(line);
    if (!label) {
      const element = makeElement(line, "div", "tktext-number");
      this.#labels.set(line, (label = { element, text: element.appendChild(line.ownerDocument.createTextNode("")) }));
    }
    return label;
  }

  #update(label: Label, block: Block, current: number): void {
    const { stage, metrics } = this.#layout;
    const { core } = stage;
    const { element } = label;
    const line = lineNumberOf(core, block.from);
    const text = block.first ? this.labelOf(line, current) : "";
    if (label.text.data !== text) label.text.data = text;
    this.#widest = Math.max(this.#widest, text.length);
    const isCurrent = block.first && (block.last ? holds(block, core.cursor) : line === current);
    if (isCurrent !== !!label.current) setAttribute(element, "data-current", (label.current = isCurrent));

    const { height, firstRow } = block;
    const above = block.paragraph.spacing1 ?? core.options.spacing1;
    const shape = `${height} ${firstRow} ${above}`;
    if (shape === label.shape) return;
    label.shape = shape;
    element.style.height = px(height);
    element.style.paddingTop = above ? cssSize(above) : "";
    element.style.lineHeight = firstRow ? px(firstRow) : "";
    // Each clip costs Chromium time in every frame, so only a label that is too tall for its line has one.
    element.style.overflowY = height < metrics.lineHeight ? "clip" : "";
  }

  /** Returns false if a label did not fit, so that the text has less room now. */
  draw(): boolean {
    if (!this.#options) return true;
    const { stage, lines, layerTop } = this.#layout;
    const { store, start, cursor } = stage.core;
    const firstLine = store.lineAt(start) - 1;
    const current = store.lineAt(cursor) - firstLine;
    const moved = current !== this.#current;
    const allStale = this.#stale || (moved && (!!this.#options.format || lines.drawn.some((block) => !block.last)));
    this.#widest = 0;
    const elements = lines.drawn.map((block) => {
      const label = this.#labelBeside(block);
      const line = store.lineAt(block.from) - firstLine;
      const isSame = label.block === block && label.revision === block.revision && label.line === line;
      if (allStale || !isSame || (moved && (label.current || holds(block, cursor)))) {
        this.#update(label, block, current);
        Object.assign(label, { block, line, revision: block.revision });
      }
      return label.element;
    });
    if (this.#stale || !sameItems(elements, this.#shown)) setChildren(this.#list, (this.#shown = elements));
    if (layerTop !== this.#top) this.#list.style.top = px((this.#top = layerTop));
    this.#stale = false;
    this.#current = current;
    if (this.#widest <= this.#width) return true;
    this.#widen(this.#widest);
    return false;
  }
}
