import { detach, splitsPair } from "./strings.js";

/** A range of the old text, and what takes its place. */
export type Hunk = readonly [from: number, to: number, text: string];

const FIRST_BLOCK = 1 << 16;
/** Each is a length of probe, and the longest differing stretch in which so short a match means something. */
const PROBES = [
  [64, Infinity],
  [16, 4096],
  [4, 256],
];
const PROBE_PLACES = [8, 4, 12, 6, 10, 2, 14, 7, 9, 5, 11, 3, 13, 1, 15];
/** How far a probe may have moved, beyond what the change of length explains. */
const DRIFT = 1 << 12;
/** The characters that probes may scan, for each one of the two texts. What is left then becomes whole hunks. */
const EFFORT = 8;
const LEAST_EFFORT = 1 << 20;
const MAX_DEPTH = 64;

/** The length of the common start of two strings, or of their common end. Whole blocks are compared natively. */
function commonLength(a: string, b: string, atEnd: boolean): number {
  const most = Math.min(a.length, b.length);
  let same = 0;
  const block = (text: string, size: number): string =>
    atEnd ? text.slice(text.length - same - size, text.length - same) : text.slice(same, same + size);
  for (let size = FIRST_BLOCK; size; size >>= 2) {
    while (same + size <= most && block(a, size) === block(b, size)) same += size;
  }
  const inPair = (text: string): boolean => splitsPair(text, atEnd ? text.length - same : same);
  return same && (inPair(a) || inPair(b)) ? same - 1 : same;
}

/** Where `probe` occurs nearest to `expected`, at most `reach` away, or -1. */
function findNear(text: string, probe: string, expected: number, reach: number): number {
  const after = text.slice(0, expected + reach + probe.length).indexOf(probe, expected);
  const start = Math.max(0, expected - (after < 0 ? reach : after - expected));
  const before = text.slice(start, expected + probe.length).lastIndexOf(probe);
  return before < 0 ? after : start + before;
}

/**
 * The edits, in rising order, that turn one text into another. It trims what both start and end with, looks
 * for a piece from the middle of the old rest in the new rest, and goes on at both sides of that piece.
 */
export function diff(oldText: string, newText: string): Hunk[] {
  const hunks: Hunk[] = [];
  let effort = LEAST_EFFORT + EFFORT * (oldText.length + newText.length);

  function findAnchor(a: string, b: string): readonly [number, number] | undefined {
    const reach = Math.min(b.length, Math.abs(a.length - b.length) + DRIFT);
    for (const [size, longest] of PROBES) {
      if (a.length > longest || a.length < size) continue;
      for (const place of PROBE_PLACES) {
        if ((effort -= reach) < 0) return undefined;
        const at = Math.floor(((a.length - size) * place) / 16);
        const found = findNear(b, a.slice(at, at + size), Math.min(at, b.length), reach);
        if (found >= 0 && !splitsPair(a, at) && !splitsPair(b, found)) return [at, found];
      }
    }
    return undefined;
  }

  function compare(start: number, a: string, b: string, depth: number): void {
    const head = commonLength(a, b, false);
    const tail = commonLength(a.slice(head), b.slice(head), true);
    a = a.slice(head, a.length - tail);
    b = b.slice(head, b.length - tail);
    start += head;
    const anchor = b && depth < MAX_DEPTH && findAnchor(a, b);
    if (anchor) {
      compare(start, a.slice(0, anchor[0]), b.slice(0, anchor[1]), depth + 1);
      compare(start + anchor[0], a.slice(anchor[0]), b.slice(anchor[1]), depth + 1);
    } else if (a || b) hunks.push([start, start + a.length, b.length * 2 < newText.length ? detach(b) : b]);
  }

  compare(0, oldText, newText, 0);
  return hunks;
}
