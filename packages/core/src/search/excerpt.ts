import type { Internals } from "../api/internals.js";
import type { Range } from "../api/places.js";
import { EMBED_CHAR } from "../store/strings.js";
import { lowerBound } from "../trees/point-keys.js";
import { clamp } from "../values/numbers.js";

/** The last entry of a rising list that is at most `value`, or the first. */
function floorIndex(list: readonly number[], value: number): number {
  return Math.max(0, lowerBound(list, value + 1) - 1);
}

/** A stretch of the store as a pattern sees it: without embedded items and, unless asked for, elided text. */
export class Excerpt {
  readonly text: string = "";
  /** Where each unbroken piece starts, in the store and in `text`. The last entries are the ends. */
  readonly #offsets: number[] = [];
  readonly #indices: number[] = [];
  /** Whether nothing is left out, as is usual. */
  readonly #isWhole: boolean;

  constructor(internals: Internals, from: number, to: number, elided: boolean) {
    const stretches: Range<number>[] = elided ? [[from, to]] : internals.visible.ranges(from, to);
    for (const [start, end] of stretches) {
      const piece = internals.store.slice(start, end);
      let at = start;
      for (const cut of piece.includes(EMBED_CHAR) ? [...internals.embedOffsets(start, end), end] : [end]) {
        if (cut > at) {
          this.#offsets.push(at);
          this.#indices.push(this.text.length);
          this.text += piece.slice(at - start, cut - start);
        }
        at = cut + 1;
      }
    }
    this.#offsets.push(to);
    this.#indices.push(this.text.length);
    this.#isWhole = this.text.length === to - from;
  }

  /** The store's offset of the character at an index of `text`. */
  offsetAt(index: number): number {
    if (this.#isWhole) return this.#offsets[0] + index;
    const piece = floorIndex(this.#indices, index);
    return this.#offsets[piece] + index - this.#indices[piece];
  }

  /** The index of the first character at or after an offset. Past the end, one more than the length. */
  indexAt(offset: number): number {
    if (this.#isWhole) return clamp(offset - this.#offsets[0], 0, this.text.length + 1);
    const piece = floorIndex(this.#offsets, offset);
    const index = this.#indices[piece] + Math.max(0, offset - this.#offsets[piece]);
    return Math.min(index, this.#indices[piece + 1] ?? this.text.length + 1);
  }
}
