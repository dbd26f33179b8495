import { firstWhere } from "../values/numbers.js";
import { balance, cutEvenly, type Shape } from "./balance.js";
import { idOf } from "./point-keys.js";

const LEAF_LIMIT = 384;
const KEPT_KEYS = 1 << 14;

export class PointNode {
  /** Still to be added to every key below. `last` has it already. */
  shift = 0;
  /** The greatest key below. */
  last = 0;
  /** In a branch, how many points each id has below. Were it made when first needed, a keystroke would pay for it. */
  readonly counts: Map<number, number> | null;
  /** The ids that have an odd number of points below. Made when needed, and dropped by a change. */
  odd: number[] | null = null;

  constructor(
    public children: PointNode[] | null,
    public keys: number[] = [],
  ) {
    this.counts = children && countBelow(children);
    this.refresh();
  }

  /** Follows a change below. */
  refresh(): void {
    const { children, keys } = this;
    this.odd = null;
    if (children?.length) this.last = children[children.length - 1].last;
    else this.last = keys.length ? keys[keys.length - 1] : -1;
  }

  /** Hands the pending shift down, which makes this node's own keys, or its children's `last`, true. */
  settle(): this {
    const { shift, children, keys } = this;
    if (!shift) return this;
    if (children) for (const child of children) child.move(shift);
    else for (let i = 0; i < keys.length; i++) keys[i] += shift;
    this.shift = 0;
    return this;
  }

  move(distance: number): void {
    this.shift += distance;
    this.last += distance;
  }

  oddIds(): number[] {
    return (this.odd ??= oddOnes(this.counts ?? countIds([this.keys])));
  }
}

export function tally(counts: Map<number, number>, id: number, change: number): void {
  const count = (counts.get(id) ?? 0) + change;
  if (count) counts.set(id, count);
  else counts.delete(id);
}

/** A count for each id, which is much faster to raise than one in a map. All zeros between calls of `countIds`. */
const scratch: number[] = [];

/** How often each id occurs in lists of keys or ids. */
export function countIds(lists: readonly (readonly number[])[]): Map<number, number> {
  const ids: number[] = [];
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      const id = idOf(list[i]);
      while (scratch.length <= id) scratch.push(0);
      if (!scratch[id]++) ids.push(id);
    }
  }
  const counts = new Map<number, number>();
  for (const id of ids) {
    counts.set(id, scratch[id]);
    scratch[id] = 0;
  }
  return counts;
}

function countBelow(children: readonly PointNode[]): Map<number, number> {
  const counts = countIds(children.map((child) => child.keys));
  for (const child of children) child.counts?.forEach((count, id) => tally(counts, id, count));
  return counts;
}

export function oddOnes(counts: ReadonlyMap<number, number>): number[] {
  const odd: number[] = [];
  counts.forEach((count, id) => count % 2 && odd.push(id));
  return odd;
}

/** Where leaves are merged. */
const merged: number[] = [];

/**
 * Flips some sorted keys in the leaves of a branch, and returns those that went. Fresh memory is what a large
 * merge would spend most on, so the leaves are refilled to the size that they had, and only the rest gets new ones.
 */
export function mergeKeys(branch: PointNode, keys: readonly number[], from: number, to: number): number[] {
  const children = branch.children!;
  const leafOf = (key: number): number => firstWhere(0, children.length - 1, (i) => children[i].last >= key);
  const first = leafOf(keys[from]);
  const leaves = children.slice(first, leafOf(keys[to - 1]) + 1);
  const removed: number[] = [];
  let size = 0;
  for (const leaf of leaves) {
    const own = leaf.settle().keys;
    for (let i = 0; i < own.length; i++) {
      const key = own[i];
      while (from < to && keys[from] < key) merged[size++] = keys[from++];
      if (from < to && keys[from] === key) removed.push(keys[from++]);
      else merged[size++] = key;
    }
  }
  while (from < to) merged[size++] = keys[from++];

  let used = 0;
  for (const leaf of leaves) {
    const own = leaf.keys;
    if (own.length > size - used) own.length = size - used;
    for (let i = 0; i < own.length; i++) own[i] = merged[used++];
    leaf.refresh();
  }
  const end = first + leaves.length;
  branch.children = balance(
    POINT_SHAPE,
    children.slice(0, end).concat(toLeaves(merged, used, size), children.slice(end)),
  );
  if (size > KEPT_KEYS) merged.length = 0;
  return removed;
}

function toLeaves(keys: readonly number[], start: number, end: number): PointNode[] {
  return cutEvenly(end - start, LEAF_LIMIT, (from, to) => new PointNode(null, keys.slice(start + from, start + to)));
}

export const POINT_SHAPE: Shape<PointNode> = {
  leafLimit: LEAF_LIMIT,
  leafSize: (leaf) => leaf.keys.length,
  recut([first, second]) {
    const keys = second ? first.settle().keys.concat(second.settle().keys) : first.settle().keys;
    return toLeaves(keys, 0, keys.length);
  },
  open: (branch) => branch.settle().children!,
  branch: (children) => new PointNode(children),
};
