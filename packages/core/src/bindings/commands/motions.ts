import { currentSystem } from "../system.js";
import { charBoundary, lineBoundary, paragraphBoundary, wordBoundary, type Direction } from "./boundaries.js";
import type { Editor } from "./editor.js";

/** Where a motion leads. `lean` puts a place at a wrap on the earlier row; `goal` is the `x` to keep to. */
export interface Target {
  readonly to: number;
  readonly lean?: boolean;
  readonly goal?: number | undefined;
}

export type Motion = (editor: Editor, from: number, direction: Direction) => Target;

/** The share of a screenful that a native field pages by. */
const PAGE_SHARE = 7 / 8;
const DEFAULT_ROWS = 24;

function leansAt(editor: Editor, offset: number): boolean {
  return offset === editor.cursor && offset > editor.inner.start && editor.inner.geometry.cursorLeans;
}

/** A character of the row on which a place shows. */
function inRow(editor: Editor, offset: number): number {
  return leansAt(editor, offset) ? offset - 1 : offset;
}

/** The place nearest `goal` in the row that a move of `count` rows has found, if it found one. */
function toRow(editor: Editor, row: number | null, count: number, goal: number): Target {
  const { geometry } = editor.inner;
  if (row === null || row > editor.last) {
    // Only a native field's arrow keys remember the column at the ends of the text.
    const remembers = !editor.tk && Math.abs(count) === 1;
    return { to: count < 0 ? editor.inner.start : editor.last, goal: remembers ? goal : undefined };
  }
  const to = editor.tk ? geometry.charInRow(row, goal) : geometry.gapInRow(row, goal);
  return { to, goal, lean: to === geometry.rowAt(row)[1] };
}

function byRows(editor: Editor, from: number, count: number): Target {
  const { geometry } = editor.inner;
  const goal = editor.goal ?? geometry.xAt(from, leansAt(editor, from));
  return toRow(editor, geometry.stepRows(inRow(editor, from), count), count, goal);
}

export const byChar: Motion = (editor, from, direction) => ({ to: charBoundary(editor, from, direction) });

export const byWord: Motion = (editor, from, direction) => ({ to: wordBoundary(editor, from, direction) });

export const toLineEdge: Motion = (editor, from, direction) => ({ to: lineBoundary(editor, from, direction) });

export const toTextEdge: Motion = (editor, _, direction) => ({ to: direction < 0 ? editor.inner.start : editor.last });

export const byRow: Motion = byRows;

/** Tk stops before the last character of a wrapped row, and a native field after it. */
export const toRowEdge: Motion = (editor, from, direction) => {
  const [start, end] = editor.inner.geometry.rowAt(inRow(editor, from));
  if (direction < 0) return { to: start };
  const lineEnd = lineBoundary(editor, start, 1);
  if (lineEnd < end) return { to: lineEnd };
  return editor.tk ? { to: charBoundary(editor, end, -1) } : { to: end, lean: true };
};

/** A paragraph is a group of lines in Tk, and one line in a native field. */
export const byParagraph: Motion = (editor, from, direction) => {
  if (editor.tk) return { to: paragraphBoundary(editor, from, direction) };
  if (currentSystem() === "mac") return toLineEdge(editor, charBoundary(editor, from, direction), direction);
  const { geometry } = editor.inner;
  const goal = (editor.goal ??= geometry.xAt(from, leansAt(editor, from)));
  return { ...byRows(editor, lineBoundary(editor, from, direction), direction), goal };
};

export const byPage: Motion = (editor, from, direction) => {
  const { geometry, options } = editor.inner;
  const isShown = !!geometry.bbox(from);
  const mounted = isShown || !!geometry.bbox(geometry.charAtPoint(0, 0));
  if (mounted && editor.tk) {
    const box = geometry.bbox(from);
    geometry.scrollBy("y", direction, "pages");
    return { to: geometry.charAtPoint(box?.x ?? 0, box ? box.y + box.height / 2 : 0) };
  }
  const [top, bottom] = geometry.rowsInSight();
  const height = typeof options.height === "number" ? options.height : DEFAULT_ROWS;
  const rows = mounted ? geometry.countRows(top, bottom) : height;
  const count = direction * Math.max(1, editor.tk ? rows - 2 : Math.floor(rows * PAGE_SHARE));
  editor.goal ??= geometry.xAt(from, leansAt(editor, from));
  // Rows are counted while they are drawn: up to the edge before the scroll, and the rest after it.
  const edge = isShown ? (direction < 0 ? top : bottom - 1) : inRow(editor, from);
  const rest = count - geometry.countRows(inRow(editor, from), edge);
  if (mounted) geometry.scrollBy("y", count, "units");
  return toRow(editor, geometry.stepRows(edge, rest), count, editor.goal);
};

/** Moves the cursor, and clears the selection or extends it. */
export function move(editor: Editor, motion: Motion, direction: Direction, extend: boolean): void {
  const { tk, cursor } = editor;
  const selection = editor.selection();
  const [fixed, head] = tk ? [selection ? (editor.anchor ?? cursor) : cursor, cursor] : editor.ends();
  const collapses = selection && motion === byChar && !tk && !extend;
  const target = collapses ? { to: selection[direction < 0 ? 0 : 1] } : motion(editor, head, direction);
  const to = editor.clamp(target.to);
  if (extend) editor.anchor = fixed;
  else editor.separate();
  editor.select(extend ? fixed : to, to, to, target.lean);
  editor.goal = target.goal;
  editor.reveal();
}
