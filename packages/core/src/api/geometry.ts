import type { Box, Range } from "./places.js";
import type { ScrollUnit } from "./widget.js";

/**
 * What the core asks of a view. Offsets are into the shared store. A row is a display line; `x`
 * within a row is measured from the text's left edge, so scrolling does not change it.
 */
export interface Geometry {
  /** The character at a point measured from the view's corner: `@x,y`. */
  charAtPoint(x: number, y: number): number;
  /** The row that holds a character. It ends where the next row starts. */
  rowAt(offset: number): Range<number>;
  /** The start of the row `count` rows away, or null if the text has no such row. */
  stepRows(offset: number, count: number): number | null;
  /** Rows from the one that holds `from` down to the one that holds `to`; `end` starts a row of its own. */
  countRows(from: number, to: number): number;
  /** Pixels from the top of the row that holds `from` down to the top of the row that holds `to`. */
  countPixels(from: number, to: number): number;
  /** Where the gap before a character is; with `lean`, the gap at a wrap ends the earlier row. */
  xAt(offset: number, lean?: boolean): number;
  /** The character that covers `x` in the row that holds `offset`. */
  charInRow(offset: number, x: number): number;
  /** The gap nearest `x` in the row that holds `offset`. It can be the end of a wrapped row. */
  gapInRow(offset: number, x: number): number;
  /** Whether a cursor at a wrap shows at the end of the earlier row. Moving `insert` clears it. */
  cursorLeans: boolean;
  /** What is on screen, in whole blocks. It does not draw, so it may be a frame old. */
  visibleRange(): Range<number>;
  /** The rows that are at least partly in sight. Of a view that is taller than the window, that is a window's worth. */
  rowsInSight(): Range<number>;

  bbox(offset: number): Box | null;
  dlineInfo(offset: number): (Box & { readonly baseline: number }) | null;
  see(offset: number): void;
  scrollToTop(offset: number): void;
  fractions(axis: "x" | "y"): Range<number>;
  moveTo(axis: "x" | "y", fraction: number): void;
  scrollBy(axis: "x" | "y", amount: number, unit: ScrollUnit): void;
  scanMark(x: number, y: number): void;
  scanDragTo(x: number, y: number): void;
  sync(callback?: () => void): void;
  pendingSync(): boolean;
  focus(): void;
}
