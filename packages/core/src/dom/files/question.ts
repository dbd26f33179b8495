import { guarded } from "../../api/errors.js";
import type { Unsubscribe } from "../../api/places.js";
import type { SaveAnswer } from "../../files/types.js";
import { adoptStyles } from "../styles/adopt.js";

/** The words of the dialog that asks about unsaved changes. */
export interface SaveQuestionLabels extends Partial<Record<SaveAnswer, string>> {
  /** The question, given the file's name. */
  question?: (name: string) => string;
}

/** Each rule wins over a page's reset for its element, and loses to any class. */
const CSS = `
dialog:where(.tktext-question){box-sizing:border-box;margin:auto;width:min(26rem,100% - 2rem);padding:1.25rem;border:1px solid #8886;border-radius:12px;font:14px/1.5 system-ui,sans-serif;box-shadow:0 16px 48px #0004;overflow-wrap:anywhere;pointer-events:auto}
:where(.tktext-question)::backdrop{background:#0006}
:where(.tktext-question) p{margin:0 0 1.25rem;font-size:16px;font-weight:600}
:where(.tktext-question) div{display:flex;flex-wrap:wrap;justify-content:flex-end;gap:.5rem}
:where(.tktext-question) button{padding:.4rem .9rem;border:1px solid #8888;border-radius:6px;background:none;color:inherit;font:inherit;cursor:pointer}
:where(.tktext-question) button:where([value=save]){border-color:transparent;background:#0b62d6;color:#fff}`;

/** Keeps a scripted modal underneath, such as Radix's, from taking a press or Escape here for a reason to close. */
function isolate(dialog: HTMLElement): Unsubscribe {
  const stop = (event: Event): void => event.stopPropagation();
  for (const type of ["pointerdown", "mousedown", "click", "focusin"]) dialog.addEventListener(type, stop);
  // Such modals hear keys on their way down the document.
  window.addEventListener("keydown", stop, true);
  return () => window.removeEventListener("keydown", stop, true);
}

/** Asks in a modal `<dialog>`, which traps the focus and gives it back. Escape cancels. */
export function showQuestion(
  name: string,
  answer: (answer: SaveAnswer) => void,
  labels: SaveQuestionLabels,
): Unsubscribe {
  const { save = "Save", discard = "Don't save", cancel = "Cancel" } = labels;
  const question = guarded(() => labels.question?.(name)) ?? `Save the changes to ${name}?`;
  const dialog = document.createElement("dialog");
  dialog.className = "tktext-question";
  dialog.setAttribute("role", "alertdialog");
  dialog.setAttribute("aria-label", question);
  dialog.appendChild(document.createElement("p")).textContent = question;
  const buttons = dialog.appendChild(document.createElement("div"));
  for (const [value, textContent] of [
    ["save", save],
    ["discard", discard],
    ["cancel", cancel],
  ] as const) {
    const button = Object.assign(document.createElement("button"), { type: "button", value, textContent });
    buttons.appendChild(button).onclick = () => answer(value);
  }
  dialog.onclose = () => answer("cancel");
  // The editor that has the focus knows whether the app is light or dark.
  dialog.style.colorScheme = getComputedStyle(document.activeElement ?? document.body).colorScheme;
  adoptStyles(document.body.appendChild(dialog), CSS);
  const endIsolation = isolate(dialog);
  // jsdom has no modal dialogs.
  if (typeof dialog.showModal === "function") dialog.showModal();
  else dialog.open = true;
  return () => {
    endIsolation();
    dialog.onclose = null;
    dialog.close?.();
    dialog.remove();
  };
}
