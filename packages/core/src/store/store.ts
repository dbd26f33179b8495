import type { StoreReader } from "../api/internals.js";
import { balanceRoot, LEAST_FILL } from "../trees/balance.js";
import { CHUNK_LIMIT, CHUNK_SHAPE, ChunkNode, readBelow, replaceBelow, type Strip } from "./chunks.js";
import { countBreaks, detach, splitsPair } from "./strings.js";

/** Chunks are slices, which keep their source alive. They are copied once the text is down to this share. */
const COPY_BELOW = 1 / 4;
const WORTH_COPYING = 1 << 16;

/** The text, in a B-tree of chunks. It always ends in a newline, which no edit touches. */
export class Store implements StoreReader {
  root = new ChunkNode([new ChunkNode(null, "\n")]);
  #peakLength = 0;
  #mayHavePairs = false;

  // Work is local, so the last leaf found is kept with the branches above it and what lies before it.
  readonly #path: ChunkNode[] = [this.root];
  #leaf = this.root.children![0];
  #leafStart = 0;
  #leafLine = 0;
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
    const start = this.#leafStart;
    if (from >= start && to <= start + this.#leaf.length) return this.#leaf.text.slice(from - start, to - start);
    return readBelow(this.root, 0, from, to);
  }

  /** A range without its embedded items, in logarithmic time. */
  plain(from: number, to: number, strip: Strip): string {
    return from < to ? readBelow(this.root, 0, from, to, strip) : "";
  }

  charCodeAt(offset: number): number {
    return this.#leafAt(offset).text.charCodeAt(offset - this.#leafStart);
  }

  /** Moves an offset out of a surrogate pair: back, or forward with a `step` of 1. */
  snap(offset: number, step: number = -1): number {
    return this.#mayHavePairs && splitsPair(this, offset) ? offset + step : offset;
  }

  lineAt(offset: number): number {
    if (offset >= this.length) return this.breaks;
    this.#leafAt(offset);
    return this.#scan(offset, this.breaks);
  }

  lineStart(line: number): number {
    if (line <= 0) return 0;
    if (line >= this.breaks) return this.length;
    if (line !== this.#line) {
      if (line <= this.#leafLine || line > this.#leafLine + this.#leaf.breaks) this.#descend(this.length, line - 1);
      this.#scan(this.length, line);
    }
    return this.#lineStart;
  }

  /** The offset of the newline that ends a line. */
  lineEnd(line: number): number {
    const within = this.lineStart(line) - this.#leafStart;
    const found = within < 0 ? -1 : this.#leaf.text.indexOf("\n", within);
    return found < 0 ? this.lineStart(line + 1) - 1 : this.#leafStart + found;
  }

  replace(from: number, to: number, text: string): void {
    this.#mayHavePairs ||= /[\udc00-\udfff]/.test(text);
    if (from < this.#lineStart) this.#line = this.#lineStart = 0;
    const leaf = this.#leafAt(from);
    const start = this.#leafStart;
    const growth = text.length - to + from;
    const size = leaf.length + growth;
    const fits = size <= CHUNK_LIMIT && (size >= CHUNK_LIMIT * LEAST_FILL || leaf.length === this.length);
    if (fits && to <= start + leaf.length) {
      const old = leaf.text;
      const breaks = countBreaks(text) - (to > from ? countBreaks(old.slice(from - start, to - start)) : 0);
      leaf.text = old.slice(0, from - start) + text + old.slice(to - start);
      grow(leaf, growth, breaks);
      for (const branch of this.#path) grow(branch, growth, breaks);
    } else this.#reshape(from, to, text);
  }

  #reshape(from: number, to: number, text: string): void {
    this.#peakLength = Math.max(this.#peakLength, this.length);
    replaceBelow(this.root, from, to, text);
    this.root = balanceRoot(CHUNK_SHAPE, this.root);
    this.#path.length = 0;
    this.#descend(from, this.breaks);
    if (this.#peakLength > WORTH_COPYING && this.length < this.#peakLength * COPY_BELOW) {
      this.#peakLength = 0;
      copyChunks(this.root);
    }
  }

  #leafAt(offset: number): ChunkNode {
    if (offset < this.#leafStart || offset >= this.#leafStart + this.#leaf.length) this.#descend(offset, this.breaks);
    return this.#leaf;
  }

  /** Goes to the leaf with the given offset or the newline that ends the given line, whichever is first. */
  #descend(offset: number, line: number): void {
    let node = this.root;
    let start = 0;
    let breaks = 0;
    for (let depth = 0; node.children; depth++) {
      const { children } = node;
      this.#path[depth] = node;
      node = children[0];
      for (let i = 1; i < children.length && start + node.length <= offset && breaks + node.breaks <= line; i++) {
        start += node.length;
        breaks += node.breaks;
        node = children[i];
      }
    }
    this.#leaf = node;
    this.#leafStart = start;
    this.#leafLine = breaks;
  }

  /** Steps over the newlines of the current leaf as far as an offset or a line, and returns the line reached. */
  #scan(offset: number, stopLine: number): number {
    const { text } = this.#leaf;
    const start = this.#leafStart;
    const resumes = this.#lineStart >= start && this.#lineStart <= offset && this.#line <= stopLine;
    let line = resumes ? this.#line : this.#leafLine;
    for (let at = resumes ? this.#lineStart - start : 0; line < stopLine;) {
      at = text.indexOf("\n", at) + 1;
      if (!at || start + at > offset) break;
      this.#line = ++line;
      this.#lineStart = start + at;
    }
    return line;
  }
}

function grow(node: ChunkNode, length: number, breaks: number): void {
  node.length += length;
  node.breaks += breaks;
  node.plain = null;
}

function copyChunks(node: ChunkNode): void {
  node.text = detach(node.text);
  node.plain = null;
  node.children?.forEach(copyChunks);
}
