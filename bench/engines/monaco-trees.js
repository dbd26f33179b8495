// The piece tree and the interval tree inside Monaco, which are no part of its API.
import { Range } from "monaco-editor/editor/common/core/range.js";
import { IntervalNode, IntervalTree } from "monaco-editor/editor/common/model/intervalTree.js";
import { PieceTreeTextBufferBuilder } from "monaco-editor/editor/common/model/pieceTreeTextBuffer/pieceTreeTextBufferBuilder.js";
import { SearchParams } from "monaco-editor/editor/common/model/textModelSearch.js";

const LINE_FEED = 1;

function wholeOf(buffer) {
  return new Range(1, 1, buffer.getLineCount(), buffer.getLineLength(buffer.getLineCount()) + 1);
}

function search(buffer, pattern) {
  const query = new SearchParams(pattern.source ?? pattern, pattern instanceof RegExp, true, null);
  return buffer.findMatchesLineByLine(wholeOf(buffer), query.parseSearchRequest(), false, Infinity);
}

/** @type {import("../types.js").EngineAdapter["load"]} */
export function load(content) {
  const builder = new PieceTreeTextBufferBuilder();
  builder.acceptChunk(content);
  const buffer = builder.finish().create(LINE_FEED).textBuffer;
  const pieces = buffer._pieceTree;
  let intervals;
  let found = [];
  let inverse;

  function add(owner, { from, to }) {
    const node = new IntervalNode(null, from, to);
    node.ownerId = owner;
    (intervals ??= new IntervalTree()).insert(node);
  }
  const nodesOf = (owner) => intervals.search(0, false, false, 1, false).filter((node) => node.ownerId === owner);

  return {
    range: (from, to) => ({ from: from.offset, to: to.offset }),
    edit({ from, to, insert }) {
      const deleted = to.offset - from.offset;
      if (deleted) pieces.delete(from.offset, deleted);
      if (insert) pieces.insert(from.offset, insert, true);
      intervals?.acceptReplace(from.offset, deleted, insert.length, false);
    },
    addRanges(tag, ranges) {
      for (const range of ranges) add(tag, range);
    },
    addRange: add,
    addMarks(places) {
      for (const { offset } of places) add(0, { from: offset, to: offset });
    },
    findAll(pattern) {
      found = search(buffer, pattern);
    },
    replaceAll(literal, text) {
      const edits = search(buffer, literal).map(({ range }) => ({ range, text }));
      inverse = buffer.applyEdits(edits, false, true).reverseEdits;
    },
    undo() {
      buffer.applyEdits(inverse, false, false);
    },

    value: () => buffer.getValueInRange(wholeOf(buffer)),
    ranges: (tag) => nodesOf(tag).flatMap((node) => [node.cachedAbsoluteStart, node.cachedAbsoluteEnd]),
    marks: () => nodesOf(0).map((node) => node.cachedAbsoluteStart),
    matches: () => found.map(({ range }) => buffer.getOffsetAt(range.startLineNumber, range.startColumn)),
  };
}
