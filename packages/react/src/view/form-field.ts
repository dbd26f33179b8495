import { internalsOf } from "../../../core/src/api/internals.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { overlayAttributes } from "../overlay.js";
import { listen, type Part, scopeOf } from "./part.js";
import type { TextViewProps } from "./props.js";
import { showValue } from "./set-value.js";

/** A text up to this length is copied to its field at each edit. A longer one is read when the form is. */
const LONGEST_COPY = 10_000;

/** An input that is in the page only while it has attributes. */
function createInput(root: HTMLElement): [HTMLInputElement, (attributes: object | false) => void] {
  const input = root.ownerDocument.createElement("input");
  const overlay = overlayAttributes(input);
  return [
    input,
    (attributes) => {
      if (!attributes) return input.remove();
      overlay(attributes);
      if (!input.parentNode) root.append(input);
    },
  ];
}

/** Makes the text a field of its form, by two inputs: one carries the value, and one the validity. */
export function attachFormField(text: TextWidget, root: HTMLElement, props: () => TextViewProps): Part {
  const internals = internalsOf(text);
  const [carrier, showCarrier] = createInput(root);
  const [validator, showValidator] = createInput(root);
  const standIn = `tktext:${Math.random()}`;
  const { text: given, name: firstName } = props();
  // A widget of the caller's own is reset only if it is a named field.
  const firstValue = !given ? "" : firstName ? text.value : undefined;

  Object.defineProperty(carrier, "value", { get: () => text.value, set: () => {} });
  // A browser points its message only at a field that is laid out and can take the focus.
  validator.style.cssText = "position:absolute;bottom:0;width:1px;height:1px;opacity:0;pointer-events:none";
  validator.onfocus = () => text.focus();

  function update(): void {
    const { name, form, required } = props();
    const { state } = internals.options;
    const length = internals.end - internals.start - 1;
    // jsdom has no formdata event, so there every text is copied.
    const copies = length <= LONGEST_COPY || typeof FormDataEvent === "undefined";
    showCarrier(!!name && state !== "disabled" && { type: "hidden", name, form, value: copies ? text.value : standIn });
    showValidator(
      !!required &&
        (state ?? "normal") === "normal" && { required, form, tabindex: -1, "aria-hidden": true, value: length || "" },
    );
  }

  function fillIn({ formData }: FormDataEvent): void {
    if (!formData.getAll(carrier.name).includes(standIn)) return;
    // Entries are put back one by one, since set() would drop the other fields of the same name.
    const entries = [...formData];
    for (const [name] of entries) formData.delete(name);
    for (const [name, value] of entries) formData.append(name, value === standIn ? text.value : value);
  }

  function reset({ target, defaultPrevented }: Event): void {
    const { form, value, defaultValue = firstValue } = props();
    const owner = form ? scopeOf(root).getElementById(form) : root.closest("form");
    const resetTo = value ?? defaultValue;
    if (target === owner && !defaultPrevented && resetTo !== undefined) showValue(text, resetTo);
  }

  const scope = scopeOf(root);
  const subscriptions = [
    text.on("change", update),
    text.on("configure", update),
    listen(scope, "formdata", fillIn, true),
    listen(scope, "reset", reset),
  ];

  return {
    update,
    detach() {
      for (const unsubscribe of subscriptions) unsubscribe();
      carrier.remove();
      validator.remove();
    },
  };
}
