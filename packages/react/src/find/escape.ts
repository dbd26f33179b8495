import type { Unsubscribe } from "../../../core/src/api/places.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { windowOf } from "../../../core/src/dom/elements.js";
import { viewOf } from "../../../core/src/dom/view.js";
import { listen } from "../view/part.js";

/** Whether an IME has taken a key. Safari ends a composition before its last key, which has only this code to show. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** Lets Escape in the text close the dialog, and keeps it from closing a modal around the editor as well. */
export function closeOnEscape(text: TextWidget, dialog: HTMLElement, close: () => void): Unsubscribe {
  const unbind = text.bind("<Escape>", () => {
    close();
    return "break";
  });

  // Modals such as Radix's act while the key passes the document on its way down, so only the window is earlier.
  function intercept(event: KeyboardEvent): void {
    if (event.key !== "Escape" || isComposing(event)) return;
    if (!dialog.parentElement?.closest("[role=dialog], [role=alertdialog]")) return;
    const path = event.composedPath();
    if (path[0] !== viewOf(text)?.textbox && !path.includes(dialog)) return;
    event.preventDefault();
    event.stopPropagation();
    close();
  }
  const stopListening = listen(windowOf(dialog), "keydown", intercept, true);

  return () => {
    unbind();
    stopListening();
  };
}
