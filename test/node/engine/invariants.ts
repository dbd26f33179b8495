import { internalsOf } from "../../../packages/core/src/api/internals.js";
import { STORE_SHAPE, type StoreNode } from "../../../packages/core/src/store/nodes.js";
import type { Store } from "../../../packages/core/src/store/store.js";
import { fillOf, LEAST_FILL, type Shape, type TreeNode } from "../../../packages/core/src/trees/balance.js";
import { idOf, offsetOf, RIGHT } from "../../../packages/core/src/trees/point-keys.js";
import { POINT_SHAPE, type PointNode } from "../../../packages/core/src/trees/point-nodes.js";
import type { PointTree } from "../../../packages/core/src/trees/point-tree.js";
import type { BulkEdits, Peer } from "../../../packages/core/src/widget/peer.js";
import type { TextWidget } from "tktext";

export const peerOf = (text: TextWidget) => internalsOf(text) as unknown as Peer & BulkEdits;

function must(holds: boolean, rule: string) {
  if (!holds) throw new Error(`broken invariant: ${rule}`);
}

/** Returns the levels below a node. */
function checkBalance<N extends TreeNode<N>>(shape: Shape<N>, node: N, mayBeSmall = true): number {
  const fill = fillOf(shape, node);
  must(fill <= 1, "no node is overfull");
  must(mayBeSmall || fill >= LEAST_FILL, "only the root and its only leaf are underfull");
  const { children } = node;
  const depths = children?.map((child) =>
    checkBalance(shape, child, mayBeSmall && children.length === 1 && !child.children),
  );
  must(!depths || depths.every((depth) => depth === depths[0]), "all leaves are equally deep");
  return depths?.length ? depths[0] + 1 : 0;
}

export function checkSums(node: StoreNode) {
  if (node.children) {
    node.children.forEach(checkSums);
    must(node.length === node.children.reduce((sum, child) => sum + child.length, 0), "a node sums the lengths below");
    must(node.breaks === node.children.reduce((sum, child) => sum + child.breaks, 0), "a node sums the breaks below");
    return;
  }
  const text = node.slice(0, node.length);
  must(text.length === node.length, "a chunk knows its length");
  let line = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1), line++) {
    must(node.lineEnd(line) === at && node.lineAt(at) === line, "a chunk knows where its newlines are");
  }
  must(node.breaks === line, "a chunk knows how many newlines it has");
}

/** Returns the depth of the tree. */
export function checkStore(store: Store) {
  checkSums(store.root);
  must(store.length === store.root.length && store.breaks === store.root.breaks, "the store has the sums of its root");
  must(store.slice(store.length - 1, store.length) === "\n", "the store ends in a newline");
  return checkBalance(STORE_SHAPE, store.root);
}

function sameCounts(counts: ReadonlyMap<number, number>, keys: number[]) {
  const counted = countIds(keys);
  return counts.size === counted.size && [...counted].every(([id, count]) => counts.get(id) === count);
}

function countIds(keys: number[]) {
  const counts = new Map<number, number>();
  for (const key of keys) counts.set(idOf(key), (counts.get(idOf(key)) ?? 0) + 1);
  return counts;
}

/** Reads the keys without settling any shift, so that checking does not change what is checked. */
function keysBelow(node: PointNode, above: number): number[] {
  const shift = above + node.shift;
  const keys = node.children
    ? ([] as number[]).concat(...node.children.map((child) => keysBelow(child, shift)))
    : node.keys.map((key) => key + shift);
  must(!keys.length || keys.at(-1) === node.last + above, "a node knows its last key");
  must(!node.counts || sameCounts(node.counts, keys), "a node's counts are right");
  if (node.odd) {
    const odd = [...countIds(keys)].filter(([, count]) => count % 2).map(([id]) => id);
    must(odd.sort().join() === node.odd.toSorted().join(), "a node's odd ids are right");
  }
  return keys;
}

export function checkPoints(tree: PointTree) {
  const keys = keysBelow(tree.root, 0);
  must(
    keys.every((key, i) => !i || keys[i - 1] < key),
    "keys rise",
  );
  return { keys, depth: checkBalance(POINT_SHAPE, tree.root) };
}

/** Checks all trees of a widget, and how they fit together. */
export function checkWidget(text: TextWidget) {
  const { store, ranges, tags, marks, embeds } = peerOf(text).shared;
  checkStore(store);
  const last = new Map<number, number>();
  for (const key of checkPoints(ranges.toggles).keys) {
    const previous = last.get(idOf(key));
    must((key & RIGHT) !== ((previous ?? 0) & RIGHT), "a tag's toggles alternate, starting with on");
    must(previous === undefined || offsetOf(previous) < offsetOf(key), "no range is empty, and no two touch");
    must(offsetOf(key) <= store.length && !!tags.of(key), "a toggle is in the text, and of a tag that exists");
    last.set(idOf(key), key);
  }
  must(
    [...last.values()].every((key) => !(key & RIGHT)),
    "every range ends",
  );
  for (const key of checkPoints(marks.points).keys) {
    must(marks.points.root.counts!.get(idOf(key)) === 1 && offsetOf(key) <= store.length, "a mark is in one place");
  }
  const items = checkPoints(embeds.points).keys;
  must(items.length === embeds.byName.size, "each item has a name");
  must(
    items.every((key) => store.charCodeAt(offsetOf(key)) === 0xfffc),
    "each item is on a U+FFFC",
  );
}
