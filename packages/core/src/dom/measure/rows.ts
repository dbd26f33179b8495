import { firstWhere } from "../../values/numbers.js";
import { rowSpacerOf } from "../draw/block.js";
import { type Boxes, type CharBox, partAt } from "./boxes.js";

/** A display line of a block, with its spacing. The last one's `to` is past the newline. */
export interface Row {
  readonly from: number;
  readonly to: number;
  readonly top: number;
  readonly bottom: number;
}

let graphemes: Intl.Segmenter | undefined;

function isBelow(box: CharBox, other: CharBox): boolean {
  return box.baseline - other.baseline > Math.min(box.bottom - box.top, other.bottom - other.top) / 3;
}

/** The top and bottom of what a row holds, without the spacing around it. */
export function inkOf(boxes: Boxes, from: number, to: number): [top: number, bottom: number] {
  let { top, bottom } = boxes.at(from);
  for (const part of boxes.block.uneven ? boxes.block.parts : []) {
    if (part.start >= to || part.start + part.length <= from) continue;
    const rect = part.embed ? boxes.rectOf(part.embed.wrapper) : boxes.at(Math.max(from, part.start));
    top = Math.min(top, rect.top);
    bottom = Math.max(bottom, rect.bottom);
  }
  return [top, bottom];
}

/** The row that holds an index. Rows are found by halving, so a long paragraph costs little. */
export function rowAt(boxes: Boxes, index: number): Row {
  const { length, wraps, height, last } = boxes.block;
  const end = last ? length + 1 : length;
  if (!wraps || !length || !isBelow(boxes.at(length - 1), boxes.at(0)))
    return { from: 0, to: end, top: 0, bottom: height };

  const at = Math.min(index, length - 1);
  const box = boxes.at(at);
  const from = firstWhere(0, at, (i) => !isBelow(box, boxes.at(i)));
  const to = firstWhere(at + 1, length, (i) => isBelow(boxes.at(i), box));
  const [top, bottom] = inkOf(boxes, from, to);
  const inner = rowSpacerOf(boxes.block);
  const halfGap = inner ? (parseFloat(getComputedStyle(inner).lineHeight) - boxes.metrics.lineHeight) / 2 : 0;
  return {
    from,
    to: to < length ? to : end,
    top: from ? top - halfGap : 0,
    bottom: to < length ? bottom + halfGap : height,
  };
}

export function rowAtY(boxes: Boxes, y: number): Row {
  const { length, wraps } = boxes.block;
  let row = rowAt(boxes, wraps ? firstWhere(0, length, (i) => boxes.at(i).baseline > y) : 0);
  while (y < row.top && row.from > 0) row = rowAt(boxes, row.from - 1);
  while (y >= row.bottom && row.to < length) row = rowAt(boxes, row.to);
  return row;
}

/** The number of a block's rows that end at or before an index. */
export function rowsBefore(boxes: Boxes, index: number): number {
  let count = 0;
  for (let row = rowAt(boxes, 0); row.to <= index; row = rowAt(boxes, row.to)) {
    count++;
    if (row.to >= boxes.block.length) break;
  }
  return count;
}

/** The character of a row that covers `x`, or the nearest. Past a line's end, that is its newline. */
export function indexInRow(boxes: Boxes, { from, to }: Row, x: number): number {
  const { bidi, stretch } = boxes.block;
  if (stretch || (!bidi && !boxes.metrics.rightToLeft)) return firstWhere(from, to - 1, (i) => boxes.at(i).right > x);
  let nearest = from;
  let least = Infinity;
  for (let i = from; i < to; i++) {
    const { left, right } = boxes.at(i);
    const distance = Math.max(left - x, x - right, 0);
    if (distance < least || (distance === least && distance > 0)) [nearest, least] = [i, distance];
  }
  return nearest;
}

/** The gap nearest `x` beside the character at an index. It is never inside an emoji or an accented letter. */
export function gapBeside(boxes: Boxes, index: number, x: number): number {
  if (index >= boxes.block.length) return index;
  // The first segmenter takes Chromium many milliseconds to make, and ASCII needs none.
  const part = boxes.block.ascii ? undefined : partAt(boxes.block, index);
  const cluster =
    part && (graphemes ??= new Intl.Segmenter()).segment(part.node.nodeValue ?? "").containing(index - part.start);
  const from = cluster ? part.start + cluster.index : index;
  const to = from + (cluster?.segment.length ?? 1);
  const [first, last] = [boxes.at(from), boxes.at(to - 1)];
  const middle = (Math.min(first.left, last.left) + Math.max(first.right, last.right)) / 2;
  return x < middle === boxes.isRightToLeft(from) ? to : from;
}
