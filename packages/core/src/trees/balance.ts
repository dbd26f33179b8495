/** A node of a B-tree. All leaves are equally deep. */
export interface TreeNode<N> {
  /** Null in a leaf. */
  children: N[] | null;
}

/** What the balancing needs to know of one kind of tree. */
export interface Shape<N> {
  readonly leafLimit: number;
  leafSize(leaf: N): number;
  /** Pools the content of neighbouring leaves, and cuts it into new ones. */
  recut(leaves: N[]): N[];
  /** The children of a branch, ready to move to another. */
  open(branch: N): N[];
  branch(children: N[]): N;
}

const BRANCH_LIMIT = 24;
/** A node with less than this share of its limit is pooled with a neighbour. */
export const LEAST_FILL = 1 / 4;
/** New nodes are left with room to grow. */
const FRESH_FILL = 2 / 3;

/** Cuts `size` items into even pieces that each fit a node. */
export function cutEvenly<T>(size: number, limit: number, piece: (from: number, to: number) => T): T[] {
  const count = Math.ceil(size / (size > limit ? limit * FRESH_FILL : limit));
  const pieces: T[] = [];
  for (let i = 0; i < count; i++) {
    pieces.push(piece(Math.floor((size * i) / count), Math.floor((size * (i + 1)) / count)));
  }
  return pieces;
}

export function fillOf<N extends TreeNode<N>>(shape: Shape<N>, node: N): number {
  return node.children ? node.children.length / BRANCH_LIMIT : shape.leafSize(node) / shape.leafLimit;
}

export function isUneven<N extends TreeNode<N>>(shape: Shape<N>, node: N): boolean {
  const fill = fillOf(shape, node);
  return fill > 1 || fill < LEAST_FILL;
}

function group<N>(shape: Shape<N>, nodes: N[]): N[] {
  return cutEvenly(nodes.length, BRANCH_LIMIT, (from, to) => shape.branch(nodes.slice(from, to)));
}

/** Splits the overfull among siblings and pools the underfull. Only a node left alone may stay underfull. */
export function balance<N extends TreeNode<N>>(shape: Shape<N>, siblings: N[]): N[] {
  const balanced: N[] = [];
  for (const node of siblings) {
    const fill = fillOf(shape, node);
    if (!fill) continue;
    const previous = balanced.at(-1);
    const pooled = previous && Math.min(fill, fillOf(shape, previous)) < LEAST_FILL;
    if (!pooled && fill <= 1) {
      balanced.push(node);
      continue;
    }
    const pool = pooled ? [balanced.pop()!, node] : [node];
    const content = node.children && pool.flatMap((branch) => shape.open(branch));
    for (const piece of content ? group(shape, balance(shape, content)) : shape.recut(pool)) balanced.push(piece);
  }
  return balanced;
}

/** Adds or removes levels until the root is a branch of a fitting size. */
export function balanceRoot<N extends TreeNode<N>>(shape: Shape<N>, root: N): N {
  while (root.children!.length > BRANCH_LIMIT) root = shape.branch(group(shape, shape.open(root)));
  while (root.children!.length === 1 && root.children![0].children) root = shape.open(root)[0];
  return root;
}
