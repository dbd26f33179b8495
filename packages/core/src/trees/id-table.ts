import { refuse } from "../api/errors.js";
import { idOf, RIGHT } from "./point-keys.js";

/** The id of whatever is in no table. */
export const GONE = -1;

/** Lends ids to the owners of points. The id given back last is lent first, so a rollback restores ids. */
export class IdTable<T extends { id: number }> {
  readonly #items: (T | undefined)[] = [];
  readonly #free: number[] = [];

  add(item: T): void {
    const id = this.#free.pop() ?? this.#items.length;
    if (id >= RIGHT) refuse("size", id + 1, `at most ${RIGHT}`, "number of tags, marks or embedded items");
    this.#items[(item.id = id)] = item;
  }

  remove(item: T): void {
    this.#items[item.id] = undefined;
    this.#free.push(item.id);
    item.id = GONE;
  }

  /** The owner of a point, given its key or its id. */
  of(key: number): T {
    return this.#items[idOf(key)]!;
  }
}
