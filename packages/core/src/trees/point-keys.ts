// A point is one number: its offset, then its gravity, then its id. So points sort as numbers, with
// left gravity before right at each offset, and a leaf of points is an array of unboxed doubles.

/** The gravity bit. A point that has it moves with text inserted at its offset. */
export const RIGHT = 2 ** 22;
/** The difference between the keys of neighbouring offsets. */
export const STRIDE = 2 * RIGHT;

export function keyOf(offset: number, gravity: number = 0, id: number = 0): number {
  return offset * STRIDE + gravity + id;
}

export function offsetOf(key: number): number {
  // `| 0` makes it a small integer, which engines store without a box.
  return (key / STRIDE) | 0;
}

export function idOf(key: number): number {
  return key & (RIGHT - 1);
}

export function ascending(a: number, b: number): number {
  return a - b;
}

/** The first place in a sorted array whose number is at least `value`. */
export function lowerBound(sorted: readonly number[], value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
