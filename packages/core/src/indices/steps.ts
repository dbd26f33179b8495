import { clamp } from "../values/numbers.js";
import { offsetAt, positionAt } from "./positions.js";
import type { IndexScope } from "./scope.js";

export function isHidden({ visible }: IndexScope, offset: number): boolean {
  return visible.toVisible(offset) === visible.toVisible(offset + 1);
}

/** The embedded items in a range; with `display`, only those that show. */
export function countEmbeds(scope: IndexScope, from: number, to: number, display: boolean): number {
  const offsets = scope.embedOffsets(from, to);
  return (display ? offsets.filter((offset) => !isHidden(scope, offset)) : offsets).length;
}

/**
 * Steps over `count` positions, and lands on one that counts. With `display`, elided positions do not
 * count, and with `charsOnly`, embedded items do not.
 */
export function stepPositions(
  scope: IndexScope,
  from: number,
  count: number,
  display?: boolean,
  charsOnly?: boolean,
): number {
  const { store, visible, start, end } = scope;
  const direction = count < 0 ? -1 : 1;
  let rank = (display ? visible.toVisible(from) : from) + count;
  for (let checked = from; ;) {
    const offset = clamp(display && rank >= 0 ? visible.fromVisible(rank) : rank, start, end);
    const reached = count < 0 ? offset : Math.min(offset + 1, end);
    const skipped = charsOnly && countEmbeds(scope, Math.min(checked, reached), Math.max(checked, reached), !!display);
    if (!skipped) return store.snap(offset, direction);
    rank += skipped * direction;
    checked = reached;
  }
}

export function stepLines(scope: IndexScope, from: number, count: number): number {
  const { line, char } = positionAt(scope, from);
  return offsetAt(scope, Math.max(1, line + count), char);
}

/** Past the top it gives `1.0`, and past the bottom `end`. */
export function stepRows(scope: IndexScope, from: number, count: number): number {
  const { geometry, start, end } = scope;
  const shown = stepPositions(scope, from, 0, true);
  if (!count || start === end) return shown;
  // `end` starts a row of its own, which the view knows nothing of.
  const atEnd = shown === end;
  const row = atEnd && count > 0 ? null : geometry.stepRows(atEnd ? end - 1 : shown, atEnd ? count + 1 : count);
  if (row === null || row >= end) return count < 0 ? start : end;
  const x = atEnd ? 0 : geometry.xAt(shown);
  return x ? geometry.charInRow(row, x) : row;
}

/** The first or last position of a line, or with `display` of a row. */
export function lineEdge(scope: IndexScope, from: number, last: boolean, display: boolean): number {
  const { store } = scope;
  if (from === scope.end) return from;
  if (display) return last ? scope.geometry.rowAt(from)[1] - 1 : scope.geometry.rowAt(from)[0];
  return last ? store.lineEnd(store.lineAt(from)) : store.lineStart(store.lineAt(from));
}
