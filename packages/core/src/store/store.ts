import type { StoreReader } from "../api/internals.js";
import { balance, balanceRoot, isUneven } from "../trees/balance.js";
import {
  breaksIn,
  CHUNK_LIMIT,
  CHUNK_SHAPE,
  ChunkNode,
  lengthIn,
  readBelow,
  replaceBelow,
  SHORT,
  sizeOf,
  type Strip,
  sweepCrumbs,
} from "./chunks.js";
import { countBreaks, detach, splitsPair } from "./strings.js";

/** Chunks are slices, which keep their source alive. They are copied once the text is down to this share. */
const COPY_BELOW = 1 / 4;
const WORTH_COPYING = 1 << 16;

function emptyRoot(): ChunkNode {
  return new ChunkNode([new ChunkNode(null, ["\n"])]);
}

/** The text, in a B-tree of chunks. It always ends in a newline, which no edit touches. */
export class Store implements StoreReader {
  root = emptyRoot();
  #peakLength = 0;
  #mayHavePairs = false;

  // Work is local, so the last chunk found is kept, with the nodes above it and what lies before it.
  readonly #path: ChunkNode[] = [];
  #slot = 0;
  #chunk = "";
  #chunkStart = 0;
  #chunkLine = 0;
  #chunkBreaks = 0;
  // So is the last line found.
  #line = 0;
  #lineStart = 0;

  get length(): number {
    return this.root.length;
  }

  get breaks(): number {
    return this.root.breaks;
  }

  slice(from: number, to: number): string {
    if (from >= to) return "";
    const chunk = this.#chunkAt(from);
    const start = this.#chunkStart;
    return from >= start && to <= start + chunk.length
      ? chunk.slice(from - start, to - start)
      : readBelow(this.root, 0, from, to);
  }

  /** A range without its embedded items, in logarithmic time. */
  plain(from: number, to: number, strip: Strip): string {
    return from < to ? readBelow(this.root, 0, from, to, strip) : "";
  }

  charCodeAt(offset: number): number {
    return this.#chunkAt(offset).charCodeAt(offset - this.#chunkStart);
  }

  /** Moves an offset out of a surrogate pair: back, or forward with a `step` of 1. */
  snap(offset: number, step: number = -1): number {
    return this.#mayHavePairs && splitsPair(this, offset) ? offset + step : offset;
  }

  lineAt(offset: number): number {
    if (offset >= this.length) return this.breaks;
    this.#chunkAt(offset);
    return this.#scan(offset, this.breaks);
  }

