import { createText, type Index, type Match, type Range } from "tktext";
import type { Engine } from "../types.js";

const TAGS = Array.from({ length: 10 }, (_, tag) => `tag${tag}`);

export function load(content: string, options = { undo: false }): Engine<Range<Index>> {
  const text = createText(content, options);
  let marks: string[] = [];
  let found: Match[] = [];
  return {
    range: (from, to) => [{ offset: from.offset }, { offset: to.offset }],
    edit({ from, to, insert }) {
      if (from.offset === to.offset) text.insert({ offset: from.offset }, insert);
      else text.replace({ offset: from.offset }, { offset: to.offset }, insert);
    },
    addRanges: (tag, ranges) => text.tag.add(TAGS[tag], ranges),
    addRange: (tag, range) => text.tag.add(TAGS[tag], range[0], range[1]),
    addMarks(places) {
      marks = places.map((_, n) => `mark${n}`);
      places.forEach(({ offset }, n) => text.mark.set(marks[n], { offset }));
    },
    findAll: (pattern) => void (found = text.searchAll(pattern)),
    replaceAll: (literal, replacement) => text.replaceAll(literal, replacement),
    undo: () => text.edit.undo(),

    value: () => text.value,
    ranges: (tag) => text.tag.ranges(TAGS[tag]).flatMap((range) => range.map((index) => text.offset(index))),
    marks: () => marks.map((name) => text.offset(name)),
    matches: () => found.map(({ from }) => text.offset(from)),
  };
}
