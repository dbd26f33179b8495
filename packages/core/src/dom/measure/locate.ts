import type { Range } from "../../api/places.js";
import type { Block } from "../draw/block.js";
import { indexOfOffset, offsetOfIndex } from "../draw/places.js";
import type { Layout } from "../layout.js";
import { Boxes } from "./boxes.js";
import { type Row, rowAt, rowAtY, rowsBefore } from "./rows.js";
import { plainLines, sweep } from "./sweep.js";

/** More rows than this are worth skipping in bulk. */
const BULK_ROWS = 200;

/** A row of a measured block. */
export interface RowPlace {
  readonly block: Block;
  readonly boxes: Boxes;
  readonly row: Row;
}

export function boxesAt(layout: Layout, offset: number): [boxes: Boxes, index: number] {
  const block = layout.lines.measuredAt(offset);
  return [new Boxes(block, layout.metrics), indexOfOffset(layout.stage.core, block, offset)];
}

export function rowOfOffset(layout: Layout, offset: number): RowPlace {
  const [boxes, index] = boxesAt(layout, offset);
  return { block: boxes.block, boxes, row: rowAt(boxes, index) };
}

/** A row in offsets. Hidden text at the start of a line belongs to its first row. */
export function rangeOfRow({ stage }: Layout, { block, row }: RowPlace): Range<number> {
  return [
    row.from ? offsetOfIndex(stage.core, block, row.from) : block.from,
    row.to < block.length ? offsetOfIndex(stage.core, block, row.to) : block.to,
  ];
}

/** The row at a distance from the top of the viewport, or the nearest. */
export function rowAtHeight(layout: Layout, y: number): RowPlace {
  const { lines, heights, viewport, stage } = layout;
  let bottom = layout.drawnTop;
  let block = y >= bottom ? lines.drawn.find((drawn) => y < (bottom += drawn.height) - 0.01) : undefined;
  // Measuring a block corrects the estimates that found it.
  for (let tries = 0; !block || (tries < 8 && !isAt(block)); tries++)
    block = lines.measuredAt(heights.offsetAt(viewport.y + y));
  const boxes = new Boxes(block, layout.metrics);
  return { block, boxes, row: rowAtY(boxes, y - layout.topOf(block)) };

  function isAt(found: Block): boolean {
    const top = layout.topOf(found);
    return (
      (top <= y + 0.02 || found.from === stage.core.start) && (y < top + found.height || found.to === stage.core.end)
    );
  }
}

/** Skips up to `count` rows of plain lines from a line's start. Gives the new place and the rows left. */
function skipPlain(layout: Layout, from: number, count: number): [offset: number, left: number] {
  const { store, start, end } = layout.stage.core;
  const line = store.lineAt(from);
  const goal = Math.max(store.lineAt(start), Math.min(line + Math.sign(count) * BULK_ROWS, store.lineAt(end) - 1));
  const there = store.lineStart(goal);
  const [low, high] = count > 0 ? [from, there] : [there, from];
  const isPlain =
    from === store.lineStart(line) &&
    layout.lines.extentAt(there).from === there &&
    plainLines(layout, low, high).to === high;
  return isPlain ? [there, count - (goal - line)] : [from, count];
}

/** The start of the row `count` rows from the one at an offset, as far as the text goes, and the rows it fell short. */
export function stepRows(layout: Layout, offset: number, count: number): [offset: number, short: number] {
  const { start, end } = layout.stage.core;
  let [from, to] = rangeOfRow(layout, rowOfOffset(layout, offset));
  while (count && (count > 0 ? to < end : from > start)) {
    const [skipped, left] = Math.abs(count) > BULK_ROWS ? skipPlain(layout, from, count) : [from, count];
    [from, to] = rangeOfRow(layout, rowOfOffset(layout, left !== count ? skipped : count > 0 ? to : from - 1));
    count = left !== count ? left : count - Math.sign(count);
  }
  return [from, count];
}

function rowCount(layout: Layout, block: Block): number {
  const { metrics, stage } = layout;
  const rows = block.height / metrics.lineHeight;
  const isEven = !block.uneven && !stage.core.options.spacing2 && metrics.blockHeight === metrics.lineHeight;
  return isEven && Math.abs(rows - Math.round(rows)) < 0.01
    ? Math.round(rows)
    : rowsBefore(new Boxes(block, metrics), Infinity);
}

export function countRows(layout: Layout, from: number, to: number): number {
  if (from > to) return -countRows(layout, to, from);
  const { lines, stage } = layout;
  const rowsInto = (offset: number): number => (offset < stage.core.end ? rowsBefore(...boxesAt(layout, offset)) : 0);
  const blockStart = (offset: number): number => (offset < stage.core.end ? lines.extentAt(offset).from : offset);
  let count = rowsInto(to) - rowsInto(from);
  if (blockStart(from) === blockStart(to)) return count;
  for (const step of sweep(layout, from, blockStart(to))) {
    count += Array.isArray(step) ? step.reduce((sum, block) => sum + rowCount(layout, block), 0) : step.lines;
  }
  return count;
}
