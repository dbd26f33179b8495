import { refuse, report } from "../api/errors.js";
import type { TextEvents } from "../api/events.js";
import type { Unsubscribe } from "../api/places.js";

export type EventName = keyof TextEvents;

const EVENT_NAMES: readonly EventName[] = [
  "change",
  "tag",
  "mark",
  "selection",
  "configure",
  "modified",
  "undoStack",
  "scroll",
  "viewSync",
  "destroy",
];

interface Subscription {
  listener: ((detail: never) => void) | undefined;
}

/** One widget's listeners. The lists are replaced, never changed, so an event goes to those who were there for it. */
export class Listeners {
  /** An event that has no listener has no list. */
  lists: Partial<Record<EventName, readonly Subscription[]>> = {};

  add(event: EventName, listener: (detail: never) => void): Unsubscribe {
    if (!EVENT_NAMES.includes(event)) refuse("event", event, `one of ${EVENT_NAMES.join(", ")}`);
    if (typeof listener !== "function") refuse("listener", listener, "a function");
    const subscription: Subscription = { listener };
    this.lists[event] = [...(this.lists[event] ?? []), subscription];
    return () => {
      subscription.listener = undefined;
      const rest = this.lists[event]?.filter((other) => other.listener);
      this.lists[event] = rest?.length ? rest : undefined;
    };
  }

  /** Returns what delivers an event to the present listeners, bar those that leave meanwhile. */
  address(event: EventName, detail?: unknown): () => void {
    const list = this.lists[event] ?? [];
    return () => {
      for (const { listener } of list) {
        try {
          listener?.(detail as never);
        } catch (error) {
          report(error);
        }
      }
    };
  }

  clear(): void {
    for (const list of Object.values(this.lists))
      for (const subscription of list ?? []) subscription.listener = undefined;
    this.lists = {};
  }
}

/** Delivers events in the order in which they arose, even when a listener causes more. */
export class EventQueue {
  #waiting: (() => void)[] = [];
  #draining = false;

  push(delivery: () => void): void {
    this.#waiting.push(delivery);
  }

  drain(): void {
    if (this.#waiting.length && !this.#draining) this.#deliver();
  }

  #deliver(): void {
    this.#draining = true;
    for (const deliver of this.#waiting) deliver();
    this.#waiting = [];
    this.#draining = false;
  }
}
