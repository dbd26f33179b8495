import { guarded, refuse } from "../api/errors.js";
import type { Unsubscribe } from "../api/places.js";
import type { BindEvent, Handler } from "../api/widget.js";
import type { Keybinding } from "./keymaps.js";
import { bestMatch, compareSpecificity, type Bound, type Happening } from "./matching.js";
import { virtual, type Stroke } from "./sequence.js";

interface Entry extends Bound {
  /** Each is wrapped, so that one function can be bound twice. */
  readonly handlers: Set<Handler>;
}

/** The handlers of one widget or of one tag. */
export class HandlerTable {
  readonly #entries = new Map<string, Entry>();

  get size(): number {
    return this.#entries.size;
  }

  add(sequence: readonly Stroke[], handler: Handler): Unsubscribe {
    if (typeof handler !== "function") refuse("handler", handler, "a function");
    const key = JSON.stringify(sequence);
    const entry = this.#entries.get(key) ?? { sequence, handlers: new Set() };
    const own: Handler = (event) => handler(event);
    entry.handlers.add(own);
    this.#entries.set(key, entry);
    return () => {
      if (entry.handlers.delete(own) && !entry.handlers.size) this.#entries.delete(key);
    };
  }

  remove(sequence: readonly Stroke[]): void {
    const key = JSON.stringify(sequence);
    this.#entries.get(key)?.handlers.clear();
    this.#entries.delete(key);
  }

  clear(): void {
    for (const { sequence } of this.#entries.values()) this.remove(sequence);
  }

  /**
   * Runs the handlers of the best match, and tells whether one of them said "break". `meaning` is
   * what the keymap makes of the event: its virtual event wins only where it is more specific.
   */
  run(recent: readonly Happening[], meaning: Keybinding | undefined, describe: () => BindEvent): boolean {
    if (!this.size) return false;
    let entry = bestMatch(this.#entries.values(), recent);
    if (meaning && (!entry || compareSpecificity(meaning, entry) > 0)) {
      entry = bestMatch(this.#entries.values(), [virtual(meaning.name)]) ?? entry;
    }
    if (!entry) return false;
    const { handlers } = entry;
    const event = describe();
    return [...handlers].some((handler) => handlers.has(handler) && guarded(() => handler(event)) === "break");
  }
}