  lineStart(line: number): number {
    if (line <= 0) return 0;
    if (line >= this.breaks) return this.length;
    if (line !== this.#line) {
      if (line <= this.#chunkLine || line > this.#chunkLine + this.#chunkBreaks) this.#descend(this.length, line - 1);
      this.#scan(this.length, line);
    }
    return this.#lineStart;
  }

  /** The offset of the newline that ends a line. */
  lineEnd(line: number): number {
    const within = this.lineStart(line) - this.#chunkStart;
    const found = within < 0 ? -1 : this.#chunk.indexOf("\n", within);
    return found < 0 ? this.lineStart(line + 1) - 1 : this.#chunkStart + found;
  }

  replace(from: number, to: number, text: string): void {
    this.#mayHavePairs ||= /[\udc00-\udfff]/.test(text);
    this.#peakLength = Math.max(this.#peakLength, this.length);
    // Between two chunks, new text goes to the earlier one, which holds what was typed just before.
    const chunk = this.#chunkAt(from && from === to ? from - 1 : from);
    if (to <= this.#chunkStart + chunk.length && text.length <= CHUNK_LIMIT - 2 * SHORT)
      this.#splitChunk(from, to, text);
    else {
      replaceBelow(this.root, from, to, text);
      this.root = balanceRoot(CHUNK_SHAPE, this.root);
      this.#forgetChunk();
    }
    if (from < this.#lineStart) this.#line = this.#lineStart = 0;
    if (this.#peakLength > WORTH_COPYING && this.length < this.#peakLength * COPY_BELOW) this.#copyText();
  }

  #copyText(): void {
    const text = detach(this.slice(0, this.length - 1));
    this.root = emptyRoot();
    this.#peakLength = this.#line = this.#lineStart = 0;
    this.#forgetChunk();
    this.replace(0, 0, text);
  }

  /** Edits within the current chunk. Of what stays at each side, a long part becomes a chunk of its own, uncopied. */
  #splitChunk(from: number, to: number, text: string): void {
    const path = this.#path;
    const leaf = path[path.length - 1];
    const { chunks, sizes } = leaf;
    const old = this.#chunk;
    const head = old.slice(0, from - this.#chunkStart);
    const tail = old.slice(to - this.#chunkStart);
    const lost = to > from ? countBreaks(old.slice(head.length, old.length - tail.length)) : 0;
    const gained = countBreaks(text) - lost;
    const headStays = head.length >= SHORT;
    const tailStays = tail.length >= SHORT;
    // Only the shorter side is read.
    const kept = this.#chunkBreaks - lost;
    const counted = headStays || tailStays ? countBreaks(head.length < tail.length ? head : tail) : 0;
    const headBreaks = head.length < tail.length ? counted : kept - counted;
    const tailBreaks = kept - headBreaks;
    for (const node of path) node.grow(text.length - to + from, gained);

    let slot = this.#slot;
    this.#chunk = (headStays ? "" : head) + text + (tailStays ? "" : tail);
    this.#chunkBreaks += gained;
    if (tailStays) {
      chunks.splice(slot + 1, 0, tail);
      sizes.splice(slot + 1, 0, sizeOf(tail.length, tailBreaks));
      this.#chunkBreaks -= tailBreaks;
    }
    if (headStays) {
      chunks.splice(slot, 0, head);
      sizes.splice(slot, 0, sizeOf(head.length, headBreaks));
      this.#slot = ++slot;
      this.#chunkStart = from;
      this.#chunkLine += headBreaks;
      this.#chunkBreaks -= headBreaks;
    }
    chunks[slot] = this.#chunk;
    sizes[slot] = sizeOf(this.#chunk.length, this.#chunkBreaks);
    if (!this.#chunk) {
      chunks.splice(slot, 1);
      sizes.splice(slot, 1);
    }
    if (isUneven(CHUNK_SHAPE, leaf) && (leaf.length < this.length || sizes.length > CHUNK_SHAPE.leafLimit))
      this.#rebalance(leaf);
  }

  #rebalance(leaf: ChunkNode): void {
    const path = this.#path;
    sweepCrumbs(leaf);
    for (let i = path.length - 1; i && isUneven(CHUNK_SHAPE, path[i]); i--) {
      path[i - 1].children = balance(CHUNK_SHAPE, path[i - 1].children!);
    }
    this.root = balanceRoot(CHUNK_SHAPE, this.root);
    this.#forgetChunk();
  }

  #forgetChunk(): void {
    this.#chunk = "";
    this.#chunkBreaks = this.#path.length = 0;
  }

  #chunkAt(offset: number): string {
    if (offset < this.#chunkStart || offset >= this.#chunkStart + this.#chunk.length)
      this.#descend(offset, this.breaks);
    return this.#chunk;
  }

  /** Goes to the chunk with the given offset or the newline that ends the given line, whichever is first. */
  #descend(offset: number, line: number): void {
    let node = this.root;
    let start = 0;
    let breaks = 0;
    for (let depth = 0; (this.#path[depth] = node).children; depth++) {
      const children = node.children!;
      node = children[0];
      for (let i = 1; i < children.length && start + node.length <= offset && breaks + node.breaks <= line; i++) {
        start += node.length;
        breaks += node.breaks;
        node = children[i];
      }
    }
    const { sizes } = node;
    let slot = 0;
    while (
      slot < sizes.length - 1 &&
      start + lengthIn(sizes[slot]) <= offset &&
      breaks + breaksIn(sizes[slot]) <= line
    ) {
      start += lengthIn(sizes[slot]);
      breaks += breaksIn(sizes[slot++]);
    }
    this.#slot = slot;
    this.#chunk = node.chunks[slot];
    this.#chunkStart = start;
    this.#chunkLine = breaks;
    this.#chunkBreaks = breaksIn(sizes[slot]);
  }

  /** Steps over the newlines of the current chunk as far as an offset or a line, and returns the line reached. */
  #scan(offset: number, stopLine: number): number {
    const start = this.#chunkStart;
    const resumes = this.#lineStart >= start && this.#lineStart <= offset && this.#line <= stopLine;
    let line = resumes ? this.#line : this.#chunkLine;
    for (let at = resumes ? this.#lineStart - start : 0; line < stopLine;) {
      at = this.#chunk.indexOf("\n", at) + 1;
      if (!at || start + at > offset) break;
      this.#line = ++line;
      this.#lineStart = start + at;
    }
    return line;
  }
}
