// CodeMirror's bare text and range sets, without the cost of its states and transactions.
import { RegExpCursor } from "@codemirror/search";
import { ChangeSet, RangeSet, RangeValue, Text } from "@codemirror/state";

/** A range that does not grow at its edges. */
class Tag extends RangeValue {}
Object.assign(Tag.prototype, { startSide: 1, endSide: -1 });

class Mark extends RangeValue {}
Mark.prototype.point = true;

const TAG = new Tag();

function boundsOf(set) {
  const bounds = [];
  for (const cursor = set.iter(); cursor.value; cursor.next()) bounds.push([cursor.from, cursor.to]);
  return bounds;
}

/** RegExpCursor finds a literal much faster than SearchCursor does. */
function search(doc, pattern) {
  const matches = [];
  const cursor = new RegExpCursor(doc, pattern.source ?? pattern);
  while (!cursor.next().done) matches.push(cursor.value);
  return matches;
}

/** @type {import("../types.js").EngineAdapter["load"]} */
export function load(content) {
  let doc = Text.of(content.split("\n"));
  let sets = [];
  let found = [];
  let inverse;
  return {
    range: (from, to) => TAG.range(from.offset, to.offset),
    edit({ from, to, insert }) {
      const inserted = Text.of(insert.split("\n"));
      if (sets.length) {
        const changes = ChangeSet.of({ from: from.offset, to: to.offset, insert: inserted }, doc.length);
        sets = sets.map((set) => set.map(changes));
      }
      doc = doc.replace(from.offset, to.offset, inserted);
    },
    addRanges(tag, ranges) {
      sets[tag] = RangeSet.of(ranges);
    },
    addRange(tag, range) {
      sets[tag] = sets[tag].update({ add: [range] });
    },
    addMarks(places) {
      sets[0] = RangeSet.of(places.map(({ offset }) => new Mark().range(offset)));
    },
    findAll(pattern) {
      found = search(doc, pattern);
    },
    replaceAll(literal, replacement) {
      const insert = Text.of([replacement]);
      const specs = search(doc, literal).map(({ from, to }) => ({ from, to, insert }));
      const changes = ChangeSet.of(specs, doc.length);
      inverse = changes.invert(doc);
      doc = changes.apply(doc);
    },
    undo() {
      doc = inverse.apply(doc);
    },

    value: () => doc.toString(),
    ranges: (tag) => boundsOf(sets[tag]).flat(),
    marks: () => boundsOf(sets[0]).map(([from]) => from),
    matches: () => found.map(({ from }) => from),
  };
}
