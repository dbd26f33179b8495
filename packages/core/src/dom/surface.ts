import type { Range, Unsubscribe } from "../api/places.js";
import type { TextWidget } from "../api/widget.js";

/** A place in the DOM, as a `Selection` takes it. */
export type DomPoint = readonly [node: Node, offset: number];

/** What lies at a point on the screen. Points beyond the text give its nearest place. */
export interface Hit {
  /** The character that covers the point. */
  readonly char: number;
  /** The nearest gap between characters. */
  readonly gap: number;
  /** Whether `gap` is at a wrap, and the point is in the earlier row. */
  readonly lean: boolean;
  /** False in the empty space below the last line, where no tag is under the pointer. */
  readonly onText: boolean;
  /** The point as `@x,y` reads it. */
  readonly x: number;
  readonly y: number;
}

/** Runs around each write to the textbox's children. */
export interface DrawListener {
  before(): void;
  after(): void;
}

/** What input handling may know of the drawn text. Offsets are into the shared store. */
export interface Surface {
  readonly text: TextWidget;
  readonly root: HTMLElement;
  readonly scroller: HTMLElement;
  /** The editable element. It holds one child for each drawn line, and fills the viewport. */
  readonly textbox: HTMLElement;

  /** Draws what is pending, now. */
  flush(): void;
  /** Runs a command. Its geometry questions then share one reading of the page. */
  steadily(action: () => void): void;
  onDraw(listener: DrawListener): Unsubscribe;
  /** The offset of a DOM place as last drawn, or null for one outside the text or inside a window. */
  offsetAt(node: Node, offset: number): number | null;
  /** The DOM place of an offset, or the nearest one that is drawn. */
  domPoint(offset: number): DomPoint;
  /** Whether a node is inside an embedded window, whose events and mutations are its own. */
  inWindow(node: Node): boolean;
  /** The text that is in the DOM, from the first drawn line to the last. */
  drawnRange(): Range<number>;
  hit(clientX: number, clientY: number): Hit;

  /**
   * Leaves the line at an offset to an IME: its DOM is neither redrawn nor removed, wherever the
   * view scrolls, until `release`. The model may be edited meanwhile.
   */
  hold(offset: number): void;
  /** Ends `hold`, and redraws that line from the model. */
  release(): void;
  /** Throws away the drawn lines, which something else has changed, and draws them from the model. */
  repair(): void;

  /** Shows or hides the cursor and the active selection colour. */
  setFocused(focused: boolean): void;
  /** Lets the browser draw the selection and caret, as touch handles need, or goes back to drawing them. */
  setNativeSelection(native: boolean): void;
  /** Shows where dragged text would land. */
  showDropCursor(offset: number | null): void;
  /** Says something to screen readers, politely. */
  announce(message: string): void;
}
