import type { Geometry } from "../api/geometry.js";
import type { Range } from "../api/places.js";
import type { ScrollUnit } from "../api/widget.js";
import type { IndexScope } from "../indices/scope.js";
import { clamp, mapOffset } from "../values/numbers.js";

type Axis = "x" | "y";

/** The answers of a widget without a view. A row is a line, and each position that shows is one unit wide. */
export class PlainGeometry implements Geometry {
  cursorLeans = false;
  readonly #scope: IndexScope;
  /** The last request along each axis, and for the focus, in the order in which they came. */
  readonly #requests = new Map<Axis | "focus", (view: Geometry) => void>();
  /** The character that the last request to show one named. */
  #target = 0;

  constructor(scope: IndexScope) {
    this.#scope = scope;
  }

  edited(from: number, to: number, length: number): void {
    this.#target = mapOffset(this.#target, from, to, length);
  }

  /** Passes the waiting requests to a view, or without one drops those to scroll. */
  handOver(view?: Geometry): void {
    for (const [kind, request] of [...this.#requests]) {
      if (view || kind !== "focus") this.#requests.delete(kind);
      if (view) request(view);
    }
  }

  charAtPoint(): number {
    return this.#scope.start;
  }

  rowAt(offset: number): Range<number> {
    const { visible, start, end } = this.#scope;
    const row = visible.lineAt(offset);
    return [Math.max(start, visible.lineStart(row)), Math.min(end, visible.lineStart(row + 1))];
  }

  stepRows(offset: number, count: number): number | null {
    const { visible, start, end } = this.#scope;
    const row = visible.lineAt(offset) + count;
    const rowStart = Math.max(start, visible.lineStart(row));
    return row < visible.lineAt(start) || rowStart >= end ? null : rowStart;
  }

  countRows(from: number, to: number): number {
    const { visible, end } = this.#scope;
    // Where the final newline is elided, what shows of the last line is still a row before `end`.
    const rowOf = (offset: number): number => visible.lineAt(offset) + (offset === end && this.xAt(end) ? 1 : 0);
    return rowOf(to) - rowOf(from);
  }

  countPixels(): number {
    return 0;
  }

  xAt(offset: number): number {
    const { visible } = this.#scope;
    return visible.toVisible(offset) - visible.toVisible(this.rowAt(offset)[0]);
  }

  charInRow(offset: number, x: number): number {
    const { visible, store } = this.#scope;
    const [start, end] = this.rowAt(offset);
    return store.snap(clamp(visible.fromVisible(visible.toVisible(start) + Math.floor(x)), start, end - 1));
  }

  gapInRow(offset: number, x: number): number {
    return this.charInRow(offset, x);
  }

  visibleRange(): Range<number> {
    return [this.#scope.start, this.#scope.start];
  }

  rowsInSight(): Range<number> {
    return this.visibleRange();
  }

  bbox(): null {
    return null;
  }

  dlineInfo(): null {
    return null;
  }

  see(offset: number): void {
    this.#show("see", offset);
  }

  scrollToTop(offset: number): void {
    this.#show("scrollToTop", offset);
  }

  fractions(): Range<number> {
    return [0, 1];
  }

  moveTo(axis: Axis, fraction: number): void {
    this.#keep(axis, (view) => view.moveTo(axis, fraction));
  }

  scrollBy(axis: Axis, amount: number, unit: ScrollUnit): void {
    this.#keep(axis, (view) => view.scrollBy(axis, amount, unit));
  }

  scanMark(): void {}

  scanDragTo(): void {}

  sync(callback?: () => void): void {
    callback?.();
  }

  pendingSync(): boolean {
    return false;
  }

  focus(): void {
    this.#keep("focus", (view) => view.focus());
  }

  #show(how: "see" | "scrollToTop", offset: number): void {
    this.#target = offset;
    this.#keep("y", (view) => view[how](clamp(this.#target, this.#scope.start, this.#scope.end)));
  }

  #keep(kind: Axis | "focus", request: (view: Geometry) => void): void {
    this.#requests.delete(kind);
    this.#requests.set(kind, request);
  }
}
