/** Where the bounds cross, `low` wins. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

/** The first integer in `from..to` that passes a test which, once true, stays true; else `to`. */
export function firstWhere(from: number, to: number, test: (value: number) => boolean): number {
  while (from < to) {
    const middle = Math.floor((from + to) / 2);
    if (test(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** Where an offset goes when `from..to` is replaced by `length` positions. It stays before an insertion. */
export function mapOffset(offset: number, from: number, to: number, length: number): number {
  return offset <= from ? offset : offset < to ? from : offset + length - (to - from);
}
