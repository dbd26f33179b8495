import type { View } from "../../../core/src/dom/view-types.js";

/** Below this width, in pixels, a floating dialog would hide whole lines. */
const NARROW = 520;
/** Below this width, the switches would leave no room to type in the find field. */
const TINY = 280;
/** The lines that must be left under a floating dialog, and under a docked one. */
const LINES_FLOATING = 4;
const LINES_DOCKED = 2.5;

/**
 * Keeps a dialog off the current match, until the returned function is called. It floats over a corner that `see`
 * avoids. In a narrow or short view it docks above the text, and the view grows if it must.
 */
export function keepClear(dialog: HTMLElement, view: View, reveal: () => void): () => void {
  const root = view.element;
  const { minHeight } = root.style;
  let height = 0;
  let frame = 0;

  function place(): void {
    const style = getComputedStyle(root);
    const line = parseFloat(style.lineHeight) || parseFloat(style.fontSize) * 1.2;
    const wasDocked = dialog.hasAttribute("data-docked");
    const room = root.clientHeight - dialog.offsetHeight * (wasDocked ? 2 : 1);
    dialog.toggleAttribute("data-narrow", root.clientWidth < NARROW);
    dialog.toggleAttribute("data-tiny", root.clientWidth < TINY);
    const docked = dialog.toggleAttribute("data-docked", root.clientWidth < NARROW || room < LINES_FLOATING * line);
    const least = dialog.offsetHeight + LINES_DOCKED * line;
    if (!docked) root.style.minHeight = minHeight;
    else if (root.offsetHeight < least - 1) root.style.minHeight = `${least}px`;
    view.setTopInset(docked ? 0 : dialog.offsetTop + dialog.offsetHeight + 2);
    if (docked !== wasDocked || height !== dialog.offsetHeight) reveal();
    height = dialog.offsetHeight;
  }

  // Resizing what is observed from within the callback would be reported as an error.
  const observer =
    globalThis.ResizeObserver &&
    new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(place);
    });
  observer?.observe(root);
  observer?.observe(dialog);
  place();
  return () => {
    observer?.disconnect();
    if (frame) cancelAnimationFrame(frame);
    root.style.minHeight = minHeight;
    view.setTopInset(0);
  };
}
