import type { Layout } from "../layout.js";
import { scrollToX, scrollToY } from "./commands.js";

const GAIN = 10;

/** Scrolling by dragging, as Tk's `scan` does. */
export class Scan {
  readonly #layout: Layout;
  #pointerX = 0;
  #pointerY = 0;
  /** The horizontal position at the mark. */
  #x = 0;
  /** How far it has scrolled down since the mark. A position would not do, as measuring moves it. */
  #dragged = 0;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  mark(pointerX: number, pointerY: number): void {
    [this.#pointerX, this.#x] = [pointerX, this.#layout.viewport.x];
    [this.#pointerY, this.#dragged] = [pointerY, 0];
  }

  dragTo(pointerX: number, pointerY: number): void {
    const { viewport } = this.#layout;
    const x = this.#x + GAIN * (this.#pointerX - pointerX);
    const dragged = GAIN * (this.#pointerY - pointerY);
    scrollToY(this.#layout, viewport.y + dragged - this.#dragged);
    scrollToX(this.#layout, x);
    this.#dragged = dragged;
    // At an end the mark moves along, so that dragging back scrolls at once.
    if (viewport.y <= 0 || viewport.atEnd) [this.#pointerY, this.#dragged] = [pointerY, 0];
    if (viewport.x !== x) [this.#pointerX, this.#x] = [pointerX, viewport.x];
  }
}
