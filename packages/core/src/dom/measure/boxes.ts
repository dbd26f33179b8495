import { firstWhere } from "../../values/numbers.js";
import { splitsPair } from "../../store/strings.js";
import type { Block, Part } from "../draw/block.js";
import { RIGHT_TO_LEFT } from "../draw/draw-block.js";
import { windowOf } from "../elements.js";
import type { Metrics } from "./metrics.js";

/** A rectangle from the top left corner of a block's line. */
export interface Rect {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** The place of a character, with its share of the leading. An embedded item counts as text of its width. */
export interface CharBox extends Rect {
  /** The baseline of its row, which tells rows apart whatever the fonts and offsets. */
  baseline: number;
}

const ranges = new WeakMap<Document, Range>();

/** One range serves a whole document: each live range slows every change to the DOM. */
export function rangeIn(node: Node): Range {
  const page = node.ownerDocument as Document;
  if (!ranges.has(page)) ranges.set(page, page.createRange());
  return ranges.get(page) as Range;
}

export function partAt({ parts }: Block, index: number): Part | undefined {
  const part = parts[firstWhere(0, parts.length, (i) => parts[i].start + parts[i].length > index)] as Part | undefined;
  return part && part.start <= index ? part : undefined;
}

export function charAt(block: Block, index: number): string {
  const part = partAt(block, index);
  return part?.node.nodeValue?.[index - part.start] ?? "";
}

/** Reads where the characters of one block are. It is good until the DOM or the scroll position changes. */
export class Boxes {
  readonly block: Block;
  readonly metrics: Metrics;
  #rect: DOMRect | undefined;

  constructor(block: Block, metrics: Metrics) {
    this.block = block;
    this.metrics = metrics;
  }

  get #corner(): DOMRect | undefined {
    return this.metrics.laidOut ? (this.#rect ??= this.block.element.getBoundingClientRect()) : undefined;
  }

  get height(): number {
    return (this.#corner?.height ?? 0) / this.metrics.scaleY;
  }

  local({ left, right, top, bottom }: Rect): Rect {
    const { scaleX, scaleY } = this.metrics;
    const x = (this.#corner?.left ?? 0) - (this.block.stretch?.left ?? 0) * scaleX;
    const y = this.#corner?.top ?? 0;
    return {
      left: (left - x) / scaleX,
      right: (right - x) / scaleX,
      top: (top - y) / scaleY,
      bottom: (bottom - y) / scaleY,
    };
  }

  rectOf(element: Element): Rect {
    return this.local(element.getBoundingClientRect());
  }

  /** The length of a line's own padding or margin, as the browser has worked it out. */
  computed(
    property:
      "paddingTop" | "paddingBottom" | "paddingLeft" | "paddingRight" | "textIndent" | "marginTop" | "verticalAlign",
    element: Element = this.block.element,
  ): number {
    return parseFloat(windowOf(element).getComputedStyle(element)[property]) || 0;
  }

  #plain(left: number, right: number, top: number): CharBox {
    const { lineHeight, lead, ascent } = this.metrics;
    return { left, right, top, bottom: top + lineHeight, baseline: top + lead + ascent };
  }

  #withLeading({ left, right, top, bottom }: Rect, raised: number): CharBox {
    const { lineHeight, lead, ascent, glyph } = this.metrics;
    const size = (bottom - top) / glyph;
    const above = top - lead * size;
    return { left, right, top: above, bottom: above + lineHeight * size, baseline: top + ascent * size + raised };
  }

  /** The box at an index. At the block's length it is the newline's, which has no width here. */
  at(index: number): CharBox {
    const { block, metrics } = this;
    if (!this.#corner)
      return this.#plain(index * metrics.charWidth, (index + +(index < block.length)) * metrics.charWidth, 0);
    const part = partAt(block, index);
    if (part) return this.#inPart(part, index - part.start);

    const last = block.parts.at(-1);
    if (!last) return this.#ofEmptyLine();
    const { start } = block.parts[0];
    const end = last.start + last.length;
    const box = this.at(index < start ? start : end - 1);
    // Outside a stretch, places are estimates that meet the drawn text at its ends.
    const left =
      index < start
        ? (box.left * index) / start
        : block.stretch
          ? box.right + (index - end) * metrics.charWidth
          : this.isRightToLeft(end - 1)
            ? box.left
            : box.right;
    return { ...box, left, right: index < block.length ? left + metrics.charWidth : left };
  }

  #ofEmptyLine(): CharBox {
    const lineBreak = this.block.element.querySelector("br");
    const rect = lineBreak && this.rectOf(lineBreak);
    // WebKit gives a line break no rectangle.
    if (rect && rect.bottom > rect.top) return this.#withLeading({ ...rect, right: rect.left }, 0);
    const left = this.computed("paddingLeft") + this.computed("textIndent");
    return this.#plain(left, left, this.computed("paddingTop"));
  }

  #inPart(part: Part, within: number): CharBox {
    if (part.embed) {
      const { left, right, top, bottom } = this.rectOf(part.embed.wrapper);
      const { lineHeight, lead, ascent } = this.metrics;
      const onBaseline = part.embed.wrapper.style.alignItems === "baseline";
      return this.#plain(
        left,
        right,
        onBaseline ? this.rectOf(part.embed.item).bottom - lead - ascent : (top + bottom - lineHeight) / 2,
      );
    }
    const { data } = part.node as Text;
    const from = Math.max(0, Math.min(within, data.length - 1) - +splitsPair(data, within));
    const range = rangeIn(part.node);
    range.setStart(part.node, from);
    range.setEnd(part.node, Math.min(data.length, from + 1 + +splitsPair(data, from + 1)));
    // At a wrap, WebKit adds an empty rectangle on the row before.
    const rects = [...range.getClientRects()];
    const found = rects.find((rect) => rect.width) ?? rects.at(-1);
    if (!found) {
      const before =
        part.start + from > this.block.parts[0].start ? this.at(part.start + from - 1) : this.#plain(0, 0, 0);
      return { ...before, left: before.right };
    }
    const outer = part.outer as HTMLElement;
    const box = this.#withLeading(
      this.local(found),
      part.look.options.offset ? this.computed("verticalAlign", outer) : 0,
    );
    if (!part.isTab) return box;
    const { left, right } = this.rectOf(outer);
    return { ...box, left, right };
  }

  /** Letters say which way they run. Anything else runs as the page has laid it beside its neighbour. */
  isRightToLeft(index: number): boolean {
    const { block, metrics } = this;
    if (!block.bidi && !metrics.rightToLeft) return false;
    const character = charAt(block, index);
    if (RIGHT_TO_LEFT.test(character)) return !/\p{N}/u.test(character);
    if (/[\p{L}\p{N}]/u.test(character) || !character) return false;
    const box = this.at(index);
    const before = index > 0 ? this.at(index - 1) : box;
    if (Math.abs(before.right - box.left) < 1 && before.left < box.left) return false;
    return metrics.rightToLeft || (Math.abs(before.left - box.right) < 1 && before.right > box.right);
  }

  /** The cursor before the character at an index, or with `lean` after the one before it. */
  caret(index: number, lean?: boolean): CharBox {
    const at = lean && index > 0 ? index - 1 : index;
    const box = this.at(at);
    let x = (at !== index) === this.isRightToLeft(at) ? box.left : box.right;
    // Spaces hang past the edge at a wrap.
    if (this.block.wraps && !this.block.width) x = Math.max(0, Math.min(x, this.metrics.width));
    return { ...box, left: x, right: x };
  }
}
