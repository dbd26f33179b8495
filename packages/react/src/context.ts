import { createContext, useContext, useSyncExternalStore } from "react";
import { refuse } from "../../core/src/api/errors.js";
import { internalsOf } from "../../core/src/api/internals.js";
import type { Unsubscribe } from "../../core/src/api/places.js";
import type { TextWidget } from "../../core/src/api/widget.js";
import type { View } from "../../core/src/dom/view-types.js";
import { viewOf } from "../../core/src/dom/view.js";

export const WidgetContext = /* @__PURE__ */ createContext<TextWidget | undefined>(undefined);

/** The widget of the `<TextView>` around this component, or `text` if that is given. */
export function useWidget(text?: TextWidget): TextWidget {
  const around = useContext(WidgetContext);
  const widget = text ?? around ?? refuse("widget", text, "a text prop, or a <TextView> around this component");
  internalsOf(widget);
  return widget;
}

const viewWatchers = new Set<() => void>();

function watchViews(watcher: () => void): Unsubscribe {
  viewWatchers.add(watcher);
  return () => viewWatchers.delete(watcher);
}

/** Tells `useView` that a view has come or gone. */
export function viewsChanged(): void {
  for (const watcher of viewWatchers) watcher();
}

/** A widget's view. It is undefined on the server, and until the `<TextView>` has mounted. */
export function useView(text: TextWidget): View | undefined {
  return useSyncExternalStore(
    watchViews,
    () => viewOf(text),
    () => undefined,
  );
}
