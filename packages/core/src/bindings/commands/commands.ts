import { backspaceBoundary, charBoundary, lineBoundary, wordBoundary, type Direction } from "./boundaries.js";
import { copy, insertSelection, paste } from "./clipboard.js";
import type { Editor, UserEvent } from "./editor.js";
import { deleteRanges, deleteTo, openLine, transpose, typeText, undoOrRedo } from "./edits.js";
import * as motions from "./motions.js";
import * as pointer from "./pointer.js";

/** What the class does for a virtual event. */
export type Command = (editor: Editor, event: UserEvent) => void;

/** Each motion by its two virtual events, backwards and forwards. `Select` before a name extends the selection. */
const MOTIONS: readonly (readonly [string, string, motions.Motion])[] = [
  ["PrevChar", "NextChar", motions.byChar],
  ["PrevWord", "NextWord", motions.byWord],
  ["PrevLine", "NextLine", motions.byRow],
  ["PrevPara", "NextPara", motions.byParagraph],
  ["PrevPage", "NextPage", motions.byPage],
  ["LineStart", "LineEnd", motions.toRowEdge],
  ["ParaStart", "ParaEnd", motions.toLineEdge],
  ["TextStart", "TextEnd", motions.toTextEdge],
];

/** Deletes the selection, or else up to a boundary. In Tk only Backspace and Delete take the selection. */
function deletion(boundary: (editor: Editor, cursor: number) => number, unit?: "key" | "char"): Command {
  return (editor) => {
    const ranges = editor.tk && unit !== "key" ? [] : editor.replacedRanges();
    if (ranges.length) deleteRanges(editor, ranges);
    else deleteTo(editor, boundary(editor, editor.cursor), !!unit);
  };
}

/** At an edge already, the newline beyond it goes. */
function pastEdge(editor: Editor, edge: number, direction: Direction): number {
  return edge === editor.cursor ? charBoundary(editor, edge, direction) : edge;
}

function scroll(axis: "x" | "y", direction: Direction): Command {
  return ({ inner }) => inner.geometry.scrollBy(axis, direction, "pages");
}

function createCommands(): Map<string | undefined, Command> {
  const commands = new Map<string | undefined, Command>(
    Object.entries<Command>({
      SelectAll: (editor) => {
        const { start, end } = editor.inner;
        if (editor.tk) editor.select(start, end, editor.cursor);
        else editor.select(start, editor.last);
      },
      SelectNone: (editor) => {
        editor.separate();
        editor.select(editor.cursor, editor.cursor);
      },
      SetAnchor: (editor) => (editor.anchor = editor.cursor),
      SelectToCursor: (editor) => editor.select((editor.anchor ??= editor.cursor), editor.cursor),

      InsertNewline: (editor) => typeText(editor, "\n"),
      InsertTab: (editor) => typeText(editor, "\t"),
      OpenLine: openLine,
      Transpose: transpose,
      Clear: (editor) => deleteRanges(editor, editor.selectedRanges()),
      DeletePrevChar: deletion(backspaceBoundary, "key"),
      DeleteNextChar: deletion((editor, at) => charBoundary(editor, at, 1), "key"),
      DeleteChar: deletion((editor, at) => charBoundary(editor, at, 1), "char"),
      DeletePrevWord: deletion((editor, at) => wordBoundary(editor, at, -1)),
      DeleteNextWord: deletion((editor, at) => wordBoundary(editor, at, 1)),
      DeleteToLineStart: deletion((editor, at) => pastEdge(editor, motions.toRowEdge(editor, at, -1).to, -1)),
      DeleteToLineEnd: deletion((editor, at) => pastEdge(editor, motions.toRowEdge(editor, at, 1).to, 1)),
      DeleteToParaEnd: deletion((editor, at) => pastEdge(editor, lineBoundary(editor, at, 1), 1)),
      Undo: (editor) => undoOrRedo(editor, "undo"),
      Redo: (editor) => undoOrRedo(editor, "redo"),

      Cut: (editor, event) => copy(editor, event, true),
      Copy: copy,
      Paste: paste,
      InsertSelection: (editor) => insertSelection(editor),
      PasteSelection: pointer.pasteSelection,

      PointerSelect: pointer.press,
      PointerExtend: pointer.extend,
      PointerDrag: pointer.dragTo,
      PointerPlace: pointer.placeCursor,
      ScanMark: pointer.scanMark,
      ScanDrag: pointer.scanDrag,

      ScrollPageUp: scroll("y", -1),
      ScrollPageDown: scroll("y", 1),
      ScrollPageLeft: scroll("x", -1),
      ScrollPageRight: scroll("x", 1),
      ScrollToStart: ({ text }) => text.yviewMoveTo(0),
      ScrollToEnd: ({ text }) => text.yviewMoveTo(1),
    }),
  );
  for (const [back, forward, motion] of MOTIONS) {
    for (const prefix of ["", "Select"]) {
      commands.set(prefix + back, (editor) => motions.move(editor, motion, -1, !!prefix));
      commands.set(prefix + forward, (editor) => motions.move(editor, motion, 1, !!prefix));
    }
  }
  return commands;
}

let commands: Map<string | undefined, Command> | undefined;

export function commandFor(virtualEvent: string | undefined): Command | undefined {
  return (commands ??= createCommands()).get(virtualEvent);
}
