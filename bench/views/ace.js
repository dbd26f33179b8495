// Ace in plain text mode, with everything off that the others do not draw.
import ace from "ace-builds";

const OPTIONS = {
  fontFamily: "monospace",
  fontSize: 14,
  useWorker: false,
  behavioursEnabled: false,
  displayIndentGuides: false,
  highlightIndentGuides: false,
  highlightActiveLine: false,
  highlightGutterLine: false,
  highlightSelectedWord: false,
  showFoldWidgets: false,
  showPrintMargin: false,
};

/** @type {import("../types.js").ViewAdapter["mount"]} */
export function mount(parent, content, { wrap = false, log }) {
  const element = parent.appendChild(document.createElement("div"));
  element.style.lineHeight = "inherit";
  const session = new ace.EditSession(content);
  if (!log) session.setUndoManager(new ace.UndoManager());
  const editor = ace.edit(element, { session, ...OPTIONS, wrap });
  return {
    goTo({ line, char }) {
      editor.focus();
      editor.moveCursorTo(line, char);
      editor.renderer.scrollCursorIntoView(null, 0.5);
    },
    scrollTo: (line) => editor.scrollToRow(line),
    append(text) {
      session.insert({ row: session.getLength(), column: 0 }, text);
      editor.scrollToRow(session.getLength());
    },
    value: () => editor.getValue(),
    topLine: () => editor.getFirstVisibleRow(),
  };
}
