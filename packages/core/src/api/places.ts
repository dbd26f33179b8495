/** A resolved place: lines count from 1, and positions within a line from 0. */
export interface Position {
  readonly line: number;
  readonly char: number;
}

/**
 * A place in the text: a Tk index such as `"3.4"`, `"insert wordstart -1c"` or `"@10,20"`, a
 * position, or an offset from `1.0`. A bare number is refused, because 12.30 equals 12.3.
 *
 * Each UTF-16 unit and each embedded item takes one position. An index never rests inside a
 * surrogate pair: a forward step rounds forward, and everything else rounds back.
 */
export type Index = string | Position | { readonly offset: number };

/** A stretch that includes `from` and stops before `to`. */
export type Range<T = string> = readonly [from: T, to: T];

/** Text to insert. With `tags` it gets exactly those; without, the tags on both sides of it. */
export interface Run {
  readonly text: string;
  readonly tags?: readonly string[];
}

/** Removes the listener or binding that returned it. Calling it again does nothing. */
export type Unsubscribe = () => void;

/** A rectangle in CSS pixels, measured from the view's outer top left corner. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}
