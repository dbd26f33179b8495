import { type Internals, internalsOf } from "../api/internals.js";
import type { TextWidget } from "../api/widget.js";
import { addPart, makeElement } from "./elements.js";

/** A widget and the fixed elements of its view. */
export interface Stage {
  readonly text: TextWidget;
  readonly core: Internals;
  readonly root: HTMLElement;
  readonly scroller: HTMLElement;
  /** Gives the scroller its extent. */
  readonly sizer: HTMLElement;
  readonly gutter: HTMLElement;
  /** Stands where the drawn lines belong in the sizer, and holds the textbox and the cursor. */
  readonly layer: HTMLElement;
  readonly textbox: HTMLElement;
  /** Unseen, and outside the scroller: far from the viewport, client rectangles lose precision. */
  readonly offstage: HTMLElement;
  /** Holds lines that are measured but not shown. */
  readonly probe: HTMLElement;
}

export function buildStage(text: TextWidget, root: HTMLElement): Stage {
  const scroller = makeElement(root, "div", "tktext-scroller");
  const sizer = addPart(scroller, "sizer");
  const gutter = addPart(sizer, "gutter");
  const layer = addPart(addPart(sizer, "page"), "layer");
  const textbox = addPart(layer, "content");
  const offstage = makeElement(root, "div", "tktext-offstage");
  const probe = addPart(offstage, "probe");
  // Browsers make a scroller a tab stop of its own.
  scroller.tabIndex = -1;
  scroller.addEventListener("mousedown", (event) => {
    // A press on a scrollbar, the padding or the gutter would give the scroller the focus.
    if (textbox.contains(event.target as Node)) return;
    event.preventDefault();
    textbox.focus({ preventScroll: true });
  });
  // A <dialog> that opens gives the focus to the first thing that can take it, which is the scroller.
  scroller.addEventListener("focus", () => textbox.focus({ preventScroll: true }));
  for (const element of [gutter, offstage]) element.setAttribute("aria-hidden", "true");
  root.prepend(scroller, offstage);
  return { text, core: internalsOf(text), root, scroller, sizer, gutter, layer, textbox, offstage, probe };
}
