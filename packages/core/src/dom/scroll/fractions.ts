import type { Range } from "../../api/places.js";
import { clamp } from "../../values/numbers.js";
import type { Layout } from "../layout.js";

/** The width that `xview` speaks of. As in Tk, only the lines on screen count. */
export function shownWidth(layout: Layout): number {
  return Math.max(layout.viewport.x + layout.metrics.width, ...layout.shown().map((block) => block.width));
}

export function fractionsOf(layout: Layout, axis: "x" | "y"): Range<number> {
  const { viewport, metrics, heights } = layout;
  if (!metrics.laidOut) return [0, 1];
  const [at, size, total] =
    axis === "x" ? [viewport.x, metrics.width, shownWidth(layout)] : [viewport.y, metrics.height, heights.total];
  return [at < 0.5 ? 0 : clamp(at / total, 0, 1), at + size > total - 1 ? 1 : (at + size) / total];
}
