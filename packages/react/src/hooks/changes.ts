import { internalsOf, type Internals } from "../../../core/src/api/internals.js";
import type { Unsubscribe } from "../../../core/src/api/places.js";
import type { TextWidget } from "../../../core/src/api/widget.js";

const EVENTS = ["change", "tag", "mark", "selection", "modified", "undoStack", "configure"] as const;

/** The one subscription to a widget that all its hooks share. It wakes them once for a round of events. */
export class Changes {
  readonly text: TextWidget;
  readonly internals: Internals;
  readonly #listeners = new Set<() => void>();
  #subscriptions: Unsubscribe[] = [];
  #touches = 0;
  #announced = -1;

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

  #announce(): void {
    if (this.#announced === this.version) return;
    this.#announced = this.version;
    for (const listener of this.#listeners) listener();
  }
}

const shared = /* @__PURE__ */ new WeakMap<TextWidget, Changes>();

export function changesOf(text: TextWidget): Changes {
  let changes = shared.get(text);
  if (!changes) shared.set(text, (changes = new Changes(text)));
  return changes;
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
