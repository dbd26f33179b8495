import type { Unsubscribe } from "../api/places.js";
import type { Block } from "./draw/block.js";
import { preparePrint } from "./draw/print.js";
import { windowOf } from "./elements.js";
import type { Painter } from "./painter.js";

const VISIBLE_SHARES = [0, 0.2, 0.4, 0.6, 0.8, 1];

function isPlainAndResized({ uneven, element, height }: Block): boolean {
  return !uneven && Math.abs(element.offsetHeight - height) > 1;
}

function watchSizes(painter: Painter, restyle: () => void): Unsubscribe {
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

/** Follows what the page does to a view. `restyle` is called when the view may have entered another root. */
export function watchPage(painter: Painter, restyle: () => void): Unsubscribe {
  const { layout } = painter;
  const { root, scroller, textbox } = layout.stage;
  const win = windowOf(root);
  const stops = [watchSizes(painter, restyle)];
  let endPrint: (() => void) | undefined;

  function listen(
    target: EventTarget | undefined,
    type: string,
    listener: (event: Event) => void,
    capture?: boolean,
  ): void {
    target?.addEventListener(type, listener, { passive: true, capture: !!capture });
    stops.push(() => target?.removeEventListener(type, listener, capture));
  }

  function pageMoved({ target }: Event): void {
    if (target === scroller || layout.metrics.height * layout.metrics.scaleY <= win.innerHeight) return;
    painter.invalidate();
    painter.paint();
  }

  function setPrinting(printing: boolean): void {
    if (printing === !!endPrint) return;
    painter.flush();
    endPrint?.();
    endPrint = printing ? preparePrint(layout, painter.gutter) : undefined;
    painter.paused = printing;
    if (!printing) painter.invalidate();
  }

  // Browsers scroll to the middle of a textbox that takes the focus, and this one is taller than its viewport.
  let byScript = false;
  function focus(options?: FocusOptions): void {
    byScript = true;
    win.HTMLElement.prototype.focus.call(textbox, { ...options, preventScroll: true });
    byScript = false;
    if (!options?.preventScroll && layout.metrics.laidOut) root.scrollIntoView({ block: "nearest" });
  }
  // Storybook and user-event put accessors on the prototype, which an assignment would call.
  Object.defineProperty(textbox, "focus", { value: focus, configurable: true, writable: true });
  listen(
    textbox,
    "focus",
    ({ target }) => {
      if (target !== textbox) return;
      layout.viewport.pinned = !byScript;
      // The next frame's scroll event comes before its animation callbacks.
      if (!byScript) win.requestAnimationFrame(() => (layout.viewport.pinned = false));
    },
    true,
  );
  listen(scroller, "scroll", () => painter.paint());
  listen(scroller, "wheel", (event) => layout.viewport.wheeled((event as WheelEvent).deltaY < 0));
  // Scroll events do not leave a shadow root.
  for (const target of new Set([root.ownerDocument, root.getRootNode()])) listen(target, "scroll", pageMoved, true);
  listen(win, "resize", pageMoved);
  listen(root.ownerDocument.fonts, "loadingdone", () => {
    layout.metrics.distrust();
    layout.forgetSizes();
    painter.invalidate();
  });
  listen(win, "beforeprint", () => setPrinting(true));
  listen(win, "afterprint", () => setPrinting(false));
  listen((win as Partial<Window>).matchMedia?.("print"), "change", (event) =>
    setPrinting((event as MediaQueryListEvent).matches),
  );

  return () => {
    endPrint?.();
    for (const stop of stops) stop();
  };
}
