import { addPart, px, setAttribute, windowOf } from "../elements.js";
import type { Layout } from "../layout.js";
import { Boxes, partAt } from "../measure/boxes.js";
import { gapBeside } from "../measure/rows.js";
import type { Block } from "./block.js";
import { indexOfOffset } from "./places.js";

/** The blinking stops after this long, so that an idle view costs nothing. */
const BLINK_MS = 10_000;

/** A drawn caret: the insertion cursor, or the mark of a drop. */
export class Cursor {
  readonly #layout: Layout;
  readonly #element: HTMLElement;
  #place = "";
  #thinShape = "";
  #timer: ReturnType<typeof setTimeout> | undefined;
  #blink: Animation | undefined;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#element = addPart(layout.stage.layer, "cursor");
    this.#element.setAttribute("aria-hidden", "true");
    this.hide();
  }

  hide(): void {
    this.#element.style.display = "none";
    this.#thinShape = "";
    this.#restart("");
  }

  show(offset: number, lean: boolean, look: "blinking" | "solid" | "hollow", asBlock: boolean): void {
    const layout = this.#layout;
    const { lines, metrics, stage } = layout;
    const block = (lean && lines.drawn.find((drawn) => drawn.to === offset && !drawn.last)) || lines.drawnAt(offset);
    if (!block || !metrics.laidOut) return this.hide();

    const boxes = new Boxes(block, metrics);
    const index = indexOfOffset(stage.core, block, offset);
    const part = partAt(block, index);
    const covers = asBlock && !part?.embed;
    const box = covers && part ? boxes.at(index) : boxes.caret(index, lean);
    const x = box.left + metrics.padX - (block.stretch ? layout.shift : 0);
    const y = box.top + layout.topOf(block) - layout.drawnTop;
    const { style } = this.#element;
    // At the very edge, half of a thin cursor would be clipped.
    style.transform = `translate(${px(Math.max(Math.round(x), covers ? 0 : 1))},${px(y)})`;
    const height = px(box.bottom - box.top);
    // A thin cursor mostly keeps its shape as it moves.
    if (covers || this.#thinShape !== height + look) {
      this.#thinShape = covers ? "" : height + look;
      const width = part && !part.isTab ? Math.min(box.right - box.left, 4 * metrics.lineHeight) : metrics.charWidth;
      Object.assign(style, { display: "", height, width: covers ? px(width) : "" });
      setAttribute(this.#element, "data-hollow", look === "hollow");
      setAttribute(this.#element, "data-char", covers && this.#covered(block, boxes, index));
    }
    const { insertOnTime, insertOffTime } = stage.core.options;
    this.#restart(look === "blinking" ? `${offset} ${insertOnTime} ${insertOffTime}` : "");
  }

  /** The character under a block cursor, which the cursor repeats in the background's colour. */
  #covered(block: Block, boxes: Boxes, index: number): string {
    const part = partAt(block, index);
    const parent = part?.node.parentElement;
    if (!part || !parent) return "";
    const { fontFamily, fontSize, fontWeight, fontStyle } = windowOf(parent).getComputedStyle(parent);
    Object.assign(this.#element.style, {
      fontFamily,
      fontSize,
      fontWeight,
      fontStyle,
      lineHeight: this.#element.style.height,
    });
    const end = gapBeside(boxes, index, boxes.isRightToLeft(index) ? -Infinity : Infinity);
    return (part.node.nodeValue ?? "").slice(index - part.start, end - part.start);
  }

  /** The cursor stays lit while it moves, so typing starts no animation. */
  #restart(place: string): void {
    if (place === this.#place) return;
    this.#place = place;
    clearTimeout(this.#timer);
    this.#blink?.cancel();
    this.#blink = undefined;
    const { text } = this.#layout.stage;
    const [on, off] = place ? [text.cget("insertOnTime") ?? 0, text.cget("insertOffTime") ?? 0] : [0, 0];
    if (off <= 0) return;
    this.#timer = setTimeout(() => {
      if (windowOf(this.#element).matchMedia("(prefers-reduced-motion)").matches) return;
      const frames = [0, off / (on + off), 1].map((offset) => ({
        offset,
        opacity: Math.ceil(offset),
        easing: "step-end",
      }));
      this.#blink = this.#element.animate(frames, { duration: on + off, iterations: Math.ceil(BLINK_MS / (on + off)) });
    }, on);
  }
}
