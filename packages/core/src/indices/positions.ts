import type { Position } from "../api/places.js";
import type { IndexScope } from "./scope.js";

/** The nearest offset that is in a peer's lines, and in no surrogate pair. */
export function inside({ store, start, end }: IndexScope, offset: number): number {
  return store.snap(offset < start ? start : offset > end ? end : offset);
}

function firstLine({ store, start }: IndexScope): number {
  return start && store.lineAt(start);
}

/** The offset of `line.char`. A line before the first gives `1.0`, and one after the last gives `end`. */
export function offsetAt(scope: IndexScope, line: number, char: number): number {
  const { store, end } = scope;
  if (line < 1) return scope.start;
  const row = firstLine(scope) + line - 1;
  const start = store.lineStart(row);
  if (start >= end) return end;
  return char > 0 ? store.snap(Math.min(start + char, store.lineEnd(row))) : start;
}

export function positionAt(scope: IndexScope, offset: number): Position {
  const { store } = scope;
  const first = firstLine(scope);
  const at = inside(scope, offset);
  const row = store.lineAt(at);
  return { line: row - first + 1, char: at - store.lineStart(row) };
}
