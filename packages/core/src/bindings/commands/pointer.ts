import type { Range } from "../../api/places.js";
import { lineBoundary, wordAround } from "./boundaries.js";
import { insertSelection } from "./clipboard.js";
import type { Editor, Point, UserEvent } from "./editor.js";

/** The clicks of a gesture that scans the view and selects nothing. */
const SCANNING = 0;

/** A generated event has no pointer, and happens at the `current` mark. */
function pointOf(editor: Editor, { point }: UserEvent): Point {
  const current = editor.clamp(editor.inner.resolve("current"));
  return point ?? { char: current, gap: current, lean: false, x: 0, y: 0 };
}

/** What so many clicks select at a place: nothing, a word, or a line with its newline. */
function unitAt(editor: Editor, clicks: number, char: number, gap: number): Range<number> {
  if (clicks < 2) return [gap, gap];
  if (clicks === 2) return wordAround(editor, char);
  const end = lineBoundary(editor, char, 1) + 1;
  return [lineBoundary(editor, char, -1), editor.tk ? end : editor.clamp(end)];
}

/** Selects whole units from the anchor to the pointer. */
export function dragTo(editor: Editor, event: UserEvent): void {
  const { gesture, anchor } = editor;
  if (!gesture?.clicks || anchor === undefined) return;
  const { clicks, start } = gesture;
  const { char, gap, lean } = pointOf(editor, event);
  // The anchor is a gap. The first click was on the character before it or on the one after it.
  const fixed = unitAt(editor, clicks, editor.clamp(anchor - +(start.char < start.gap)), anchor);
  const moving = unitAt(editor, clicks, char, gap);
  const from = Math.min(fixed[0], moving[0]);
  const to = Math.max(fixed[1], moving[1]);
  const head = moving[0] < fixed[0] ? from : to;
  const tkCursor = clicks > 1 && event.type === "Button" && !gesture.moved ? from : gap;
  editor.select(from, to, editor.tk ? tkCursor : head, lean && clicks < 2);
}

function begin(editor: Editor, event: UserEvent, anchor: number, start: Point, moved: boolean): void {
  editor.anchor = anchor;
  editor.gesture = { clicks: event.count, start, moved };
  editor.separate();
  dragTo(editor, event);
  if (!editor.inner.destroyed) editor.text.focus();
}

export function press(editor: Editor, event: UserEvent): void {
  const point = pointOf(editor, event);
  begin(editor, event, point.gap, point, false);
}

/** Shift with a click moves the nearer end of the selection in Tk, and the cursor's end in a native field. */
export function extend(editor: Editor, event: UserEvent): void {
  const point = pointOf(editor, event);
  const selection = editor.selection();
  let [anchor] = editor.ends();
  if (editor.tk && selection) {
    const [from, to] = selection;
    // The second click of a double click keeps to the end that the first one chose.
    const nearer = point.gap - from < to - point.gap ? to : from;
    anchor = event.count > 1 ? (editor.anchor ?? nearer) : nearer;
  }
  begin(editor, event, anchor, { ...point, gap: anchor, char: point.gap < anchor ? anchor - 1 : anchor }, true);
}

export function placeCursor(editor: Editor, event: UserEvent): void {
  editor.separate();
  editor.text.mark.set("insert", editor.index(pointOf(editor, event).char));
}

export function scanMark(editor: Editor, event: UserEvent): void {
  const start = pointOf(editor, event);
  editor.gesture = { clicks: SCANNING, start };
  editor.text.scan.mark(start.x, start.y);
}

export function scanDrag(editor: Editor, event: UserEvent): void {
  const { gesture } = editor;
  const { x, y } = pointOf(editor, event);
  if (gesture?.clicks !== SCANNING) return;
  gesture.moved ||= x !== gesture.start.x || y !== gesture.start.y;
  editor.text.scan.dragTo(x, y);
}

export function pasteSelection(editor: Editor, event: UserEvent): void {
  const { gesture } = editor;
  if (gesture?.clicks !== SCANNING || !gesture.moved) insertSelection(editor, pointOf(editor, event).gap);
}
