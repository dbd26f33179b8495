export { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
export { search, searchKeymap } from "@codemirror/search";
export { EditorView, keymap, lineNumbers } from "@codemirror/view";
