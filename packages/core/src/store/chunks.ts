import { balance, cutEvenly, type Shape } from "../trees/balance.js";
import { countBreaks } from "./strings.js";

/** The longest chunk. A chunk may start and end anywhere in a line. */
export const CHUNK_LIMIT = 2304;
/** Text shorter than this is copied into a neighbour. Longer text is only ever sliced. */
export const SHORT = 128;
const LEAF_LIMIT = 48;
/** Enough for the length of a chunk. */
const LENGTH_BITS = 12;

// A chunk's size is its newlines and its length in one small integer, so that finding a place touches no string.

export function sizeOf(length: number, breaks: number): number {
  return (breaks << LENGTH_BITS) + length;
}

export function lengthIn(size: number): number {
  return size & ((1 << LENGTH_BITS) - 1);
}

export function breaksIn(size: number): number {
  return size >> LENGTH_BITS;
}

function measure(chunk: string): number {
  return sizeOf(chunk.length, countBreaks(chunk));
}

/** A leaf holds chunks of text with their sizes. A branch sums its children. */
export class ChunkNode {
  length = 0;
  breaks = 0;
  /** The text below without its embedded items, kept from one reading until the next change. */
  plain: string | null = null;

  constructor(
    public children: ChunkNode[] | null,
    public chunks: string[] = [],
    public sizes: number[] = chunks.map(measure),
  ) {
    this.sum();
  }

  grow(length: number, breaks: number): void {
    this.length += length;
    this.breaks += breaks;
    this.plain = null;
  }

  sum(): void {
    this.length = this.breaks = 0;
    this.plain = null;
    for (const size of this.sizes) this.grow(lengthIn(size), breaksIn(size));
    for (const child of this.children ?? []) this.grow(child.length, child.breaks);
  }
}

function toChunks(text: string): string[] {
  return cutEvenly(text.length, CHUNK_LIMIT, (from, to) => text.slice(from, to));
}

export const CHUNK_SHAPE: Shape<ChunkNode> = {
  leafLimit: LEAF_LIMIT,
  leafSize: (leaf) => leaf.sizes.length,
  recut([first, second]) {
    const chunks = first.chunks.concat(second?.chunks ?? []);
    const sizes = first.sizes.concat(second?.sizes ?? []);
    return cutEvenly(
      sizes.length,
      LEAF_LIMIT,
      (from, to) => new ChunkNode(null, chunks.slice(from, to), sizes.slice(from, to)),
    );
  },
  open: (branch) => branch.children!,
  branch: (children) => new ChunkNode(children),
};

/** Joins the chunks of a full leaf that edits have ground down to crumbs, which bounds the memory that they take. */
export function sweepCrumbs(leaf: ChunkNode): void {
  if (leaf.sizes.length > LEAF_LIMIT && leaf.length < (leaf.sizes.length * SHORT) / 2)
    Object.assign(leaf, new ChunkNode(null, toChunks(leaf.chunks.join(""))));
}

/** Replaces a range that starts in or before a node, which may be left too full or too empty. */
export function replaceBelow(node: ChunkNode, from: number, to: number, text: string): void {
  if (node.children) {
    const kept = node.children.filter((child) => {
      const { length } = child;
      const inserted = from >= 0 && from < length ? text : "";
      const goes = from <= 0 && to >= length && !inserted;
      if (!goes && from < length && (from >= 0 || to > 0)) replaceBelow(child, from, to, inserted);
      from -= length;
      to -= length;
      return !goes;
    });
    node.children = balance(CHUNK_SHAPE, kept);
  } else {
    const { chunks, sizes } = node;
    node.chunks = partOf(node, 0, from).concat(toChunks(text), partOf(node, to, node.length));
    // Only the chunks that are new need counting.
    const moved = node.chunks.length - chunks.length;
    node.sizes = node.chunks.map((chunk, i) =>
      chunk === chunks[i] ? sizes[i] : chunk === chunks[i - moved] ? sizes[i - moved] : measure(chunk),
    );
  }
  node.sum();
  sweepCrumbs(node);
}

/** The chunks of a leaf, cut to a range. */
function partOf(leaf: ChunkNode, from: number, to: number): string[] {
  const parts: string[] = [];
  for (const chunk of leaf.chunks) {
    if (from < chunk.length && to > Math.max(from, 0)) parts.push(chunk.slice(Math.max(from, 0), to));
    from -= chunk.length;
    to -= chunk.length;
  }
  return parts;
}

/** Takes the embedded items out of a piece of text that starts at `offset`. */
export type Strip = (text: string, offset: number) => string;

/**
 * The text of `from..to` below a node that starts at `start`. Engines join strings without copying, so with
 * `strip`, whose results the nodes keep, reading again after an edit costs only the path to it.
 */
export function readBelow(node: ChunkNode, start: number, from: number, to: number, strip?: Strip): string {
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
    let at = Math.max(from, start);
    for (const part of partOf(node, from - start, to - start)) {
      text += strip ? strip(part, at) : part;
      at += part.length;
    }
  }
  if (keeps) node.plain = text;
  return text;
}
