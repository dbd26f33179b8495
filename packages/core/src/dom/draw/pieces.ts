import type { Embed, Internals, TagInfo } from "../../api/internals.js";
import { EMBED_CHAR } from "../../store/strings.js";
import { type Look, lookOf } from "../../styles/look.js";
import type { Extent } from "./extents.js";

/** Visible text with one look, or one embedded item. */
export interface Piece {
  text: string;
  readonly look: Look;
  readonly embed?: Embed | undefined;
}

/** What a block shows. */
export interface Content {
  readonly pieces: readonly Piece[];
  /** The look of the newline, where the pieces reach one. */
  readonly newline: Look | null;
  /** The look of the tags that cover all of it, newline too. The line itself paints that background. */
  readonly common: Look;
}

/** The number of a block's visible positions, not counting its newline. */
export function visibleLength({ visible, store }: Internals, { from, to }: Extent): number {
  const after = visible.toVisible(to);
  const length = after - visible.toVisible(from);
  return length && store.charCodeAt(visible.fromVisible(after - 1)) === 10 ? length - 1 : length;
}

/** Reads the visible positions `from..to` of a block. One past its length takes in the newline. */
export function contentOf(core: Internals, extent: Extent, from: number, to: number, withSelection: boolean): Content {
  const { visible, store } = core;
  const before = visible.toVisible(extent.from);
  const offset = (index: number): number => Math.min(extent.to, visible.fromVisible(before + index));
  const pieces: Piece[] = [];
  let newline: Look | null = null;
  let common: readonly TagInfo[] | undefined;

  const add = (text: string, look: Look): void => {
    const previous = pieces.at(-1);
    if (previous?.look === look && !previous.embed) previous.text += text;
    else if (text) pieces.push({ text, look });
  };

  for (const range of visible.ranges(offset(from), offset(to))) {
    for (const run of core.runs(...range)) {
      const tags = withSelection ? run.tags : run.tags.filter((tag) => tag.name !== "sel");
      const look = lookOf(tags);
      common = common?.filter(({ name }) => tags.some((tag) => tag.name === name)) ?? tags;
      let text = store.slice(run.from, run.to);
      if (text.endsWith("\n")) [text, newline] = [text.slice(0, -1), look];
      let done = 0;
      for (const at of text.includes(EMBED_CHAR) ? core.embedOffsets(run.from, run.to) : []) {
        add(text.slice(done, at - run.from), look);
        pieces.push({ text: EMBED_CHAR, look, embed: core.embedAt(at) });
        done = at - run.from + 1;
      }
      add(text.slice(done), look);
    }
  }
  return { pieces, newline, common: lookOf(newline || !extent.last ? (common ?? []) : []) };
}
