import { firstWhere } from "../values/numbers.js";
import { balance } from "./balance.js";
import { POINT_SHAPE, type PointNode, toLeaves } from "./point-nodes.js";

/** A merge from the last key to the first. Each count says how much of an array is still to be read or written. */
interface Merge {
  read: number;
  write: number;
  waiting: number;
  readonly removed: number[];
}

/** Goes on until the source is read or the target is full. It is small, so that engines soon compile it. */
function advance(
  merge: Merge,
  source: readonly number[],
  target: number[],
  keys: readonly number[],
  from: number,
): void {
  let { read, write, waiting } = merge;
  while (read && write) {
    const own = source[read - 1];
    if (waiting === from || own > keys[waiting - 1]) target[--write] = source[--read];
    else if (own < keys[--waiting]) target[--write] = keys[waiting];
    else merge.removed.push(source[--read]);
  }
  merge.read = read;
  merge.write = write;
  merge.waiting = waiting;
}

/**
 * Flips some sorted keys in the leaves of a branch, and returns those that went. Fresh memory is what a large merge
 * would spend most on, so it adds leaves for the new keys alone, and merges in place.
 */
export function mergeKeys(branch: PointNode, keys: readonly number[], from: number, to: number): number[] {
  const children = branch.children!;
  const leafOf = (key: number): number => firstWhere(0, children.length - 1, (i) => children[i].last >= key);
  const first = leafOf(keys[from]);
  const end = leafOf(keys[to - 1]) + 1;
  const leaves = children.slice(first, end).concat(toLeaves(keys, from, to));
  const merge: Merge = { read: 0, write: 0, waiting: to, removed: [] };
  let filling = leaves.length;

  function pour(source: readonly number[], stop: number): void {
    for (merge.read = source.length; merge.read; advance(merge, source, leaves[filling].keys, keys, stop)) {
      merge.write ||= leaves[--filling].keys.length;
    }
  }

  for (let i = end; i-- > first;) pour(children[i].settle().keys, from);
  pour(keys.slice(from, merge.waiting), merge.waiting);
  // The keys that went leave room at the start.
  const filled = leaves.slice(filling);
  filled[0].keys.splice(0, merge.write);
  for (const leaf of filled) leaf.refresh();
  branch.children = balance(POINT_SHAPE, children.slice(0, first).concat(filled, children.slice(end)));
  return merge.removed;
}
