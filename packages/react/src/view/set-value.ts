import { internalsOf } from "../../../core/src/api/internals.js";
import type { TextWidget } from "../../../core/src/api/widget.js";

/** The origin of the edits that follow `value` or a form's reset. They cause no `onChange`. */
export const FROM_PROPS = "props";

export function showValue(text: TextWidget, value: string): void {
  text.batch(() => text.setValue(value), { origin: FROM_PROPS });
}

/** Shows a value of the parent's own. It may be another document, into which undo must not bring this one. */
export function startAfresh(text: TextWidget, value: string): void {
  let differed = false;
  const stopObserving = internalsOf(text).observe({ edited: () => (differed = true) });
  try {
    showValue(text, value);
  } finally {
    stopObserving();
  }
  if (differed) text.edit.reset();
}

/**
 * Makes the user's last edit what the parent made of it, within the same undo step. The parent has
 * most likely changed what was typed, so the cursor keeps its distance from the end of the change.
 * `onEdited` runs before any listener.
 */
export function amendEdit(text: TextWidget, value: string, onEdited: () => void): void {
  const internals = internalsOf(text);
  let { cursor } = internals;
  const stopObserving = internals.observe({
    edited(from, to, length) {
      if (cursor > from || cursor === to) cursor = Math.max(from, cursor + length - (to - from));
      onEdited();
    },
  });
  internals.joinNextStep();
  text.batch(
    () => {
      try {
        text.setValue(value);
      } finally {
        stopObserving();
      }
      if (cursor !== internals.cursor) text.mark.set("insert", { offset: cursor - internals.start });
    },
    { origin: "user" },
  );
}
