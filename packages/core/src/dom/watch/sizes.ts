import type { Unsubscribe } from "../../api/places.js";
import type { Block } from "../draw/block.js";
import { windowOf } from "../elements.js";
import type { Painter } from "../painter.js";

const VISIBLE_SHARES = [0, 0.2, 0.4, 0.6, 0.8, 1];

function isPlainAndResized({ uneven, element, height }: Block): boolean {
  return !uneven && Math.abs(element.offsetHeight - height) > 1;
}

/** Follows the size of a view, of its font and of its lines. `restyle` is called when it may have entered another root. */
export function watchSizes(painter: Painter, restyle: () => void): Unsubscribe {
  const { stage, metrics, lines } = painter.layout;
  const win = windowOf(stage.root);
  if (!win.ResizeObserver) return () => undefined;
  let frame = 0;
  let seen = "";
  const observe = (): void =>
    [stage.scroller, stage.textbox, stage.gutter, metrics.row].forEach((element) => sizes.observe(element));
  const sizes = new win.ResizeObserver((entries) => {
    const drawnHeight = lines.drawn.reduce((sum, block) => sum + block.height, 0);
    const textHeight = entries.find((entry) => entry.target === stage.textbox)?.contentRect.height;
    const linesChanged = metrics.laidOut && textHeight !== undefined && Math.abs(textHeight - drawnHeight) > 1;
    const now = [stage.scroller, stage.gutter, metrics.row]
      .map((element) => [element.clientWidth, element.clientHeight])
      .join();
    if (now === seen && !linesChanged) return;
    seen = now;
    restyle();
    metrics.distrust();
    // Where even a line of plain text has changed its height, the page has restyled them all.
    if (linesChanged && lines.drawn.some(isPlainAndResized)) painter.layout.forgetSizes();
    else if (linesChanged) lines.remeasure();
    // Drawing now keeps a resize within its frame. But to resize anything that is observed, here or by the page,
    // is an error, so a draw that may change the view's own size waits.
    const { width, height, font } = stage.core.options;
    const mayResize = !!width || height === "auto" || (!!font && entries.some((entry) => entry.target === metrics.row));
    painter.invalidate(true);
    if (mayResize) return;
    sizes.disconnect();
    frame = win.requestAnimationFrame(observe);
    painter.paint();
  });
  observe();
  // The page's own layout can move a view that is taller than the window, with no event.
  const moves = new win.IntersectionObserver(() => metrics.height > win.innerHeight && painter.invalidate(), {
    threshold: VISIBLE_SHARES,
  });
  moves.observe(stage.textbox);
  return () => {
    win.cancelAnimationFrame(frame);
    sizes.disconnect();
    moves.disconnect();
  };
}
