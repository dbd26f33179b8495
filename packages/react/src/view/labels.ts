import type { Unsubscribe } from "../../../core/src/api/places.js";
import { listen, scopeOf } from "./part.js";

// Browsers let a <label> name and focus only their own controls, so here it is done for the textbox.

let labelCount = 0;

function labels(label: HTMLLabelElement, root: Element, id: string | undefined): boolean {
  return label.htmlFor ? label.htmlFor === id : label.contains(root);
}

/** The value of `aria-labelledby` for a view with this id. A label that has no id is given one. */
export function labelIds(root: Element, id: string | undefined): string | undefined {
  const candidates = id ? [...scopeOf(root).querySelectorAll("label")] : [root.closest("label")];
  const found = candidates.filter((label): label is HTMLLabelElement => !!label && labels(label, root, id));
  return found.map((label) => (label.id ||= `tktext-label-${++labelCount}`)).join(" ") || undefined;
}

export function onLabelClick(root: Element, id: () => string | undefined, focus: () => void): Unsubscribe {
  return listen(scopeOf(root), "click", (event) => {
    const target = event.target as Element;
    const label = target.closest?.<HTMLLabelElement>("label,a[href],button,input,select,textarea,summary");
    if (event.defaultPrevented || !label?.matches("label") || !labels(label, root, id())) return;
    // A label around the view would hand the focus to the first input inside, such as a find dialog's.
    event.preventDefault();
    if (!root.contains(target)) focus();
  });
}
