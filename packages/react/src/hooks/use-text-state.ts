import { useMemo } from "react";
import type { Unsubscribe } from "../../../core/src/api/places.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { sameData } from "../../../core/src/values/same-data.js";
import { changesOf, useSnapshot } from "./changes.js";

type Selector<T> = (text: TextWidget) => T;

interface Selection<T> {
  readonly subscribe: (listener: () => void) => Unsubscribe;
  readonly read: (selector: Selector<T>, isEqual: (a: T, b: T) => boolean) => T;
}

function createSelection<T>(text: TextWidget): Selection<T> {
  const changes = changesOf(text);
  let last: { selector: Selector<T>; version: number; value: T } | undefined;
  let viewChanges = 0;
  return {
    subscribe(listener) {
      if (changes.internals.destroyed) return () => {};
      const viewChanged = (): void => {
        viewChanges++;
        listener();
      };
      const { syncWatchers } = changes.internals;
      syncWatchers.add(viewChanged);
      const ends = [
        changes.subscribe(listener),
        text.on("scroll", viewChanged),
        () => syncWatchers.delete(viewChanged),
      ];
      // The view may have mounted between the render and now.
      viewChanges++;
      return () => ends.forEach((end) => end());
    },
    read(selector, isEqual) {
      const version = changes.version + viewChanges;
      if (!last || (!changes.internals.destroyed && (last.selector !== selector || last.version !== version))) {
        const value = selector(text);
        last = { selector, version, value: last && isEqual(last.value, value) ? last.value : value };
      }
      return last.value;
    },
  };
}

/**
 * Reads anything from a widget, and renders again when the result changes. The selector runs after
 * each change and scroll. By default, arrays and plain objects count as equal if what they hold is.
 */
export function useTextState<T>(
  text: TextWidget,
  selector: (text: TextWidget) => T,
  isEqual: (a: T, b: T) => boolean = sameData,
): T {
  const { subscribe, read } = useMemo(() => createSelection<T>(text), [text]);
  return useSnapshot(changesOf(text), () => read(selector, isEqual), subscribe);
}
