import { balanceRoot } from "./balance.js";
import { idOf, keyOf, lowerBound, RIGHT, STRIDE } from "./point-keys.js";
import { flipBelow } from "./point-flips.js";
import { countIds, oddOnes, POINT_SHAPE, PointNode } from "./point-nodes.js";

/** One id, or any of several. */
type IdFilter = number | ReadonlySet<number>;

function matches(key: number, filter: IdFilter | undefined): boolean {
  return typeof filter === "number" ? idOf(key) === filter : !filter || filter.has(idOf(key));
}

function overlap(counts: ReadonlyMap<number, number>, ids: ReadonlySet<number>): boolean {
  const [fewer, more] = counts.size < ids.size ? [counts, ids] : [ids, counts];
  for (const id of fewer.keys()) if (more.has(id)) return true;
  return false;
}

function mayHold({ counts }: PointNode, filter: IdFilter | undefined): boolean {
  if (filter === undefined || !counts) return true;
  return typeof filter === "number" ? counts.has(filter) : overlap(counts, filter);
}

/** Returns true once nothing further on can be wanted. */
function collect(
  node: PointNode,
  low: number,
  high: number,
  filter: IdFilter | undefined,
  limit: number,
  found: number[],
): boolean {
  const { children, keys } = node.settle();
  if (!children) {
    for (let i = lowerBound(keys, low); i < keys.length && keys[i] < high; i++) {
      if (matches(keys[i], filter) && found.push(keys[i]) >= limit) return true;
    }
    return false;
  }
  for (const child of children) {
    if (child.last < low) continue;
    if ((mayHold(child, filter) && collect(child, low, high, filter, limit, found)) || child.last >= high) return true;
  }
  return false;
}

function findBefore(node: PointNode, high: number, id: number | undefined): number | undefined {
  const { children, keys } = node.settle();
  if (!children) {
    for (let i = lowerBound(keys, high); i--;) if (matches(keys[i], id)) return keys[i];
    return undefined;
  }
  for (let i = children.length; i--;) {
    if (i && children[i - 1].last >= high) continue;
    const key = mayHold(children[i], id) ? findBefore(children[i], high, id) : undefined;
    if (key !== undefined) return key;
  }
  return undefined;
}

/** A sorted set of points (see point-keys.ts) that follow edits, each in logarithmic time. */
export class PointTree {
  root = new PointNode([]);

  /** The keys from `low` up to but not including `high`. */
  between(low: number, high: number, filter?: IdFilter, limit: number = Infinity): number[] {
    const found: number[] = [];
    if (low <= this.root.last && mayHold(this.root, filter)) collect(this.root, low, high, filter, limit, found);
    return found;
  }

  /** The greatest key below `high`. */
  before(high: number, id?: number): number | undefined {
    return mayHold(this.root, id) ? findBefore(this.root, high, id) : undefined;
  }

  /** The ids that have an odd number of keys below `high`. */
  oddBefore(high: number): number[] {
    const lists: number[][] = [];
    for (let node: PointNode | undefined = this.root; node;) {
      const { children, keys }: PointNode = node.settle();
      if (!children) lists.push(keys.slice(0, lowerBound(keys, high)));
      node = children?.find((child) => child.last >= high || !lists.push(child.oddIds()));
    }
    return oddOnes(countIds(lists));
  }

  /** Removes those of the sorted keys that are present, and adds the others. */
  flip(keys: readonly number[]): void {
    if (!keys.length) return;
    if (!this.root.counts!.size) this.root = new PointNode([new PointNode(null)]);
    flipBelow([this.root], keys, 0, keys.length);
    this.root.refresh();
    this.root = balanceRoot(POINT_SHAPE, this.root);
  }

  /**
   * Follows the replacement of `from..to` by `length` positions. The points that lose the character
   * they hold to are taken out and returned; with `edges`, so are all others at `from` and `to`.
   */
  splice(from: number, to: number, length: number, edges?: boolean): number[] | undefined {
    if (this.root.last < from * STRIDE) return undefined;
    const taken = to > from ? this.#take(keyOf(from, edges ? 0 : RIGHT), keyOf(to, edges ? STRIDE : RIGHT)) : undefined;
    if (length !== to - from) this.#shift(to, length - to + from);
    return taken;
  }

  #take(low: number, high: number): number[] | undefined {
    const taken = this.between(low, high);
    if (!taken.length) return undefined;
    this.flip(taken);
    return taken;
  }

  /** Every edit comes here, so it settles nothing: it takes each node's pending shift off `low` instead. */
  #shift(offset: number, positions: number): void {
    const distance = positions * STRIDE;
    let low = offset * STRIDE + RIGHT;
    for (let node = this.root; node.last >= low;) {
      const { children, keys } = node;
      node.last += distance;
      low -= node.shift;
      if (!children) {
        for (let i = keys.length; i-- && keys[i] >= low;) keys[i] += distance;
        return;
      }
      let i = children.length - 1;
      while (i && children[i - 1].last >= low) children[i--].move(distance);
      node = children[i];
    }
  }
}
