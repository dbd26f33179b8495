import { addPart } from "../elements.js";
import type { Layout } from "../layout.js";
import { Cursor } from "./cursor.js";

/** What is drawn over the lines: the cursor, the mark of a drop, and the placeholder. */
export class Overlays {
  focused = false;
  cursorLeans = false;
  dropAt: number | null = null;
  placeholder = "";

  readonly #layout: Layout;
  readonly #cursor: Cursor;
  #dropCursor: Cursor | undefined;
  #hint: HTMLElement | undefined;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#cursor = new Cursor(layout);
  }

  draw(): void {
    const { lines, stage } = this.#layout;
    const { state, insertUnfocussed, blockCursor } = stage.core.options;
    const look = this.focused ? "blinking" : (insertUnfocussed ?? "none");
    if (look === "none" || state === "disabled" || lines.held || !lines.withSelection) this.#cursor.hide();
    else this.#cursor.show(stage.core.cursor, this.cursorLeans, look, !!blockCursor);
    if (this.dropAt === null) this.#dropCursor?.hide();
    else (this.#dropCursor ??= new Cursor(this.#layout)).show(this.dropAt, false, "solid", false);
    this.#drawPlaceholder();
  }

  #drawPlaceholder(): void {
    const { lines, stage } = this.#layout;
    const hint = stage.core.end - stage.core.start <= 1 && !lines.held ? this.placeholder : "";
    if (hint === (this.#hint?.textContent ?? "")) return;
    this.#hint?.remove();
    this.#hint = hint ? addPart(stage.layer, "placeholder") : undefined;
    this.#hint?.setAttribute("aria-hidden", "true");
    this.#hint?.append(hint);
  }

  /** Ends the blinking. */
  stop(): void {
    this.#cursor.hide();
  }
}
