import type { Internals } from "../../api/internals.js";
import { clamp } from "../../values/numbers.js";
import { partAt, rangeIn } from "../measure/boxes.js";
import type { DomPoint } from "../surface.js";
import type { Block } from "./block.js";

// Conversions between the three ways to name a place: an offset, an index in a block, and a DOM point.

export function indexOfOffset({ visible }: Internals, block: Block, offset: number): number {
  return clamp(visible.toVisible(offset) - visible.toVisible(block.from), 0, block.length);
}

/** The offset of the visible position at an index, or of the line's last character where there is none. */
export function offsetOfIndex({ visible }: Internals, block: Block, index: number): number {
  return Math.min(visible.fromVisible(visible.toVisible(block.from) + index), block.last ? block.to - 1 : block.to);
}

export function pointOfIndex(block: Block, wanted: number): DomPoint {
  const last = block.parts.at(-1);
  if (!last) return [block.element.querySelector("br")?.parentNode ?? block.element, 0];
  const index = clamp(wanted, block.parts[0].start, last.start + last.length);
  // An IME goes on in the text before the cursor, so that node is preferred.
  const [before, after] = [partAt(block, index - 1), partAt(block, index)];
  const part = before && (!before.embed || !after || after.embed) ? before : (after ?? last);
  if (!part.embed) return [part.node, Math.min(index - part.start, (part.node as Text).length)];
  const parent = part.node.parentNode ?? block.element;
  return [parent, [...parent.childNodes].indexOf(part.node) + index - part.start];
}

export function indexOfPoint(block: Block, node: Node, offset: number): number {
  const own = block.parts.find((part) => part.node === node && !part.embed);
  if (own) return own.start + offset;
  const range = rangeIn(node);
  range.setStart(node, Math.min(offset, node.nodeValue?.length ?? node.childNodes.length));
  range.collapse(true);
  const next = block.parts.find((part) => block.element.contains(part.node) && range.comparePoint(part.node, 0) >= 0);
  return next?.start ?? block.stretch?.to ?? block.length;
}
