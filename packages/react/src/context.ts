import { createContext, useContext, useState } from "react";
import { refuse } from "../../core/src/api/errors.js";
import { internalsOf } from "../../core/src/api/internals.js";
import type { Unsubscribe } from "../../core/src/api/places.js";
import type { TextWidget } from "../../core/src/api/widget.js";
import type { View } from "../../core/src/dom/view-types.js";
import { viewOf } from "../../core/src/dom/view.js";
import { useLayoutEffect } from "./effects.js";

export const WidgetContext = /* @__PURE__ */ createContext<TextWidget | undefined>(undefined);

/** The widget of the `<TextView>` around this component, or `text` if that is given. */
export function useWidget(text?: TextWidget): TextWidget {
  const around = useContext(WidgetContext);
  const widget = text ?? around ?? refuse("widget", text, "a text prop, or a <TextView> around this component");
  internalsOf(widget);
  return widget;
}

const watchers = new Set<(text: TextWidget) => void>();

/** Announces that a widget's view has come or gone. */
export function viewChanged(text: TextWidget): void {
  for (const watcher of watchers) watcher(text);
}

/** Calls back with a widget's view: now, and whenever it comes or goes. */
export function watchView(text: TextWidget, callback: (view: View | undefined) => void): Unsubscribe {
  const watcher = (changed: TextWidget): void => {
    if (changed === text) callback(viewOf(text));
  };
  watcher(text);
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

/** A widget's view. It is undefined on the server, and until the `<TextView>` has mounted. */
export function useView(text: TextWidget): View | undefined {
  const [view, setView] = useState<View>();
  useLayoutEffect(() => watchView(text, setView), [text]);
  return view;
}
