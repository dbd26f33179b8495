/** The numbers of one run. Column 0 is its length; what the others mean is up to the owner. */
export type Weights = readonly number[];

/** A run that `seek` found, and the sums of all runs before it. Past the end, `run` is null. */
export interface Found {
  readonly run: Weights | null;
  readonly before: Weights;
}

interface Node {
  readonly run: Weights;
  readonly sums: number[];
  readonly rank: number;
  left: Node | null;
  right: Node | null;
}

let seed = 1;

/** Park and Miller's generator: ranks must look random, and a failure must repeat. */
function nextRank(): number {
  return (seed = (seed * 48271) % 2147483647);
}

function resum(node: Node): Node {
  const { run, sums, left, right } = node;
  for (let i = 0; i < run.length; i++) sums[i] = run[i] + (left?.sums[i] ?? 0) + (right?.sums[i] ?? 0);
  return node;
}

function join(left: Node | null, right: Node | null): Node | null {
  if (!left || !right) return left ?? right;
  if (left.rank > right.rank) {
    left.right = join(left.right, right);
    return resum(left);
  }
  right.left = join(left, right.left);
  return resum(right);
}

/** Parts the runs that start before `at` from the rest. */
function split(node: Node | null, at: number): [Node | null, Node | null] {
  if (!node) return [null, null];
  const start = node.left?.sums[0] ?? 0;
  if (at <= start) {
    const [left, right] = split(node.left, at);
    node.left = right;
    return [left, resum(node)];
  }
  const [left, right] = split(node.right, at - start - node.run[0]);
  node.right = left;
  return [resum(node), right];
}

function build(runs: readonly Weights[], from: number, to: number): Node | null {
  if (from === to) return null;
  const middle = (from + to) >> 1;
  const left = build(runs, from, middle);
  const right = build(runs, middle + 1, to);
  // The highest of all the ranks below is what the root of a treap has.
  const rank = Math.max(nextRank(), left?.rank ?? 0, right?.rank ?? 0);
  return resum({ run: runs[middle], sums: runs[middle].slice(), rank, left, right });
}

/** A sequence of runs with running sums of each column, kept in a treap. No run is empty. */
export class RunTree {
  #root: Node | null = null;

  constructor(readonly columns: number) {}

  total(column: number): number {
    return this.#root?.sums[column] ?? 0;
  }

  /** The first run at whose end the sum of `column` exceeds `value`. The column has no negative entry. */
  seek(column: number, value: number): Found {
    const before = new Array<number>(this.columns).fill(0);
    for (let node = this.#root; node;) {
      const { left, run } = node;
      if (left && value < before[column] + left.sums[column]) {
        node = left;
        continue;
      }
      if (left) for (let i = 0; i < before.length; i++) before[i] += left.sums[i];
      if (value < before[column] + run[column]) return { run, before };
      for (let i = 0; i < before.length; i++) before[i] += run[i];
      node = node.right;
    }
    return { run: null, before };
  }

  /** Puts `runs` in the place of those in `from..to`, which are bounds of runs in column 0. */
  replace(from: number, to: number, runs: readonly Weights[]): void {
    const [head, tail] = split(this.#root, to);
    const kept = runs.filter((run) => run[0] > 0);
    this.#root = join(join(split(head, from)[0], build(kept, 0, kept.length)), tail);
  }
}
