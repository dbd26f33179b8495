import { cutEvenly, type Shape } from "./balance.js";
import { idOf } from "./point-keys.js";

const LEAF_LIMIT = 384;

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

function countInScratch(keys: readonly number[], ids: number[]): void {
  for (let i = 0; i < keys.length; i++) {
    const id = idOf(keys[i]);
    while (scratch.length <= id) scratch.push(0);
    if (!scratch[id]++) ids.push(id);
  }
}

/** How often each id occurs in lists of keys or ids. */
export function countIds(lists: readonly (readonly number[])[]): Map<number, number> {
  const ids: number[] = [];
  for (const list of lists) if (list.length) countInScratch(list, ids);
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

export function toLeaves(keys: readonly number[], start: number, end: number): PointNode[] {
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
