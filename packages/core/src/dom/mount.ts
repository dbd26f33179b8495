import { refuse } from "../api/errors.js";
import type { TextWidget } from "../api/widget.js";
import { makeElement } from "./elements.js";
import { checkMountable, checkSettings, createView } from "./view.js";
import type { MountedView, ViewSettings } from "./view-types.js";

/** Draws a widget at the end of `parent`, with no framework. A widget has one view; a second takes a peer. */
export function mount(text: TextWidget, parent: HTMLElement | ShadowRoot, settings: ViewSettings = {}): MountedView {
  checkMountable(text);
  checkSettings(settings);
  if (!parent?.ownerDocument || !parent.append) refuse("parent", parent, "an element");
  const element = parent.appendChild(makeElement(parent, "div", "tktext"));
  const view = createView(text, element);
  view.configure(settings);
  view.flush();

  const stopWaiting = text.on("destroy", unmount);
  function unmount(): void {
    stopWaiting();
    view.unmount();
    element.remove();
  }
  return { element, textbox: view.textbox, configure: (changes) => view.configure(changes), unmount };
}
