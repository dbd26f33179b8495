import { balance, cutEvenly, type Shape } from "../trees/balance.js";
import { Chunk, CHUNK_LIMIT } from "./chunk.js";

export type StoreNode = Branch | Chunk;

/** Sums its children. */
export class Branch {
  length = 0;
  breaks = 0;
  /** As in a chunk. */
  plain: string | null = null;

  constructor(public children: StoreNode[]) {
    for (const child of children) this.grow(child.length, child.breaks);
  }

  grow(length: number, breaks: number): void {
    this.length += length;
    this.breaks += breaks;
    this.plain = null;
  }
}

function toChunks(text: string): Chunk[] {
  const whole = { text };
  return cutEvenly(text.length, CHUNK_LIMIT, (from, to) => new Chunk(text.slice(from, to), whole, from));
}

export const STORE_SHAPE: Shape<StoreNode> = {
  leafLimit: CHUNK_LIMIT,
  leafSize: (leaf) => leaf.length,
  recut: (leaves) => toChunks(leaves.reduce((text, leaf) => text + readBelow(leaf, 0, 0, leaf.length), "")),
  open: (branch) => branch.children!,
  branch: (children) => new Branch(children),
};

/**
 * What a node becomes when a range that starts in or before it is replaced. These nodes may be too full or too empty.
 * The new text is only sliced, not copied.
 */
export function replaceBelow(node: StoreNode, from: number, to: number, text: string): StoreNode[] {
  if (from >= node.length || (from < 0 && to <= 0)) return [node];
  if (from < 0 && to >= node.length) return [];
  if (!node.children) return [node.slice(0, from), from < 0 ? "" : text, node.slice(to, node.length)].flatMap(toChunks);
  let end = 0;
  const children = node.children.flatMap((child) => {
    const start = end;
    end += child.length;
    return replaceBelow(child, from - start, to - start, text);
  });
  return [new Branch(balance(STORE_SHAPE, children))];
}

/** Takes the embedded items out of a piece of text that starts at `offset`. */
export type Strip = (text: string, offset: number) => string;

/**
 * The text of `from..to` below a node that starts at `start`. Engines join strings without copying, so with
 * `strip`, whose results the nodes keep, reading again after an edit costs only the path to it.
 */
export function readBelow(node: StoreNode, start: number, from: number, to: number, strip?: Strip): string {
  const keeps = strip && from <= start && to >= start + node.length;
  if (keeps && node.plain !== null) return node.plain;
  let text = "";
  if (node.children) {
    for (const child of node.children) {
      if (start >= to) break;
      if (start + child.length > from) text += readBelow(child, start, from, to, strip);
      start += child.length;
    }
  } else {
    const at = Math.max(from, start);
    text = node.slice(at - start, Math.min(to - start, node.length));
    if (strip) text = strip(text, at);
  }
  if (keeps) node.plain = text;
  return text;
}
