import type { Index, Range } from "../../api/places.js";
import { charBoundary, lineBoundary } from "./boundaries.js";
import type { Editor, Step } from "./editor.js";

/** A step ends where a new word starts, or in Tk after a typed newline. */
function continuesStep({ run, tk, inner }: Editor, step?: Step): boolean {
  if (inner.options.autoSeparators === false) return true;
  if (!step || run?.kind !== step.kind) return false;
  return !(tk ? run.char === "\n" && step.kind === "type" : /\s/.test(run.char) && /\S/.test(step.char));
}

/** Runs a user's edit as one undo step, or as more of the last one, and shows the cursor. */
export function asUser(editor: Editor, edit: () => void, step?: Step): void {
  if (!editor.editable) return;
  if (continuesStep(editor, step)) editor.inner.joinNextStep();
  editor.text.batch(
    () => {
      edit();
      editor.run = step;
    },
    { origin: "user" },
  );
  editor.reveal();
}

/** The parts of a range that the user may change. An empty range is locked only between two locked characters. */
export function unlocked(editor: Editor, [from, to]: Range<number>): Range<number>[] {
  const { inner } = editor;
  if (from === to) {
    const isLocked = (char: number): boolean => char >= inner.start && inner.lockedRanges(char, char + 1).length > 0;
    return isLocked(from) && isLocked(from - 1) ? [] : [[from, to]];
  }
  const free: Range<number>[] = [];
  for (const [start, end] of [...inner.lockedRanges(from, to), [to, to]]) {
    if (from < start) free.push([from, start]);
    from = end;
  }
  return free;
}

/**
 * Deletes what is not locked of some ranges, and puts `content` in place of the last part. A cursor
 * that was among them ends after it. Returns where the content starts, or undefined if all was locked.
 */
export function replaceRanges(editor: Editor, ranges: readonly Range<number>[], content: string): number | undefined {
  const { text, inner, cursor } = editor;
  const free = ranges.flatMap(([from, to]) => unlocked(editor, [from, content ? editor.clamp(to) : to]));
  const last = free.pop();
  if (!last) return undefined;
  const hadSelection = !editor.tk && editor.selection();
  const [from, to] = last;
  const at = free.reduce((offset, [start, end]) => offset - (end - start), from);
  const place = editor.index(at);
  const end = editor.index(at + to - from);

  // The final newline outlives any edit, and must not stay selected.
  if (hadSelection || ranges[ranges.length - 1][1] === inner.end) text.tag.remove("sel", "1.0", "end");
  if (free.length) text.delete(free.map(([start, stop]): Range<Index> => [editor.index(start), editor.index(stop)]));
  if (from === to) text.insert(place, content);
  else if (content) text.replace(place, end, content);
  else text.delete(place, end);

  const after = editor.clamp(at + content.length);
  if (content && inner.lockedRanges(at, after).length) {
    // Text that replaces all between two locked stretches has inherited their tag.
    for (const { name, options } of inner.runs(at, at + 1)[0].tags) {
      if (options.readOnly) text.tag.remove(name, place, editor.index(after));
    }
  }
  const follows = hadSelection || (ranges[0][0] <= cursor && cursor <= ranges[ranges.length - 1][1]);
  if (follows && editor.cursor !== after) text.mark.set("insert", editor.index(after));
  inner.geometry.cursorLeans = false;
  return at;
}

/** What typing or pasting takes the place of. */
export function insertionRanges(editor: Editor): Range<number>[] {
  const ranges = editor.replacedRanges();
  return ranges.length ? ranges : [[editor.cursor, editor.cursor]];
}

/** Types over some ranges, and raises <<Typed>> inside the same undo step. */
export function typeOver(editor: Editor, ranges: readonly Range<number>[], content: string): number | undefined {
  const at = replaceRanges(editor, ranges, content);
  if (at !== undefined && content) editor.raise("Typed", at);
  return at;
}

export function typeText(editor: Editor, content: string): void {
  const ranges = insertionRanges(editor);
  if (ranges[0][0] < ranges[0][1]) editor.run = undefined;
  asUser(editor, () => typeOver(editor, ranges, content), { kind: "type", char: content.slice(-1) });
}

export function deleteRanges(editor: Editor, ranges: readonly Range<number>[]): void {
  asUser(editor, () => replaceRanges(editor, ranges, ""));
}

/** Deletes the visible text from the cursor to a place, or to the first locked character on the way. */
export function deleteTo(editor: Editor, target: number, joins?: boolean): void {
  const { inner, cursor } = editor;
  const back = target < cursor;
  const locks = back ? inner.lockedRanges(target, cursor) : inner.lockedRanges(cursor, target);
  const [from, to] = back ? [locks.pop()?.[1] ?? target, cursor] : [cursor, locks[0]?.[0] ?? target];
  const ranges = from < to ? inner.visible.ranges(from, to) : [];
  if (!ranges.length) return editor.reveal();
  const step = joins ? { kind: back ? "back" : "forward", char: inner.store.slice(...ranges[0]) } : undefined;
  asUser(editor, () => replaceRanges(editor, ranges, ""), step);
}

export function openLine(editor: Editor): void {
  asUser(editor, () => {
    const at = replaceRanges(editor, editor.tk ? [[editor.cursor, editor.cursor]] : insertionRanges(editor), "\n");
    if (at !== undefined) editor.text.mark.set("insert", editor.index(at));
  });
}

/** Swaps the characters around the cursor, or the last two of a line. */
export function transpose(editor: Editor): void {
  const { inner, cursor } = editor;
  const to = lineBoundary(editor, cursor, 1) === cursor ? cursor : charBoundary(editor, cursor, 1);
  const middle = charBoundary(editor, to, -1);
  const from = charBoundary(editor, middle, -1);
  const hidden = to - from - (inner.visible.toVisible(to) - inner.visible.toVisible(from));
  if (from === middle || hidden || inner.lockedRanges(from, to).length || inner.embedOffsets(from, to).length) return;
  const swapped = inner.store.slice(middle, to) + inner.store.slice(from, middle);
  asUser(editor, () => replaceRanges(editor, [[from, to]], swapped));
}

export function undoOrRedo(editor: Editor, action: "undo" | "redo"): void {
  const { edit } = editor.text;
  if (!editor.editable || !(action === "undo" ? edit.canUndo() : edit.canRedo())) return;
  if (!editor.tk) editor.select(editor.cursor, editor.cursor);
  // A listener of the selection may have locked the widget, or destroyed it.
  if (editor.editable) edit[action]();
}
