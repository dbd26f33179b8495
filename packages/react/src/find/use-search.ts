import { useMemo, useSyncExternalStore } from "react";
import type { TextWidget } from "../../../core/src/api/widget.js";
import type { FindOptions, SearchState } from "../../../core/src/search/live/state.js";
import { createSearch } from "../../../core/src/search/live/store.js";
import { useLatest, useLayoutEffect } from "../effects.js";

/**
 * Searches a widget for as long as the component is mounted, and highlights the matches. It shows those on
 * screen first, works in slices and follows edits. An empty query matches nothing.
 */
export function useSearch(text: TextWidget, query: string | RegExp, options?: FindOptions): SearchState {
  const store = useMemo(() => createSearch(text), [text]);
  const latest = useLatest({ query, options });
  // A RegExp or options written in the call are new objects in every render.
  const key = JSON.stringify([typeof query, String(query), options]);
  useLayoutEffect(() => store.find(latest.current.query, latest.current.options), [store, latest, key]);
  useLayoutEffect(() => store.clear, [store]);
  return useSyncExternalStore(store.subscribe, store.getState, store.getInitialState);
}
