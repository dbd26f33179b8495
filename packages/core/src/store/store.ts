import type { StoreReader } from "../api/internals.js";
import { balance, balanceRoot, LEAST_FILL } from "../trees/balance.js";
import { Chunk, CHUNK_LIMIT } from "./chunk.js";
import { Branch, readBelow, replaceBelow, STORE_SHAPE, type StoreNode, type Strip } from "./nodes.js";
import { detach, hasLowSurrogate, splitsPair } from "./strings.js";

/** Chunks are slices, which keep their source alive. They are copied once the text is down to this share. */
const COPY_BELOW = 1 / 4;
const WORTH_COPYING = 1 << 16;
const SHORTEST_CHUNK = CHUNK_LIMIT * LEAST_FILL;

/** The text, in a B-tree of chunks. It always ends in a newline, which no edit touches. */
export class Store implements StoreReader {
  length = 1;
  breaks = 1;
  #peakLength = 0;
  #mayHavePairs = false;

  // Work is local, so the last chunk found is kept, with what lies before it and the branches above it.
  #chunk = new Chunk("\n");
  #chunkStart = 0;
  #chunkLine = 0;
  root: StoreNode = new Branch([this.#chunk]);
  #path = [this.root as Branch];

  slice(from: number, to: number): string {
    if (from >= to) return "";
    const chunk = this.#chunkAt(from);
    const start = this.#chunkStart;
    if (from >= start && to <= start + chunk.length) return chunk.slice(from - start, to - start);
    return this.#sliceWhole(Math.max(from, 0), to) ?? readBelow(this.root, 0, from, to);
  }

  /** Joined strings are copied when they are read, so chunks that still lie side by side in one are read from it. */
  #sliceWhole(from: number, to: number): string | undefined {
    const { whole, startInWhole } = this.#chunk;
    const shift = startInWhole - this.#chunkStart;
    for (let at = this.#chunkStart; whole && at < to; at += this.#chunk.length) {
      const chunk = this.#chunkAt(at);
      if (chunk.whole !== whole || chunk.startInWhole !== at + shift) return undefined;
    }
    return whole?.text.slice(from + shift, to + shift);
  }

  /** A range without its embedded items, in logarithmic time. */
  plain(from: number, to: number, strip: Strip): string {
    return from < to ? readBelow(this.root, 0, from, to, strip) : "";
  }

  charCodeAt(offset: number): number {
    return offset < 0 || offset >= this.length ? NaN : this.#chunkAt(offset).charCodeAt(offset - this.#chunkStart);
  }

  /** Moves an offset out of a surrogate pair: back, or forward with a `step` of 1. */
  snap(offset: number, step: number = -1): number {
    return this.#mayHavePairs && splitsPair(this, offset) ? offset + step : offset;
  }

  lineAt(offset: number): number {
    if (offset <= 0) return 0;
    if (offset >= this.length) return this.breaks;
    return this.#chunkAt(offset).lineAt(offset - this.#chunkStart) + this.#chunkLine;
  }

  lineStart(line: number): number {
    return line > 0 ? this.lineEnd(line - 1) + 1 : 0;
  }

  /** The offset of the newline that ends a line, or past the last line of the final one. */
  lineEnd(line: number): number {
    if (line >= this.breaks) return this.length - 1;
    if (line < this.#chunkLine || line >= this.#chunkLine + this.#chunk.breaks) this.#descend(this.length, line);
    return this.#chunk.lineEnd(line - this.#chunkLine) + this.#chunkStart;
  }

  replace(from: number, to: number, text: string): void {
    // A whole number that V8 holds as a float would make it change the layout of every node.
    from |= 0;
    to |= 0;
    this.#mayHavePairs ||= hasLowSurrogate(text);
    // Between two chunks, new text goes to the earlier one, which holds what was typed just before.
    const chunk = this.#chunkAt(from && from === to ? from - 1 : from);
    const start = this.#chunkStart;
    const fits = to <= start + chunk.length && text.length <= CHUNK_LIMIT;
    if (fits) this.#replaceIn(chunk, from - start, to - start, text);
    else this.#plant(replaceBelow(this.root, from, to, text)[0]);
    if (this.length > this.#peakLength) this.#peakLength = this.length;
    else if (this.#peakLength > WORTH_COPYING && this.length < this.#peakLength * COPY_BELOW) this.#copyText();
  }

  #replaceIn(chunk: Chunk, from: number, to: number, text: string): void {
    const path = this.#path;
    const growth = text.length - to + from;
    const breaks = chunk.replace(from, to, text);
    for (let i = 0; i < path.length; i++) path[i].grow(growth, breaks);
    this.length += growth;
    this.breaks += breaks;
    const { length } = chunk;
    if (length > CHUNK_LIMIT || (length < SHORTEST_CHUNK && length < this.length)) this.#rebalance();
  }

  #copyText(): void {
    this.#peakLength = this.length;
    this.#plant(replaceBelow(this.root, 0, this.length, detach(this.slice(0, this.length)))[0]);
  }

  #rebalance(): void {
    for (const branch of this.#path.reverse()) branch.children = balance(STORE_SHAPE, branch.children);
    this.#plant(this.root);
  }

  #plant(root: StoreNode): void {
    this.root = balanceRoot(STORE_SHAPE, root);
    this.length = root.length;
    this.breaks = root.breaks;
    this.#path = [];
    this.#descend(0, 0);
  }

  #chunkAt(offset: number): Chunk {
    if (offset < this.#chunkStart || offset >= this.#chunkStart + this.#chunk.length)
      this.#descend(offset, this.breaks);
    return this.#chunk;
  }

  /** Goes to the chunk with the given offset or the newline that ends the given line, whichever is first. */
  #descend(offset: number, line: number): void {
    let node = this.root;
    let start = 0;
    let breaks = 0;
    for (let depth = 0; node.children; depth++) {
      const { children } = (this.#path[depth] = node);
      node = children[0];
      for (let i = 1; i < children.length && start + node.length <= offset && breaks + node.breaks <= line; i++) {
        start += node.length;
        breaks += node.breaks;
        node = children[i];
      }
    }
    this.#chunk = node;
    this.#chunkStart = start;
    this.#chunkLine = breaks;
  }
}
