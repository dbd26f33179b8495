import { windowOf } from "./elements.js";
import { clientSpan, hit } from "./measure/screen.js";
import type { Painter } from "./painter.js";

/** The share of the pointer's distance beyond the edge that a drag scrolls in each frame. */
const DRAG_SPEED = 0.3;

/** Lets a click or a drag on the line numbers select whole lines. It ends with the gutter's element. */
export function selectLinesFromGutter(painter: Painter): void {
  const { layout } = painter;
  const { text, core, gutter } = layout.stage;
  const win = windowOf(gutter);
  let drag: { readonly line: number; y: number; frame: number } | undefined;

  function lineAt(clientY: number): number {
    painter.flush();
    return core.visible.lineAt(hit(layout, 0, clientY).char);
  }

  function select(anchor: number, head: number): void {
    const start = (line: number): string =>
      core.format(Math.max(core.start, Math.min(core.end - 1, core.visible.lineStart(line))));
    const [from, to] = [start(Math.min(anchor, head)), start(Math.max(anchor, head) + 1)];
    text.batch(() => {
      text.tag.remove("sel", "1.0", "end");
      text.tag.add("sel", from, to);
      text.mark.set("insert", head < anchor ? from : to);
    });
  }

  function follow(): void {
    if (!drag || !gutter.isConnected) return;
    const [top, bottom] = clientSpan(layout, 0, layout.metrics.height);
    const beyond = Math.min(drag.y - top, Math.max(0, drag.y - bottom));
    if (beyond) text.yviewScroll(Math.round(beyond * DRAG_SPEED) || Math.sign(beyond), "pixels");
    select(drag.line, lineAt(drag.y));
    win.cancelAnimationFrame(drag.frame);
    if (beyond) drag.frame = win.requestAnimationFrame(follow);
  }

  /** The line at the end of the selection that the cursor is not at. */
  function anchorLine(): number {
    const [from, to] = core.tagRanges("sel", core.start, core.end, 1).at(0) ?? [core.cursor, core.cursor];
    return core.visible.lineAt(from < to && core.cursor === from ? to - 1 : from);
  }

  gutter.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || event.pointerType === "touch" || core.options.state === "disabled") return;
    // This also holds back the mouse events, which would move the cursor.
    event.preventDefault();
    text.focus();
    if (event.isTrusted) gutter.setPointerCapture(event.pointerId);
    drag = { line: event.shiftKey ? anchorLine() : lineAt(event.clientY), y: event.clientY, frame: 0 };
    follow();
  });
  gutter.addEventListener("pointermove", (event) => {
    if (drag) drag.y = event.clientY;
    follow();
  });
  for (const type of ["pointerup", "pointercancel"]) gutter.addEventListener(type, () => (drag = undefined));
}
