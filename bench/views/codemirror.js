// CodeMirror with only keys, history and line numbers. It leaves the cursor and the selection to the browser.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";

export function extensions({ wrap, log }) {
  return [
    lineNumbers(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    log ? [] : history(),
    wrap ? EditorView.lineWrapping : [],
  ];
}

/** @type {import("../types.js").ViewAdapter["mount"]} */
export function mount(parent, content, options) {
  const view = new EditorView({ parent, doc: Text.of(content.split("\n")), extensions: extensions(options) });
  return {
    goTo({ offset }) {
      view.focus();
      view.dispatch({ selection: { anchor: offset }, effects: EditorView.scrollIntoView(offset, { y: "center" }) });
    },
    scrollTo(line) {
      const { from } = view.state.doc.line(line + 1);
      view.dispatch({ effects: EditorView.scrollIntoView(from, { y: "start", yMargin: 0 }) });
    },
    append(insert) {
      const from = view.state.doc.length;
      const lastLine = from + insert.lastIndexOf("\n") + 1;
      // In a text this tall, the scrollIntoView effect stops short unless the cursor is there.
      view.dispatch({ changes: { from, insert }, selection: { anchor: lastLine }, scrollIntoView: true });
    },
    value: () => view.state.doc.toString(),
    topLine() {
      const { from } = view.lineBlockAtHeight(parent.getBoundingClientRect().top - view.documentTop + 1);
      return view.state.doc.lineAt(from).number - 1;
    },
  };
}
