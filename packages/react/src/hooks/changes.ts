import { useSyncExternalStore } from "react";
import { internalsOf, type Internals } from "../../../core/src/api/internals.js";
import type { Unsubscribe } from "../../../core/src/api/places.js";
import type { TextWidget } from "../../../core/src/api/widget.js";

const EVENTS = ["change", "tag", "mark", "selection", "modified", "undoStack", "configure"] as const;

/** So many changes in a row are a burst. Checking a hook after each of them has cost more than a render would. */
const BURST = 256;
/** A snapshot that differs from every real one, and that no render sees. */
const UNREAD = {};

/**
 * The one subscription to a widget that all its hooks share. It wakes them once for a round of events.
 *
 * In a burst it tells React that every hook has changed, and then rests until one is read. React reads them all in
 * one pass, whenever it would have rendered, and drops the render of a component whose values are as before.
 */
export class Changes {
  readonly text: TextWidget;
  readonly internals: Internals;
  readonly #listeners = new Set<() => void>();
  #subscriptions: Unsubscribe[] = [];
  #touches = 0;
  #announced = -1;
  /** The changes since the last microtask, or since a read ended a burst. */
  #inARow = 0;
  #unread = false;

  constructor(text: TextWidget) {
    this.text = text;
    this.internals = internalsOf(text);
  }

  /** Grows whenever something that a hook reads may have changed. */
  get version(): number {
    return this.internals.version + this.#touches;
  }

  /** Wakes the hooks for a change that is not the widget's own. */
  touch(): void {
    this.#touches++;
    this.#announce();
  }

  readonly subscribe = (listener: () => void): Unsubscribe => {
    if (this.#listeners.size === 0 && !this.internals.destroyed) {
      this.#subscriptions = EVENTS.map((event) => this.text.on(event, () => this.#announce()));
    }
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size === 0) for (const unsubscribe of this.#subscriptions) unsubscribe();
    };
  };

  snapshot<T>(read: () => T): T {
    if (this.#unread) {
      this.#unread = false;
      return UNREAD as T;
    }
    if (this.#inARow > BURST) this.#inARow = 0;
    return read();
  }

  #announce(): void {
    if (this.#inARow > BURST || this.#announced === this.version) return;
    this.#announced = this.version;
    if (!this.#inARow++) queueMicrotask(() => (this.#inARow = 0));
    const isBurst = this.#inARow > BURST;
    for (const listener of this.#listeners) {
      // React asks for the snapshot within this call.
      this.#unread = isBurst;
      listener();
    }
    this.#unread = false;
  }
}

const shared = /* @__PURE__ */ new WeakMap<TextWidget, Changes>();

export function changesOf(text: TextWidget): Changes {
  let changes = shared.get(text);
  if (!changes) shared.set(text, (changes = new Changes(text)));
  return changes;
}

/** What `read` gives, as of the widget's latest change. */
export function useSnapshot<T>(changes: Changes, read: () => T, subscribe = changes.subscribe): T {
  const snapshot = (): T => changes.snapshot(read);
  return useSyncExternalStore(subscribe, snapshot, snapshot);
}

/**
 * A `getSnapshot` that reads again only after a change. `read` gets its last result, to return if
 * that still holds. A destroyed widget keeps its last result.
 */
export function cachedRead<T>(changes: Changes, read: (last: T | undefined) => T): () => T {
  let version: number | undefined;
  let result: T;
  return () => {
    if (version === undefined || (version !== changes.version && !changes.internals.destroyed)) {
      result = read(result);
      version = changes.version;
    }
    return result;
  };
}
