import { balance, balanceRoot, isUneven } from "./balance.js";
import { idOf, keyOf, lowerBound, RIGHT, STRIDE } from "./point-keys.js";
import { oddOnes, POINT_SHAPE, PointNode, tally } from "./point-nodes.js";

/** One id, or any of several. */
export type IdFilter = number | ReadonlySet<number>;

function matches(key: number, filter: IdFilter | undefined): boolean {
  return typeof filter === "number" ? idOf(key) === filter : !filter || filter.has(idOf(key));
}

function overlap(counts: ReadonlyMap<number, number>, ids: ReadonlySet<number>): boolean {
  const [fewer, more] = counts.size < ids.size ? [counts, ids] : [ids, counts];
  for (const id of fewer.keys()) if (more.has(id)) return true;
  return false;
}

function mayHold(node: PointNode, filter: IdFilter | undefined): boolean {
  if (filter === undefined || !node.children) return true;
  return typeof filter === "number" ? node.countIds().has(filter) : overlap(node.countIds(), filter);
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
    // The child that holds `high` is entered unasked, so that a short range never needs the counts.
    const isLast = child.last >= high;
    if (((isLast || mayHold(child, filter)) && collect(child, low, high, filter, limit, found)) || isLast) return true;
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
    const key = children[i].last >= high || mayHold(children[i], id) ? findBefore(children[i], high, id) : undefined;
    if (key !== undefined) return key;
  }
  return undefined;
}

/** A sorted set of points (see point-keys.ts) that follow edits, each in logarithmic time. */
export class PointTree {
  root = new PointNode([]);
  /** How many points each id has. */
  readonly totals = new Map<number, number>();
  /** The counts of the branches above the leaf that is being changed. */
  readonly #tallies = [this.totals];

  /** The keys from `low` up to but not including `high`. */
  between(low: number, high: number, filter?: IdFilter, limit: number = Infinity): number[] {
    const found: number[] = [];
    const absent = typeof filter === "number" && !this.totals.has(filter);
    if (low <= this.root.last && !absent) collect(this.root, low, high, filter, limit, found);
    return found;
  }

  /** The greatest key below `high`. */
  before(high: number, id?: number): number | undefined {
    return id === undefined || this.totals.has(id) ? findBefore(this.root, high, id) : undefined;
  }

  /** The ids that have an odd number of keys below `high`. */
  oddBefore(high: number): number[] {
    const lists: number[][] = [];
    for (let node: PointNode | undefined = this.root; node;) {
      const { children, keys }: PointNode = node.settle();
      if (!children) lists.push(keys.slice(0, lowerBound(keys, high)));
      node = children?.find((child) => child.last >= high || !lists.push(child.oddIds()));
    }
    return oddOnes(lists);
  }

  /** Removes those of the sorted keys that are present, and adds the others. */
  flip(keys: readonly number[]): void {
    if (!keys.length) return;
    if (!this.totals.size) this.root = new PointNode([new PointNode(null)]);
    this.#flipBelow(this.root, keys, 0, keys.length);
    this.root = balanceRoot(POINT_SHAPE, this.root);
  }

  /**
   * Follows the replacement of `from..to` by `length` positions. The points that lose the character
   * they hold to are taken out and returned; with `edges`, so are all others at `from` and `to`.
   */
  splice(from: number, to: number, length: number, edges?: boolean): number[] | undefined {
    if (this.root.last < keyOf(from)) return undefined;
    const low = keyOf(from, edges ? 0 : RIGHT);
    const taken = to > from ? this.between(low, keyOf(to, edges ? STRIDE : RIGHT)) : undefined;
    if (taken) this.flip(taken);
    if (length !== to - from) this.#shift(keyOf(to, RIGHT), keyOf(length - to + from));
    return taken?.length ? taken : undefined;
  }

  #shift(low: number, distance: number): void {
    for (let node = this.root; node.last >= low;) {
      const { children, keys } = node.settle();
      node.last += distance;
      if (!children) {
        for (let i = keys.length; i-- && keys[i] >= low;) keys[i] += distance;
        return;
      }
      let i = children.length - 1;
      while (i && children[i - 1].last >= low) children[i--].move(distance);
      node = children[i];
    }
  }

  #flipBelow(node: PointNode, keys: readonly number[], from: number, to: number): void {
    const { children, counts } = node.settle();
    if (children) {
      if (counts) this.#tallies.push(counts);
      let uneven = false;
      for (let i = 0; from < to; i++) {
        const child = children[i];
        const isLast = i === children.length - 1;
        if (!isLast && keys[from] > child.last) continue;
        const end = isLast ? to : Math.min(to, lowerBound(keys, child.last + 1));
        this.#flipBelow(child, keys, from, end);
        from = end;
        uneven ||= isUneven(POINT_SHAPE, child);
      }
      if (counts) this.#tallies.pop();
      if (uneven) node.children = balance(POINT_SHAPE, children);
    } else this.#merge(node.keys, keys, from, to);
    node.odd = null;
    node.findLast();
  }

  /** Merges in place, from the back. Keys that cancel leave a gap, which is closed at the end. */
  #merge(own: number[], keys: readonly number[], from: number, to: number): void {
    let unread = own.length;
    for (let i = from; i < to; i++) own.push(keys[i]);
    let written = own.length;
    for (let i = to, change = 0; i-- > from;) {
      const key = keys[i];
      while (unread && own[unread - 1] > key) own[--written] = own[--unread];
      if (unread && own[unread - 1] === key) {
        unread--;
        change--;
      } else {
        own[--written] = key;
        change++;
      }
      if (i > from && idOf(keys[i - 1]) === idOf(key)) continue;
      for (const counts of this.#tallies) tally(counts, idOf(key), change);
      change = 0;
    }
    if (written > unread) own.splice(unread, written - unread);
  }
}
