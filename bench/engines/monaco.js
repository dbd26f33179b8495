// Monaco's text model, with decorations for ranges and marks.
import { editor, Range } from "monaco-editor/editor/editor.api.js";

const TAGS = Array.from({ length: 10 }, (_, tag) => ({
  inlineClassName: `tag${tag}`,
  stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
}));

// The first model starts Monaco's services, which is no part of loading.
editor.createModel("").dispose();

function toRange(from, to) {
  return new Range(from.line + 1, from.char + 1, to.line + 1, to.char + 1);
}

function search(model, pattern) {
  return model.findMatches(pattern.source ?? pattern, false, pattern instanceof RegExp, true, null, false, Infinity);
}

/** @type {import("../types.js").EngineAdapter["load"]} */
export function load(content) {
  const model = editor.createModel(content);
  let found = [];
  let inverse;

  function addRanges(tag, ranges) {
    const decorations = ranges.map((range) => ({ range, options: TAGS[tag] }));
    model.deltaDecorations([], decorations, tag + 1);
  }
  const startOf = ({ range }) => model.getOffsetAt(range.getStartPosition());
  const endOf = ({ range }) => model.getOffsetAt(range.getEndPosition());

  return {
    range: toRange,
    edit: ({ from, to, insert }) => model.applyEdits([{ range: toRange(from, to), text: insert }]),
    addRanges,
    addRange: (tag, range) => addRanges(tag, [range]),
    addMarks(places) {
      const ranges = places.map((place) => toRange(place, place));
      addRanges(0, ranges);
    },
    findAll(pattern) {
      found = search(model, pattern);
    },
    replaceAll(literal, text) {
      const edits = search(model, literal).map(({ range }) => ({ range, text }));
      inverse = model.applyEdits(edits, true);
    },
    undo: () => model.applyEdits(inverse),

    value: () => model.getValue(),
    ranges: (tag) => model.getAllDecorations(tag + 1).flatMap((it) => [startOf(it), endOf(it)]),
    marks: () => model.getAllDecorations(1).map(startOf),
    matches: () => found.map(startOf),
  };
}
