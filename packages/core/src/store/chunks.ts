import { balance, cutEvenly, type Shape } from "../trees/balance.js";
import { countBreaks } from "./strings.js";

export const CHUNK_LIMIT = 3072;

/** A leaf holds a chunk of text, which may start and end anywhere in a line. A branch sums its children. */
export class ChunkNode {
  length = 0;
  breaks = 0;
  /** The text below without its embedded items, kept from one reading until the next change. */
  plain: string | null = null;

  constructor(
    public children: ChunkNode[] | null,
    public text: string = "",
  ) {
    this.sum();
  }

  sum(): void {
    this.length = this.text.length;
    this.breaks = countBreaks(this.text);
    this.plain = null;
    for (const child of this.children ?? []) {
      this.length += child.length;
      this.breaks += child.breaks;
    }
  }
}

function toLeaves(text: string): ChunkNode[] {
  return cutEvenly(text.length, CHUNK_LIMIT, (from, to) => new ChunkNode(null, text.slice(from, to)));
}

export const CHUNK_SHAPE: Shape<ChunkNode> = {
  leafLimit: CHUNK_LIMIT,
  leafSize: (leaf) => leaf.length,
  recut: ([first, second]) => toLeaves(first.text + (second?.text ?? "")),
  open: (branch) => branch.children!,
  branch: (children) => new ChunkNode(children),
};

/** Replaces a range below a branch, which may be left with too many or too few children. `from` is inside it. */
export function replaceBelow(branch: ChunkNode, from: number, to: number, text: string): void {
  const parts: ChunkNode[][] = [];
  for (const child of branch.children!) {
    const { length } = child;
    const inserted = from >= 0 && from < length ? text : "";
    if (from >= length || (from < 0 && to <= 0)) parts.push([child]);
    else if (from > 0 || to < length || inserted) {
      if (child.children) {
        replaceBelow(child, from, to, inserted);
        parts.push([child]);
      } else {
        // Joining the three would copy the new text, however long.
        parts.push(
          toLeaves(child.text.slice(0, Math.max(from, 0))),
          toLeaves(inserted),
          toLeaves(child.text.slice(to)),
        );
      }
    }
    from -= length;
    to -= length;
  }
  branch.children = balance(CHUNK_SHAPE, ([] as ChunkNode[]).concat(...parts));
  branch.sum();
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
    text = node.text.slice(Math.max(from - start, 0), to - start);
    if (strip) text = strip(text, Math.max(from, start));
  }
  if (keeps) node.plain = text;
  return text;
}
