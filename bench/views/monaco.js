// Monaco's editor with none of its features, and with everything off that the others do not draw.
import { editor as monaco, Range } from "monaco-editor/editor/editor.api.js";
import { LINE_HEIGHT } from "../page/screen.js";

const OPTIONS = {
  fontFamily: "monospace",
  fontSize: 14,
  lineHeight: LINE_HEIGHT,
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  bracketPairColorization: { enabled: false },
  guides: { indentation: false },
  detectIndentation: false,
  folding: false,
  matchBrackets: "never",
  occurrencesHighlight: "off",
  renderLineHighlight: "none",
  renderWhitespace: "none",
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollBeyondLastLine: false,
  accessibilitySupport: "off",
};

/** @type {import("../types.js").ViewAdapter["mount"]} */
export function mount(parent, value, { wrap }) {
  const editor = monaco.create(parent, { ...OPTIONS, value, wordWrap: wrap ? "on" : "off" });
  const model = editor.getModel();
  return {
    goTo({ line, char }) {
      editor.focus();
      editor.setPosition({ lineNumber: line + 1, column: char + 1 });
      editor.revealPositionInCenter(editor.getPosition(), monaco.ScrollType.Immediate);
    },
    scrollTo: (line) => editor.setScrollTop(editor.getTopForLineNumber(line + 1)),
    append(text) {
      model.applyEdits([{ range: Range.fromPositions(model.getFullModelRange().getEndPosition()), text }]);
      editor.setScrollTop(editor.getScrollHeight());
    },
    value: () => model.getValue(),
    topLine: () => editor.getVisibleRanges()[0].startLineNumber - 1,
  };
}
