import { refuse } from "../api/errors.js";
import type { Unsubscribe } from "../api/places.js";
import type { Handler } from "../api/widget.js";
import { HandlerTable } from "./handler-table.js";
import { parseSequence, type Stroke } from "./sequence.js";

/** Whether an event can happen to a character, and not only to the widget as a whole. */
export function reachesTags({ type }: Stroke): boolean {
  return !/Focus|Configure|[Mm]ap|Destroy/.test(type);
}

/** The handlers of every tag. Peers share them. */
export class TagBindings {
  readonly #tables = new Map<string, HandlerTable>();

  get size(): number {
    return this.#tables.size;
  }

  bind(tag: string, sequence: string, handler: Handler): Unsubscribe {
    const strokes = parseSequence(sequence);
    if (!strokes.every(reachesTags)) refuse("sequence", sequence, "a key, mouse or virtual event for a tag");
    const table = this.#tables.get(tag) ?? new HandlerTable();
    const unbind = table.add(strokes, handler);
    this.#tables.set(tag, table);
    return unbind;
  }

  unbind(tag: string, sequence: string): void {
    const strokes = parseSequence(sequence);
    this.#tables.get(tag)?.remove(strokes);
  }

  forget(tag: string): void {
    this.#tables.get(tag)?.clear();
    this.#tables.delete(tag);
  }

  tableOf(tag: string): HandlerTable | undefined {
    return this.#tables.get(tag);
  }
}
