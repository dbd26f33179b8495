import type { TextEvents } from "../../../core/src/api/events.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import type { View } from "../../../core/src/dom/view-types.js";
import { listen, type Part, scopeOf } from "./part.js";
import type { TextViewProps } from "./props.js";
import { amendEdit, FROM_PROPS, showValue, startAfresh } from "./set-value.js";

/** How long a parent may take to answer `onChange`. Until then, a refusal and a late echo look alike. */
const ANSWER_MS = 500;

/**
 * Reports edits, and keeps the text at the `value` prop.
 *
 * Comparing two strings is instant if they are one and the same or differ in length, and reads them
 * whole otherwise. So an answer is first compared with the very string that it most likely is.
 */
export function controlValue(text: TextWidget, view: View, props: () => TextViewProps): Part {
  /** What `onChange` was given and the parent has not answered, oldest first. */
  let unanswered: string[] = [];
  let lastValue: string | undefined;
  /** Whether an edit was reported in this very task, so that a new value is the answer to all edits. */
  let justReported = false;
  let lastOrigin: string | undefined;
  /** Whether the next change is the parent's own, though it has the origin of the edit that it joins. */
  let amending = false;
  /** How the parent has answered the user's edits so far. One late answer outweighs any number of prompt ones. */
  let pace: "unknown" | "prompt" | "late" = "unknown";
  let timer: ReturnType<typeof setTimeout> | undefined;

  function settle(): void {
    const answersEdit = unanswered.length > 0;
    if (answersEdit && view.composing) return wait();
    unanswered = [];
    clearTimeout(timer);
    if (lastValue === undefined) return;
    if (!answersEdit) startAfresh(text, lastValue);
    else if (lastOrigin === "user") amendEdit(text, lastValue, () => (amending = true));
    else showValue(text, lastValue);
    view.flush();
  }

  /** Silence from a parent that always answers at once is a refusal, and no form should send what it refused. */
  function dropRefused(): void {
    if (pace === "prompt" && unanswered.length > 0 && !justReported) settle();
  }

  function wait(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      justReported = false;
      timer = setTimeout(settle, ANSWER_MS);
    });
  }

  function answered(count: number): void {
    unanswered.splice(0, count);
    if (unanswered.length > 0) wait();
    else clearTimeout(timer);
  }

  function update(): void {
    const value = props().value ?? undefined;
    const echoesOldest = value !== undefined && value === unanswered[0];
    if (!echoesOldest && value === lastValue) return;
    lastValue = value;
    if (unanswered.length > 0 && lastOrigin === "user" && pace !== "late") pace = justReported ? "prompt" : "late";
    const echo = echoesOldest ? 0 : unanswered.lastIndexOf(value as string);
    if (echo >= 0) answered(echo + 1);
    // A slow parent has changed an early edit. Showing that now would lose the keystrokes since.
    else if (unanswered.length > 1 && !justReported) answered(1);
    else settle();
  }

  function report(change: TextEvents["change"]): void {
    const { onChange } = props();
    const isOwn = amending || change.origin === FROM_PROPS;
    amending = false;
    if (isOwn || (!onChange && lastValue === undefined)) return;
    const { value } = text;
    if (lastValue !== undefined) {
      unanswered.push(value);
      lastOrigin = change.origin;
      justReported = true;
      wait();
    }
    onChange?.(value, change);
  }

  const subscriptions = [
    text.on("change", report),
    listen(view.textbox, "blur", dropRefused),
    listen(scopeOf(view.element), "submit", dropRefused, true),
  ];

  return {
    update,
    detach() {
      clearTimeout(timer);
      for (const unsubscribe of subscriptions) unsubscribe();
    },
  };
}
