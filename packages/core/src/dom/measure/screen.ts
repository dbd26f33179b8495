import type { Box } from "../../api/places.js";
import { clamp } from "../../values/numbers.js";
import { indexOfOffset, offsetOfIndex } from "../draw/places.js";
import type { Layout } from "../layout.js";
import type { Hit } from "../surface.js";
import { partAt } from "./boxes.js";
import { rowAtHeight, rowOfOffset, type RowPlace } from "./locate.js";
import { gapBeside, indexInRow } from "./rows.js";

// Questions in the view's own coordinates, which start at its outer top left corner.

/** Where the text's viewport starts: inside the border, the padding and the gutter. */
function corner({ stage, metrics }: Layout): [x: number, y: number] {
  if (!metrics.laidOut) return [0, 0];
  const [root, scroller, gutter] = [stage.root, stage.scroller, stage.gutter].map((element) =>
    element.getBoundingClientRect(),
  );
  return [
    (scroller.left - root.left + gutter.width) / metrics.scaleX + stage.scroller.clientLeft + metrics.padX,
    (scroller.top - root.top) / metrics.scaleY + stage.scroller.clientTop,
  ];
}

/** The row at an offset with the top of its block, unless it is off screen. */
function rowOnScreen(layout: Layout, offset: number): (RowPlace & { readonly top: number }) | null {
  const { metrics, lines, stage } = layout;
  const [seenTop, seenBottom] = layout.viewport.seenSpan();
  const allDrawn = seenBottom - seenTop >= metrics.height;
  if (!metrics.laidOut || offset >= stage.core.end || (allDrawn && !lines.drawnAt(offset))) return null;
  const place = rowOfOffset(layout, offset);
  const top = layout.topOf(place.block);
  return top + place.row.bottom > 0.5 && top + place.row.top < metrics.height - 0.5 ? { ...place, top } : null;
}

/** Whole pixels, as Tk gives, and never minus zero. */
function toBox(layout: Layout, left: number, top: number, right: number, bottom: number): Box {
  const [x, y] = corner(layout);
  const round = (value: number): number => Math.round(value) || 0;
  return { x: round(x + left), y: round(y + top), width: round(right - left), height: round(bottom - top) };
}

export function bbox(layout: Layout, offset: number): Box | null {
  const place = rowOnScreen(layout, offset);
  if (!place) return null;
  const { block, boxes, row, top } = place;
  const { metrics, viewport, stage } = layout;
  const { visible } = stage.core;
  const index = indexOfOffset(stage.core, block, offset);
  const isHidden = visible.toVisible(offset + 1) === visible.toVisible(offset);
  const item = !isHidden && partAt(block, index)?.embed?.item;
  const rect = item ? boxes.rectOf(item) : boxes.at(index);
  let [left, right] = [rect.left - viewport.x, rect.right - viewport.x];
  if (block.wraps && !block.width) left = Math.min(left, metrics.width);
  // The newline, and a space at a wrap, take up the rest of the row.
  if (isHidden) right = left;
  else if (
    index === row.to - 1 &&
    !item &&
    /[\n ]/.test(stage.core.store.slice(offset, offset + 1)) &&
    !block.bidi &&
    !metrics.rightToLeft
  )
    right = Math.max(left, metrics.width);
  const [upper, lower] = [top + Math.max(rect.top, row.top), top + Math.min(rect.bottom, row.bottom)];
  const outside =
    right < 0 ||
    (right <= 0.5 && left < -0.5) ||
    left > metrics.width + 0.5 ||
    (left >= metrics.width - 0.5 && right > left + 0.5 && !block.wraps);
  if (outside || lower < 0 || upper >= metrics.height) return null;
  // Whatever its manual says, Tk cuts a box only at the right and the bottom.
  return toBox(layout, left, upper, Math.min(right, metrics.width), Math.min(lower, metrics.height));
}

export function dlineInfo(layout: Layout, offset: number): (Box & { readonly baseline: number }) | null {
  const place = rowOnScreen(layout, offset);
  if (!place) return null;
  const { block, boxes, row, top } = place;
  const { metrics, viewport } = layout;
  const last = Math.max(row.from, Math.min(row.to, block.length) - 1);
  const indices =
    block.bidi && !block.stretch
      ? Array.from({ length: last - row.from + 1 }, (_, i) => row.from + i)
      : [row.from, last];
  const rects = indices.map((index) => boxes.at(index));
  const left = Math.min(...rects.map((rect) => rect.left));
  const right = Math.min(
    Math.max(...rects.map((rect) => rect.right)),
    block.width || (block.wraps ? metrics.width : Infinity),
  );
  const box = toBox(
    layout,
    left - viewport.x,
    top + row.top,
    right - viewport.x,
    Math.min(top + row.bottom, metrics.height),
  );
  return { ...box, baseline: Math.round(rects[0].baseline - row.top) };
}

/** `@x,y`. As in Tk, a point outside the viewport is moved into it, and one below the text is its last character. */
export function charAtPoint(layout: Layout, pointX: number, pointY: number): number {
  const { metrics, viewport, stage } = layout;
  const [left, top] = corner(layout);
  const y = pointY - top;
  // Callers give whole pixels, such as the corner of a rounded box: the pixel's middle is what they mean.
  const { block, boxes, row } = rowAtHeight(layout, clamp(y + 0.5, 0.5, metrics.height - 0.5));
  const x =
    y >= layout.topOf(block) + row.bottom
      ? Infinity
      : clamp(pointX - left + 0.5, 0.5, metrics.width - 0.5) + viewport.x;
  return offsetOfIndex(stage.core, block, x === Infinity ? row.to - 1 : indexInRow(boxes, row, x));
}

export function hit(layout: Layout, clientX: number, clientY: number): Hit {
  const { metrics, viewport, heights, stage } = layout;
  const { core } = stage;
  const root = stage.root.getBoundingClientRect();
  const [x, y] = [(clientX - root.left) / metrics.scaleX, (clientY - root.top) / metrics.scaleY];
  const [left, top] = corner(layout);
  const along = clamp(x - left, 0, metrics.width) + viewport.x;
  const down = clamp(y - top, 0, metrics.height - 1);
  // Without layout, as in jsdom, a click goes to the end, where a test expects to type.
  if (!metrics.laidOut || viewport.y + down >= heights.total)
    return { char: core.end - 1, gap: core.end - 1, lean: false, onText: false, x, y };
  const { block, boxes, row } = rowAtHeight(layout, down);
  const index = indexInRow(boxes, row, along);
  const gap = gapBeside(boxes, index, along);
  return {
    char: offsetOfIndex(core, block, index),
    gap: offsetOfIndex(core, block, gap),
    lean: gap === row.to,
    onText: true,
    x,
    y,
  };
}

/** Two distances from the top of the viewport, as client heights. */
export function clientSpan(layout: Layout, top: number, bottom: number): [top: number, bottom: number] {
  const edge = layout.stage.root.getBoundingClientRect().top;
  const [, y] = corner(layout);
  return [edge + (y + top) * layout.metrics.scaleY, edge + (y + bottom) * layout.metrics.scaleY];
}
