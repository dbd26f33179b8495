import type { ScrollUnit } from "../../api/widget.js";
import { clamp } from "../../values/numbers.js";
import type { Layout } from "../layout.js";
import { Boxes, partAt } from "../measure/boxes.js";
import { boxesAt, rangeOfRow, rowAtHeight, rowOfOffset, stepRows } from "../measure/locate.js";
import { rowAt } from "../measure/rows.js";
import { shownWidth } from "./fractions.js";

// Each of these needs the drawn lines up to date, and leaves them so.

function moved(layout: Layout): void {
  layout.viewport.settle();
  layout.fill();
}

/** Puts a point `within` the block at an offset this far below the top of the viewport. */
function place(layout: Layout, offset: number, within: number, top: number): void {
  const { viewport } = layout;
  // The page around a view that cannot scroll would be moved instead.
  if (viewport.maxY <= -viewport.inset) return;
  viewport.place(offset, Math.round(top) - within);
  moved(layout);
}

export function scrollToTop(layout: Layout, offset: number): void {
  const { block, row } = rowOfOffset(layout, offset);
  place(layout, block.from, row.top, 0);
}

export function scrollToY(layout: Layout, y: number): void {
  const { viewport, stage, metrics } = layout;
  if (y >= viewport.maxY) place(layout, stage.core.end, Math.round(metrics.height) - metrics.height, metrics.height);
  else place(layout, viewport.anchorFrom, Math.max(y, -viewport.inset) - viewport.y - viewport.anchorTop, 0);
}

export function scrollToX(layout: Layout, x: number): void {
  layout.viewport.x = clamp(Math.round(x), 0, layout.viewport.maxX);
  moved(layout);
}

export function moveTo(layout: Layout, axis: "x" | "y", fraction: number): void {
  if (axis === "x")
    scrollToX(layout, Math.min(fraction * shownWidth(layout), shownWidth(layout) - layout.metrics.width));
  else scrollToY(layout, Math.round(fraction * layout.heights.total));
}

export function scrollBy(layout: Layout, axis: "x" | "y", amount: number, unit: ScrollUnit): void {
  const { viewport, metrics } = layout;
  const { width, height, charWidth, lineHeight } = metrics;
  if (axis === "x") {
    const step = unit === "pixels" ? 1 : unit === "units" ? charWidth : Math.max(1, width - 2 * charWidth);
    return scrollToX(layout, Math.min(viewport.x + amount * step, shownWidth(layout) - width));
  }
  if (unit !== "units") {
    // Two lines stay in view from one page to the next, where there is room for that.
    const page =
      height > 4 * lineHeight ? height - 2 * lineHeight : Math.max(0.75 * height, Math.min(lineHeight, height));
    return place(layout, viewport.anchorFrom, -viewport.anchorTop, -amount * (unit === "pages" ? page : 1));
  }
  const top = rowAtHeight(layout, 0.5);
  const hidden = -layout.topOf(top.block) - top.row.top;
  const [offset, short] = stepRows(layout, rangeOfRow(layout, top)[0], Math.trunc(amount));
  const { block, row } = rowOfOffset(layout, offset);
  place(layout, block.from, row.top, short ? 0 : -clamp(hidden, 0, row.bottom - row.top - 1));
}

function seeDown(layout: Layout, offset: number): void {
  const { metrics, viewport } = layout;
  const { height, lineHeight } = metrics;
  const [boxes, index] = boxesAt(layout, offset);
  const { block } = boxes;
  const blockTop = layout.topOf(block);
  const shows = (top: number, bottom: number): boolean =>
    blockTop + top >= viewport.inset - 0.5 && blockTop + bottom <= height + 0.5;
  if (shows(0, block.height)) return;
  const box = boxes.at(index);
  if (!block.uneven && shows(box.top - lineHeight, box.bottom + lineHeight)) return;

  const row = rowAt(boxes, index);
  const room = height - viewport.inset;
  // Of a row that is taller than the viewport, only the character itself can be shown.
  const { top, bottom } = row.bottom - row.top > room && !partAt(block, index)?.embed ? box : row;
  if (shows(top, bottom)) return;
  const near = Math.max(height / 3, 3 * lineHeight) + lineHeight / 2;
  const above = viewport.inset - blockTop - top;
  const below = blockTop + top - height;
  const spare = Math.max(0, room - (bottom - top));
  const margin = above > 0 ? (above <= near ? 0 : spare / 2) : below <= near - lineHeight ? spare : spare / 2;
  place(layout, block.from, top, viewport.inset + margin);
}

function seeAcross(layout: Layout, offset: number): void {
  const { viewport, metrics } = layout;
  if (!viewport.maxX) return;
  const [{ block }, index] = boxesAt(layout, offset);
  const { stretch } = block;
  if (stretch && (index < stretch.from || index > stretch.to) && layout.lines.drawn.includes(block)) {
    layout.centreStretch(block, index);
    viewport.widest.width = Math.max(viewport.widest.width, block.width);
  }
  const { left, right } = new Boxes(block, metrics).at(index);
  const [before, beyond] = [
    viewport.x - left,
    Math.min(right, block.width || metrics.width) - viewport.x - metrics.width,
  ];
  if (before <= 0.5 && beyond <= 0.5) return;
  const isFar = Math.max(before, beyond) > metrics.width / 3;
  scrollToX(layout, isFar ? left - metrics.width / 2 : before > 0 ? Math.floor(left) : Math.ceil(viewport.x + beyond));
}

/** Tk's rule on each axis: a place within a third of the viewport comes to the edge, and any other to the middle. */
export function see(layout: Layout, offset: number): void {
  seeDown(layout, offset);
  seeAcross(layout, offset);
}
