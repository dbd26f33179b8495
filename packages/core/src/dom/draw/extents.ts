import type { Internals } from "../../api/internals.js";
import type { TagOptions } from "../../api/options.js";
import { splitsPair } from "../../store/strings.js";
import { lookOf } from "../../styles/look.js";
import { clamp } from "../../values/numbers.js";

/** A wrapped line with more visible positions than this is laid out in sections. */
const LONG_WRAPPED_LINE = 16_000;
const SECTION = 4_000;
/** How far a section runs on to end after a space. */
const SPACE_REACH = 80;

/**
 * The text of one block, which is what the view lays out as a unit: a line together with those that
 * hidden newlines join to it, or a section of a very long wrapped line.
 */
export interface Extent {
  from: number;
  to: number;
  /** Whether it starts its line. */
  first: boolean;
  /** Whether it ends its line. */
  last: boolean;
}

export function holds({ from, to }: Extent, offset: number): boolean {
  return from <= offset && offset < to;
}

/** The offset of the first visible position at or after an offset; failing that, of the offset itself. */
export function firstVisible({ visible, end }: Internals, offset: number): number {
  const found = visible.fromVisible(visible.toVisible(offset));
  return found < end ? found : offset;
}

/** The options that style the whole line at an offset: those of its first visible character. */
export function paragraphOptions(core: Internals, offset: number): Readonly<TagOptions> {
  const at = firstVisible(core, Math.max(core.start, core.visible.lineStart(core.visible.lineAt(offset))));
  return lookOf(core.runs(at, at + 1)[0]?.tags ?? []).options;
}

export function wrapOf(core: Internals, paragraph: Readonly<TagOptions>): "none" | "char" | "word" {
  return paragraph.wrap ?? core.options.wrap ?? "word";
}

/** The block that holds an offset. Hidden text belongs to what follows it, or at the end to the last block. */
export function extentAt(core: Internals, offset: number, columns: number): Extent {
  const { visible, store, start, end } = core;
  const [lowest, limit] = [visible.toVisible(start), visible.toVisible(end)];
  if (lowest === limit) return { from: start, to: end, first: true, last: true };

  const at = clamp(visible.toVisible(offset), lowest, limit - 1);
  const line = visible.lineAt(visible.fromVisible(at));
  const from = Math.max(start, visible.lineStart(line));
  const lineEnd = Math.min(end, visible.lineStart(line + 1));
  const [before, after] = [visible.toVisible(from), visible.toVisible(lineEnd)];
  const to = after === limit ? end : lineEnd;
  const wrap = after - before > LONG_WRAPPED_LINE ? wrapOf(core, paragraphOptions(core, from)) : "none";
  if (wrap === "none") return { from, to, first: true, last: true };

  // Sections of whole rows leave no seam in a fixed-width font that wraps at any character.
  const size = columns * Math.ceil(SECTION / columns);
  const count = Math.max(1, Math.floor((after - before) / size));
  const cut = (section: number): number => {
    if (section === 0 || section === count) return section ? to : from;
    const place = visible.fromVisible(before + section * size);
    const space = wrap === "word" ? store.slice(place - 1, place + SPACE_REACH).indexOf(" ") : -1;
    return space >= 0 ? place + space : splitsPair(store, place) ? place + 1 : place;
  };
  let section = Math.min(count - 1, Math.floor((at - before) / size));
  if (cut(section) > visible.fromVisible(at)) section--;
  return { from: cut(section), to: cut(section + 1), first: section === 0, last: section === count - 1 };
}
