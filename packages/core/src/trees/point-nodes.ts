import { cutEvenly, type Shape } from "./balance.js";
import { idOf } from "./point-keys.js";

const LEAF_LIMIT = 256;

export class PointNode {
  /** Still to be added to every key below. `last` has it already. */
  shift = 0;
  /** The greatest key below. */
  last = 0;
  /** In a branch, how many points each id has below. Made when first needed, and then kept up to date. */
  counts: Map<number, number> | null = null;
  /** The ids that have an odd number of points below. Made when needed, and dropped by a change. */
  odd: number[] | null = null;

  constructor(
    public children: PointNode[] | null,
    public keys: number[] = [],
  ) {
    this.findLast();
  }

  findLast(): void {
    const { children, keys } = this;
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

  countIds(): Map<number, number> {
    if (this.counts) return this.counts;
    const counts = new Map<number, number>();
    for (const child of this.children!) {
      if (child.children) child.countIds().forEach((count, id) => tally(counts, id, count));
      else for (const key of child.keys) tally(counts, idOf(key), 1);
    }
    return (this.counts = counts);
  }

  oddIds(): number[] {
    return (this.odd ??= oddOnes(this.children?.map((child) => child.oddIds()) ?? [this.keys]));
  }
}

export function tally(counts: Map<number, number>, id: number, change: number): void {
  const count = (counts.get(id) ?? 0) + change;
  if (count) counts.set(id, count);
  else counts.delete(id);
}

/** All zeros between calls of `oddOnes`. */
const parity: number[] = [];

/** The ids that occur an odd number of times in lists of keys or ids. */
export function oddOnes(lists: readonly (readonly number[])[]): number[] {
  const odd: number[] = [];
  for (const list of lists) {
    for (const key of list) {
      const id = idOf(key);
      while (parity.length <= id) parity.push(0);
      if (!parity[id]) odd.push(id);
      parity[id] = parity[id] === 1 ? 2 : 1;
    }
  }
  return odd.filter((id) => {
    const isOdd = parity[id] === 1;
    parity[id] = 0;
    return isOdd;
  });
}

export const POINT_SHAPE: Shape<PointNode> = {
  leafLimit: LEAF_LIMIT,
  leafSize: (leaf) => leaf.keys.length,
  recut([first, second]) {
    const keys = second ? first.settle().keys.concat(second.settle().keys) : first.settle().keys;
    return cutEvenly(keys.length, LEAF_LIMIT, (from, to) => new PointNode(null, keys.slice(from, to)));
  },
  open: (branch) => branch.settle().children!,
  branch: (children) => new PointNode(children),
};
