import type { TagRun } from "../api/internals.js";
import { type Bounds, extend, select } from "../trees/bounds.js";
import { ascending, keyOf, lowerBound, offsetOf, RIGHT, STRIDE } from "../trees/point-keys.js";
import { PointTree } from "../trees/point-tree.js";
import { byPriority, type Switch, type Tag, type TagScope, type TagTable } from "./tag-table.js";

/** Where tags lay in some text that was deleted. A tag that ran right through it is not listed. */
export type LostTags = Map<Tag, number[]>;

/** Many toggles go into the tree so many at a time, through one small array. */
const BATCH = 4096;

/** Fills `keys` with the toggles to flip for one batch of the bounds that change, from `at` on. */
function writeToggles(keys: number[], changed: Bounds, at: number, old: Bounds, on: boolean, id: number): void {
  const end = Math.min(at + BATCH, changed.length);
  for (let i = at, j = lowerBound(old, changed[at]); i < end; i++) {
    while (j < old.length && old[j] < changed[i]) j++;
    // A toggle that is there already goes; elsewhere a new one comes.
    const starts = j < old.length && old[j] === changed[i] ? j % 2 === 0 : (i % 2 === 0) === on;
    keys[i - at] = changed[i] * STRIDE + (starts ? RIGHT + id : id);
  }
}

/**
 * Where the tags lie. A range is two toggles: its start has right gravity and its end left gravity, so
 * that text inserted at either edge stays outside.
 */
export class TagRanges {
  readonly toggles = new PointTree();
  readonly #table: TagTable;

  constructor(table: TagTable) {
    this.#table = table;
  }

  /** A tag's ranges, cut to `from..to`; at most `limit` of them. */
  within(tag: Tag, from: number, to: number, limit: number = Infinity): number[] {
    if (from >= to || limit < 1) return [];
    const last = this.toggles.before(keyOf(to), tag.id);
    if (last === undefined) return [];
    if (offsetOf(last) <= from) return last & RIGHT ? [from, to] : [];
    const keys = this.toggles.between(keyOf(from + 1), keyOf(to), tag.id, limit * 2);
    const bounds = keys[0] & RIGHT ? [] : [from];
    for (const key of keys) if (bounds.length < limit * 2) bounds.push(offsetOf(key));
    if (bounds.length % 2) bounds.push(to);
    return bounds;
  }

  covers(tag: Tag, offset: number): boolean {
    return !!((this.toggles.before(keyOf(offset + 1), tag.id) ?? 0) & RIGHT);
  }

  /** The last of a tag's ranges in `from..to`, cut to it. */
  lastWithin(tag: Tag, from: number, to: number): number[] {
    let key = this.toggles.before(keyOf(to), tag.id);
    if (key !== undefined && !(key & RIGHT)) key = this.toggles.before(key, tag.id);
    return key === undefined ? [] : this.within(tag, Math.max(from, offsetOf(key)), to, 1);
  }

  /** The tags of every peer on one character, in no order. */
  at(offset: number): Tag[] {
    return this.toggles.oddBefore(keyOf(offset + 1)).map((id) => this.#table.of(id));
  }

  runs(own: TagScope, from: number, to: number): TagRun[] {
    const runs: TagRun[] = [];
    this.#sweep(own, from, to, undefined, (from, to, tags) => runs.push({ from, to, tags: [...tags] }));
    return runs;
  }

  /** The parts of `from..to` where the highest tag that sets a switch sets it on. */
  switchedOn(own: TagScope, option: Switch, from: number, to: number): Bounds {
    const bounds: number[] = [];
    const ids = this.#table.setting[option];
    if (ids.size) {
      this.#sweep(own, from, to, ids, (from, to, tags) => tags.at(-1)?.options[option] && extend(bounds, from, to));
    }
    return bounds;
  }

  /** Puts a tag on ranges or takes it off, and returns the parts where that made a difference. */
  paint(tag: Tag, bounds: Bounds, on: boolean): Bounds {
    if (!bounds.length) return bounds;
    // One position more at each side shows the ranges that only touch.
    const old = this.within(tag, bounds[0] - 1, bounds.at(-1)! + 1);
    const changed = select(bounds, old, !on);
    const keys: number[] = [];
    for (let at = 0; at < changed.length; at += BATCH) {
      if (at) keys.length = Math.min(BATCH, changed.length - at);
      writeToggles(keys, changed, at, old, on, tag.id);
      this.toggles.flip(keys);
    }
    return changed;
  }

  /** Follows an edit. The new text gets the tags that are on both sides of it. */
  splice(from: number, to: number, length: number): LostTags | undefined {
    const taken = this.toggles.splice(from, to, length, true);
    return taken && this.#rejoin(taken, from, to, length);
  }

  /** Ends or starts again, at the sides of the new text, the ranges that lost one toggle to an edit. */
  #rejoin(taken: readonly number[], from: number, to: number, length: number): LostTags {
    const lost: LostTags = new Map();
    const unpaired = new Map<Tag, number>();
    for (const key of taken) {
      const tag = this.#table.of(key);
      let bounds = lost.get(tag);
      if (!bounds) lost.set(tag, (bounds = key & RIGHT ? [] : [from]));
      bounds.push(offsetOf(key));
      if (!unpaired.delete(tag)) unpaired.set(tag, key & RIGHT);
    }
    for (const bounds of lost.values()) if (bounds.length % 2) bounds.push(to);
    const kept = [...unpaired].map(([tag, gravity]) => keyOf(gravity ? from + length : from, gravity, tag.id));
    this.toggles.flip(kept.sort(ascending));
    return lost;
  }

  /** Visits each stretch with the same tags, given from the lowest to the highest in an array that is reused. */
  #sweep(
    own: TagScope,
    from: number,
    to: number,
    ids: ReadonlySet<number> | undefined,
    visit: (from: number, to: number, tags: readonly Tag[]) => unknown,
  ): void {
    if (from >= to) return;
    const table = this.#table;
    const active = this.at(from).filter((tag) => table.seenFrom(own, tag.id) && (!ids || ids.has(tag.id)));
    active.sort(byPriority);
    for (const key of this.toggles.between(keyOf(from + 1), keyOf(to), ids)) {
      const tag = table.seenFrom(own, key);
      if (!tag) continue;
      if (offsetOf(key) > from) visit(from, (from = offsetOf(key)), active);
      if (key & RIGHT) {
        let i = active.length;
        for (; i && byPriority(active[i - 1], tag) > 0; i--) active[i] = active[i - 1];
        active[i] = tag;
      } else {
        for (let i = active.indexOf(tag) + 1; i < active.length; i++) active[i - 1] = active[i];
        active.pop();
      }
    }
    visit(from, to, active);
  }
}
