import type { Range } from "../../api/places.js";
import type { Heights } from "../measure/heights.js";
import type { Block } from "./block.js";
import type { Lines } from "./lines.js";

/** A bound for lines of almost no height. */
export const MOST_BLOCKS = 2_000;

/** What to draw. Distances are from the top of the viewport. */
export interface Wish {
  /** The offsets of the peer's text. */
  readonly text: Range<number>;
  /** The start of the block whose place is known, and that place. */
  readonly anchor: number;
  readonly anchorTop: number;
  /** The span that must be covered, and the wider one in which drawn blocks stay. */
  readonly needed: Range<number>;
  readonly kept: Range<number>;
  readonly lineHeight: number;
}

/** The consecutive blocks that a wish calls for, as far as the heights known so far tell. */
export function chooseBlocks(lines: Lines, heights: Heights, wish: Wish): Block[] {
  const { text, anchor, anchorTop, needed, kept, lineHeight } = wish;
  const heightOf = ({ height, from, to }: Block): number =>
    height || Math.max(lineHeight, heights.topOf(to) - heights.topOf(from));
  const blocks: Block[] = [];
  let [top, bottom] = [anchorTop, anchorTop];

  for (let at = anchor; at < text[1] && blocks.length < MOST_BLOCKS;) {
    if (blocks.length && bottom >= needed[1] && !(bottom < kept[1] && lines.drawnAt(at))) break;
    const block = lines.take(at);
    blocks.push(block);
    bottom += heightOf(block);
    at = block.to;
  }
  for (let at = anchor; at > text[0] && blocks.length < MOST_BLOCKS; at = blocks[0].from) {
    if (blocks.length && top <= needed[0] && !(top > kept[0] && lines.drawnAt(at - 1))) break;
    blocks.unshift(lines.take(at - 1));
    top -= heightOf(blocks[0]);
  }
  // A peer can lose all its lines, and still shows one.
  if (!blocks.length) return [lines.take(text[0])];

  // What lies between the anchor and the viewport has to be drawn only if its height is not known.
  const isKnown = (block: Block): boolean =>
    block.measured && !block.dirty && !heights.unmeasuredIn(block.from, block.to);
  let [first, last] = [0, blocks.length - 1];
  while (first < last && top + blocks[first].height < kept[0] && isKnown(blocks[first])) top += blocks[first++].height;
  while (first < last && bottom - blocks[last].height > kept[1] && isKnown(blocks[last]))
    bottom -= blocks[last--].height;
  return blocks.slice(first, last + 1);
}
