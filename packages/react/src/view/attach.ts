import { internalsOf } from "../../../core/src/api/internals.js";
import type { TextOptions } from "../../../core/src/api/options.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import type { WindowHost } from "../../../core/src/dom/view-types.js";
import { checkMountable, createView } from "../../../core/src/dom/view.js";
import { viewChanged } from "../context.js";
import { createOverlay, overlayAttributes } from "../overlay.js";
import { controlValue } from "./controlled-value.js";
import { attachFormField } from "./form-field.js";
import { labelIds, onLabelClick } from "./labels.js";
import type { Part } from "./part.js";
import type { SortedProps, TextViewProps } from "./props.js";

const IN_DISABLED_FIELDSET = "fieldset[disabled]>:not(legend:first-of-type)";

/** Draws a widget in a `<TextView>`'s element, and keeps widget and view as the props say. */
export function attach(
  text: TextWidget,
  root: HTMLElement,
  host: WindowHost,
  latest: { readonly current: SortedProps },
): Part {
  checkMountable(text);
  const internals = internalsOf(text);
  const props = (): TextViewProps => latest.current.props;
  const isDisabled = (): boolean => !!(props().disabled || root.closest(IN_DISABLED_FIELDSET));
  const setOptions = createOverlay(
    (changes) => text.configure(changes),
    (name) => internals.options[name as keyof TextOptions],
  );
  const updateOptions = (): void =>
    setOptions({ ...latest.current.options, ...(isDisabled() && { state: "disabled" }) });

  // The options come first, so that the first drawing is already right.
  updateOptions();
  const view = createView(text, root, host);
  const setSettings = createOverlay(() => {
    const { placeholder, tabMovesFocus } = props();
    view.configure({ placeholder, tabMovesFocus });
  });
  const setAttributes = overlayAttributes(view.textbox);
  const parts = [controlValue(text, view, props), attachFormField(text, root, props)];
  let attached = true;
  let drawn = false;

  function update(): void {
    if (!attached) return;
    const { placeholder, tabMovesFocus, id, required } = props();
    const { textbox } = latest.current;
    updateOptions();
    const { state, takeFocus } = internals.options;
    setSettings({ placeholder, tabMovesFocus });
    setAttributes({
      "aria-required": required || undefined,
      ...textbox,
      "aria-labelledby": textbox["aria-labelledby"] ?? (textbox["aria-label"] ? undefined : labelIds(root, id)),
      // The view sets these two by the state, so they are given whole: there is nothing beneath them to go back to.
      tabindex: state === "disabled" ? -1 : (textbox.tabindex ?? (takeFocus === false ? -1 : 0)),
      inputmode: state === "readonly" ? "none" : (textbox.inputmode ?? null),
    });
    for (const part of parts) part.update();
    if (!drawn) view.flush();
    drawn = true;
  }

  function detach(): void {
    if (!attached) return;
    attached = false;
    for (const part of parts) part.detach();
    stopLabels();
    stopWaiting();
    fieldsets.disconnect();
    view.unmount();
    if (!internals.destroyed) setOptions();
    viewChanged(text);
  }

  const stopLabels = onLabelClick(
    root,
    () => props().id,
    () => isDisabled() || text.focus(),
  );
  const stopWaiting = text.on("destroy", detach);
  const fieldsets = new MutationObserver(update);
  for (let set = root.closest("fieldset"); set; set = set.parentElement?.closest("fieldset") ?? null) {
    fieldsets.observe(set, { attributeFilter: ["disabled"] });
  }
  viewChanged(text);
  if (props().autoFocus && !isDisabled()) text.focus();
  return { update, detach };
}
