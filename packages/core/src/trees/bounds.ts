import type { Range } from "../api/places.js";

/** Ranges as from, to, from, to… in strictly rising order: none is empty, and no two touch. */
export type Bounds = readonly number[];

/** Adds a range that starts no earlier than the last one does. */
export function extend(bounds: number[], from: number, to: number): void {
  if (from >= to) return;
  const last = bounds.length - 1;
  if (last < 0 || from > bounds[last]) bounds.push(from, to);
  else if (to > bounds[last]) bounds[last] = to;
}

export function toRanges(bounds: ArrayLike<number>): Range<number>[] {
  const ranges: Range<number>[] = [];
  for (let i = 0; i < bounds.length; i += 2) ranges.push([bounds[i], bounds[i + 1]]);
  return ranges;
}

function rises(numbers: readonly number[]): boolean {
  for (let i = 1; i < numbers.length; i++) if (numbers[i - 1] >= numbers[i]) return false;
  return true;
}

/** The union of any from, to, from, to…, of which the empty and the backward count for nothing. */
export function unite(pairs: readonly number[]): Bounds {
  if (rises(pairs)) return pairs;
  const bounds: number[] = [];
  for (const [from, to] of toRanges(pairs).sort((a, b) => a[0] - b[0])) extend(bounds, from, to);
  return bounds;
}

/** The parts of `bounds` that are inside `others`, or those that are outside. */
export function select(bounds: Bounds, others: Bounds, inside: boolean): Bounds {
  if (!others.length) return inside ? others : bounds;
  const parts: number[] = [];
  for (let i = 0, j = 0; i < bounds.length; i += 2) {
    for (let at = bounds[i]; at < bounds[i + 1];) {
      while (j < others.length && others[j] <= at) j++;
      const end = j < others.length ? Math.min(others[j], bounds[i + 1]) : bounds[i + 1];
      if ((j % 2 === 1) === inside) parts.push(at, end);
      at = end;
    }
  }
  return parts;
}
