import type { Geometry } from "../api/geometry.js";
import { offsetOfIndex } from "./draw/places.js";
import { windowOf } from "./elements.js";
import { boxesAt, countRows, rangeOfRow, rowAtHeight, rowOfOffset, stepRows } from "./measure/locate.js";
import { gapBeside, indexInRow } from "./measure/rows.js";
import { bbox, charAtPoint, clientSpan, dlineInfo } from "./measure/screen.js";
import { SMALL_TEXT } from "./measure/sync.js";
import type { Painter } from "./painter.js";
import { revealInPage } from "./scroll/ancestors.js";
import { moveTo, scrollBy, scrollToTop, see } from "./scroll/commands.js";
import { fractionsOf } from "./scroll/fractions.js";
import { Scan } from "./scroll/scan.js";

/** `count` measures up to this much text to give exact pixels. Beyond it, `sync` makes them exact. */
const EXACT_PIXELS_REACH = 500_000;

/** The core's questions and requests, answered from a view that is drawn first. */
export function createGeometry(painter: Painter): Geometry {
  const { layout, sync } = painter;
  const { viewport, metrics, heights, lines, stage } = layout;
  const { core } = stage;
  const scan = new Scan(layout);

  function drawn<Args extends unknown[], Answer>(ask: (...args: Args) => Answer): (...args: Args) => Answer {
    return (...args) => {
      painter.flush();
      const answer = ask(...args);
      if (lines.hasProbed) painter.schedule();
      return answer;
    };
  }

  /** Scrolls now, or once a hidden view is shown. */
  function request(offset: number, run: (offset: number) => void): void {
    if (metrics.laidOut) painter.flush();
    painter.requests = [{ offset, run }];
    painter.invalidate();
  }

  function measureIfSmall(): void {
    if (core.end - core.start <= SMALL_TEXT) sync.measure(core.start, core.end);
  }

  function rowTop(offset: number): number {
    if (offset >= core.end) return heights.total;
    const { block, row } = rowOfOffset(layout, offset);
    return heights.topOf(block.from) + row.top;
  }

  /** A native field that is being typed in scrolls the page too, and a view as tall as its text can do no other. */
  function reveal(offset: number): void {
    see(layout, offset);
    const grows = core.options.height === "auto";
    if (!grows && (!painter.overlays.focused || isInWindow(stage.root.getBoundingClientRect()))) return;
    const [boxes, index] = boxesAt(layout, offset);
    const { top, bottom } = boxes.at(index);
    const blockTop = layout.topOf(boxes.block);
    const span = clientSpan(layout, blockTop + top, blockTop + bottom);
    if (!grows && isInWindow({ top: span[0], bottom: span[1] })) return;
    painter.afterDraw = (): void => {
      revealInPage(stage.root, ...span);
      if (grows) painter.invalidate();
    };
  }

  function isInWindow({ top, bottom }: { top: number; bottom: number }): boolean {
    return top >= 0 && bottom <= windowOf(stage.root).innerHeight;
  }

  function countPixels(from: number, to: number): number {
    const [low, high] = from < to ? [from, to] : [to, from];
    if (high - low <= EXACT_PIXELS_REACH) sync.measure(lines.extentAt(low).from, high);
    // Finding a row measures its block, which moves all that lies after it. So the earlier one comes first.
    const top = rowTop(low);
    const pixels = Math.round(rowTop(high) - top);
    return from > to && pixels ? -pixels : pixels;
  }

  function xAt(offset: number, lean?: boolean): number {
    // Between two sections of a long line, a cursor that leans is at the end of the earlier one.
    const endsSection = lean && offset === lines.extentAt(offset).from && !lines.extentAt(offset).first;
    const [boxes, index] = boxesAt(layout, endsSection ? offset - 1 : offset);
    return boxes.caret(endsSection ? boxes.block.length : index, lean).left;
  }

  return {
    charAtPoint: drawn((x, y) => charAtPoint(layout, x, y)),
    rowAt: drawn((offset) => rangeOfRow(layout, rowOfOffset(layout, offset))),
    stepRows: drawn((offset, count) => {
      const [found, short] = stepRows(layout, offset, count);
      return short ? null : found;
    }),
    countRows: drawn((from, to) => countRows(layout, from, to)),
    countPixels: drawn(countPixels),
    xAt: drawn(xAt),
    charInRow: drawn((offset, x) => {
      const { block, boxes, row } = rowOfOffset(layout, offset);
      return offsetOfIndex(core, block, indexInRow(boxes, row, x + 0.5));
    }),
    gapInRow: drawn((offset, x) => {
      const { block, boxes, row } = rowOfOffset(layout, offset);
      return offsetOfIndex(core, block, gapBeside(boxes, indexInRow(boxes, row, x), x));
    }),
    get cursorLeans(): boolean {
      return painter.overlays.cursorLeans;
    },
    set cursorLeans(leans: boolean) {
      if (leans !== painter.overlays.cursorLeans) painter.invalidate();
      painter.overlays.cursorLeans = leans;
    },
    visibleRange: () => {
      const shown = layout.shown();
      return [shown.at(0)?.from ?? core.start, shown.at(-1)?.to ?? core.start];
    },
    rowsInSight: drawn(() => {
      const [top, bottom] = viewport.seenSpan();
      return [
        rangeOfRow(layout, rowAtHeight(layout, top + 0.5))[0],
        rangeOfRow(layout, rowAtHeight(layout, bottom - 0.5))[1],
      ];
    }),

    bbox: drawn((offset) => bbox(layout, offset)),
    dlineInfo: drawn((offset) => dlineInfo(layout, offset)),
    see(offset): void {
      // Only the last two can matter, as in seeing a match's end and then its start.
      painter.requests = [...painter.requests.slice(-1), { offset, run: reveal, repeats: 3 }];
      // A DOM without layout has no scrolling, yet a test looks for what it typed.
      if (!("getClientRects" in Range.prototype) && !lines.drawnAt(offset)) viewport.place(offset, metrics.height / 2);
      painter.invalidate();
    },
    scrollToTop: (offset) => request(offset, (at) => scrollToTop(layout, at)),
    fractions: drawn((axis) => {
      if (axis === "y") measureIfSmall();
      return fractionsOf(layout, axis);
    }),
    moveTo: (axis, fraction) =>
      request(0, () => {
        if (axis === "y") measureIfSmall();
        moveTo(layout, axis, fraction);
      }),
    scrollBy: (axis, amount, unit) => request(0, () => scrollBy(layout, axis, amount, unit)),
    scanMark: drawn((x, y) => scan.mark(x, y)),
    scanDragTo: (x, y) => request(0, () => scan.dragTo(x, y)),
    sync: drawn((callback) => (callback ? sync.ask(callback) : void sync.measure(core.start, core.end))),
    pendingSync: drawn(() => {
      if (sync.pending) sync.ask();
      return sync.pending;
    }),
    focus: () => stage.textbox.focus({ preventScroll: true }),
  };
}
