// Ace's bare document, without a session. It has no ranges that follow edits.
import ace from "ace-builds";
import { lineStarts } from "../work/source.js";

const { Document } = ace.require("ace/document");
const { Range } = ace.require("ace/range");
const { Search } = ace.require("ace/search");

function search(doc, needle) {
  return new Search().set({ needle, caseSensitive: true }).findAll({ doc });
}

function offsetsOf(doc, points) {
  const starts = lineStarts(doc.getValue());
  return points.map(({ row, column }) => starts[row] + column);
}

/** @type {import("../types.js").EngineAdapter["load"]} */
export function load(content) {
  const doc = new Document(content);
  const deltas = [];
  let anchors = [];
  let found = [];
  return {
    edit({ from, to, insert }) {
      if (from.offset < to.offset) doc.remove(new Range(from.line, from.char, to.line, to.char));
      if (insert) doc.insertMergedLines({ row: from.line, column: from.char }, insert.split("\n"));
    },
    addMarks(places) {
      anchors = places.map(({ line, char }) => doc.createAnchor(line, char));
    },
    findAll(pattern) {
      found = search(doc, pattern);
    },
    replaceAll(literal, replacement) {
      const record = (delta) => deltas.push(delta);
      doc.on("change", record);
      for (const range of search(doc, literal).reverse()) doc.replace(range, replacement);
      doc.off("change", record);
    },
    undo: () => doc.revertDeltas(deltas),

    value: () => doc.getValue(),
    marks: () => offsetsOf(doc, anchors),
    matches() {
      const starts = found.map(({ start }) => start);
      return offsetsOf(doc, starts);
    },
  };
}
