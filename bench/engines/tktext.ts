import { createText, type Match } from "tktext";
import type { Engine } from "../types.js";

const TAGS = Array.from({ length: 10 }, (_, tag) => `tag${tag}`);

export function load(content: string, options = { undo: false }): Engine {
  const text = createText(content, options);
  let marks: string[] = [];
  let found: Match[] = [];
  return {
    edit({ from, to, insert }) {
      if (from.offset === to.offset) text.insert({ offset: from.offset }, insert);
      else text.replace({ offset: from.offset }, { offset: to.offset }, insert);
    },
    addRanges: (tag, ranges) => text.tag.add(TAGS[tag], ranges),
    addRange: (tag, from, to) => text.tag.add(TAGS[tag], from, to),
    addMarks(places) {
      marks = places.map((_, n) => `mark${n}`);
      places.forEach((place, n) => text.mark.set(marks[n], place));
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
