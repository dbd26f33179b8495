import type { Unsubscribe } from "../../api/places.js";
import { preparePrint } from "../draw/print.js";
import { windowOf } from "../elements.js";
import type { Painter } from "../painter.js";

/** Follows what the page does to a view: scrolling, focusing, loading fonts and printing. */
export function watchPage(painter: Painter): Unsubscribe {
  const { layout } = painter;
  const { root, scroller, textbox } = layout.stage;
  const win = windowOf(root);
  const stops: Unsubscribe[] = [];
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

  function releaseScrollbar(event: Event): void {
    const isDrag = event.type === "mousemove" && (event as MouseEvent).buttons;
    if (!isDrag && layout.viewport.hold(false)) painter.invalidate();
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
  listen(scroller, "scroll", () => layout.viewport.wasScrolled && painter.paint());
  listen(scroller, "wheel", (event) => layout.viewport.wheeled((event as WheelEvent).deltaY < 0));
  listen(scroller, "mousedown", ({ target }) => layout.viewport.hold(target === scroller));
  // Not every browser tells of a scrollbar's release, so what follows one counts too.
  for (const type of ["mouseup", "mousemove", "wheel", "keydown"]) listen(win, type, releaseScrollbar, true);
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
