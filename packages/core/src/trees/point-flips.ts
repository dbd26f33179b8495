import { firstWhere } from "../values/numbers.js";
import { balance, isUneven } from "./balance.js";
import { idOf, lowerBound } from "./point-keys.js";
import { POINT_SHAPE, type PointNode, tally, toLeaves } from "./point-nodes.js";

// To flip a key is to remove it if it is present, and else to add it. Those that go are added to `removed`.

/** So many keys go into the leaves of a branch one by one. More are merged with them. */
const FEW_KEYS = 16;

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
 * Flips keys in the leaves of a branch. Fresh memory is what a large merge would spend most on, so it adds leaves
 * for the new keys alone, and merges in place.
 */
function mergeKeys(branch: PointNode, keys: readonly number[], from: number, to: number, removed: number[]): void {
  const children = branch.children!;
  const leafOf = (key: number): number => firstWhere(0, children.length - 1, (i) => children[i].last >= key);
  const first = leafOf(keys[from]);
  const end = leafOf(keys[to - 1]) + 1;
  const leaves = children.slice(first, end).concat(toLeaves(keys, from, to));
  const merge: Merge = { read: 0, write: 0, waiting: to, removed };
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
}

function flipOne(own: number[], key: number, removed: number[]): void {
  const at = lowerBound(own, key);
  if (at < own.length && own[at] === key) removed.push(...own.splice(at, 1));
  else own.splice(at, 0, key);
}

/** Changes the counts of branches for each of some keys. Neighbours mostly have the same id, and are counted together. */
function tallyKeys(
  path: readonly PointNode[],
  keys: readonly number[],
  from: number,
  to: number,
  change: number,
): void {
  while (from < to) {
    const first = from;
    const id = idOf(keys[from++]);
    while (from < to && idOf(keys[from]) === id) from++;
    for (const { counts } of path) tally(counts!, id, change * (from - first));
  }
}

/** Flips the sorted keys in `from..to` below the last branch of a path, which may be left too full or too empty. */
export function flipBelow(path: PointNode[], keys: readonly number[], from: number, to: number): void {
  const branch = path[path.length - 1].settle();
  const children = branch.children!;
  const holdsLeaves = !children[0].children;
  const removed: number[] = [];
  let uneven = false;
  if (holdsLeaves && to - from > FEW_KEYS) mergeKeys(branch, keys, from, to, removed);
  else {
    for (let i = 0, at = from; at < to; i++) {
      const child = children[i];
      const isLast = i === children.length - 1;
      if (!isLast && keys[at] > child.last) continue;
      const end = isLast ? to : Math.min(to, lowerBound(keys, child.last + 1));
      if (holdsLeaves) while (at < end) flipOne(child.settle().keys, keys[at++], removed);
      else {
        path.push(child);
        flipBelow(path, keys, at, end);
        path.pop();
        at = end;
      }
      child.refresh();
      uneven ||= isUneven(POINT_SHAPE, child);
    }
  }
  if (uneven) branch.children = balance(POINT_SHAPE, children);
  if (!holdsLeaves) return;
  tallyKeys(path, keys, from, to, 1);
  tallyKeys(path, removed, 0, removed.length, -2);
}
