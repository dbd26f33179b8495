import { internalsOf } from "../api/internals.js";
import type { TagOptions } from "../api/options.js";
import type { TextWidget } from "../api/widget.js";
import { RULES } from "../options/rules.js";
import { lowerBound } from "../trees/point-keys.js";
import { VERSION, type SavedDocument } from "./format.js";

/** The package's own tags and marks, such as the matches of a search, are no part of a document. */
function isSaved(name: string): boolean {
  return !name.startsWith("tk::");
}

/** A window's content is live, so windows are left out, and so are the cursor and the selection. */
export function writeDocument(text: TextWidget): SavedDocument {
  const inner = internalsOf(text);
  const { start, end } = inner;
  const windows: number[] = [];
  const place = (offset: number): number => offset - start - lowerBound(windows, offset);

  const images: SavedDocument["images"] = [];
  for (const offset of inner.embedOffsets(start, end)) {
    const embed = inner.embedAt(offset)!;
    if (embed.kind === "window") windows.push(offset);
    else images.push({ at: place(offset), options: { ...embed.options, name: embed.name } });
  }

  const tags = text.tag
    .names()
    .filter(isSaved)
    .map((name) => {
      const ranges: [number, number][] = [];
      for (const range of name === "sel" ? [] : inner.tagRanges(name, start, end)) {
        const [from, to] = range.map(place);
        const last = ranges.at(-1);
        if (last?.[1] === from) last[1] = to;
        else if (from < to) ranges.push([from, to]);
      }
      const set = Object.keys(RULES.tag).map(
        (option) => [option, text.tag.cget(name, option as keyof TagOptions)] as const,
      );
      return { name, options: Object.fromEntries(set.filter(([, value]) => value != null)), ranges };
    });

  const marks = text
    .dump("1.0", "end", ["mark"])
    .filter(({ value }) => isSaved(value) && value !== "insert" && value !== "current")
    .map(({ value: name, index }) => ({ name, at: place(inner.resolve(index)), gravity: text.mark.gravity(name) }));

  return {
    format: "tktext",
    version: VERSION,
    text: text.get("1.0", { offset: end - start - 1 }),
    tags,
    marks,
    images,
  };
}
