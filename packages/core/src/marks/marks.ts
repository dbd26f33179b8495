import { GONE } from "../trees/id-table.js";
import { NameTable } from "../trees/name-table.js";
import { ascending, keyOf, offsetOf, RIGHT } from "../trees/point-keys.js";
import { PointTree } from "../trees/point-tree.js";

/** Marks by name: those that all peers share, or one peer's `insert` and `current`. */
export type MarkScope = Map<string, Mark>;

export interface Mark {
  id: number;
  readonly name: string;
  readonly scope: MarkScope;
}

/** Marks with the offsets that they had in some text that was deleted. */
export type MovedMarks = (readonly [Mark, number])[];

export function createMark(name: string, scope: MarkScope): Mark {
  return { id: GONE, name, scope };
}

/** The marks of all peers. At one offset they are ordered by gravity, and then by id. */
export class Marks extends NameTable<Mark> {
  readonly points = new PointTree();

  /** A mark's point, or 0 if it is unset. */
  pointOf(mark: Mark): number {
    return this.points.before(Infinity, mark.id) ?? 0;
  }

  /** Moves a mark, sets a new one, or with no offset unsets it. */
  place(mark: Mark, offset: number | undefined, gravity: number): void {
    if (mark.id === GONE) this.add(mark);
    else this.points.flip([this.pointOf(mark)]);
    if (offset === undefined) this.remove(mark);
    else this.points.flip([keyOf(offset, gravity, mark.id)]);
  }

  /** Follows an edit. */
  splice(from: number, to: number, length: number): MovedMarks | undefined {
    const taken = this.points.splice(from, to, length);
    return taken && this.#gather(taken, from, length);
  }

  /** The marks in deleted text go to the side of the new text that their gravity says. */
  #gather(taken: readonly number[], from: number, length: number): MovedMarks {
    const gathered = taken.map((key) => key + keyOf((key & RIGHT ? from + length : from) - offsetOf(key)));
    this.points.flip(gathered.sort(ascending));
    return taken.map((key) => [this.of(key), offsetOf(key)]);
  }
}
