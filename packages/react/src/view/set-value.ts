import { internalsOf } from "../../../core/src/api/internals.js";
import type { TextWidget } from "../../../core/src/api/widget.js";

/** The origin of the edits that follow `value` or a form's reset. They cause no `onChange`. */
export const FROM_PROPS = "props";

/** Makes the text `value`, and keeps the cursor in its place. */
export function showValue(text: TextWidget, value: string, joinsLastStep?: boolean): void {
  if (text.value === value) return;
  const internals = internalsOf(text);
  let { cursor } = internals;
  // A mark inside replaced text would go to its end. The cursor keeps its distance from there.
  const stopObserving = internals.observe({
    edited(from, to, length) {
      if (cursor >= from) cursor = Math.max(from, cursor + length - (to - from));
    },
  });
  if (joinsLastStep) internals.joinNextStep();
  try {
    text.batch(
      () => {
        text.setValue(value);
        if (cursor < internals.cursor) text.mark.set("insert", { offset: cursor - internals.start });
      },
      { origin: FROM_PROPS },
    );
  } finally {
    stopObserving();
  }
}
