import type { Range, TextWidget, Unsubscribe } from "tktext";
import type { Line } from "./render.js";

/** Given a line of one pane, the stretch around it and the stretch of the other pane that has the same content. */
type Pairing = (line: number) => [own: Range, other: Range];

/** Pairs the runs of preview lines that start at one source line with the source up to the next such run. */
function stretchesAt(lines: readonly Line[], sourceLine: number): [source: Range, preview: Range] {
  const start = lines.findLast(({ source }) => source <= sourceLine)?.source ?? 1;
  const first = Math.max(
    0,
    lines.findIndex(({ source }) => source === start),
  );
  const next = lines.findIndex(({ source }) => source > start);
  return [
    [`${start}.0`, next < 0 ? "end" : `${lines[next].source}.0`],
    [`${first + 1}.0`, next < 0 ? "end" : `${next + 1}.0`],
  ];
}

/** The height of the text that shows. */
function heightOf(text: TextWidget): number {
  const lastRow = text.dlineInfo("@0,100000");
  return lastRow ? lastRow.y + lastRow.height : 0;
}

/** How far down the view a place is, even one that is off screen. */
function yOf(text: TextWidget, index: string): number {
  return (text.dlineInfo("@0,0")?.y ?? 0) + text.count("@0,0", index, "yPixels");
}

/** What is at the top of a view, or null while it does not show. */
function placeOf(text: TextWidget): string | null {
  const row = text.dlineInfo("@0,0");
  return row && `${text.index("@0,0")} ${row.y}`;
}

/** The panes agree at a height that moves from their top to their bottom as they scroll, so both reach their ends. */
function align(leader: TextWidget, follower: TextWidget, pair: Pairing): void {
  const [top, bottom] = leader.yview();
  if (top === 0 || bottom === 1) return follower.yviewMoveTo(top === 0 ? 0 : 1);
  const progress = top / (top + 1 - bottom);
  const y = Math.round(progress * heightOf(leader));
  const [own, other] = pair(leader.position(`@0,${y}`).line);
  const share = (y - yOf(leader, own[0])) / (leader.count(...own, "yPixels") || 1);
  const target = yOf(follower, other[0]) + share * follower.count(...other, "yPixels");
  follower.yviewScroll(Math.round(target - progress * heightOf(follower)), "pixels");
}

/** Keeps the source and its preview at the same place in the document, whichever of them is scrolled. */
export function scrollTogether(
  source: TextWidget,
  preview: TextWidget,
  lines: () => readonly Line[],
): { alignPreview: () => void; stop: Unsubscribe } {
  const fromSource: Pairing = (line) => stretchesAt(lines(), line);
  const fromPreview: Pairing = (line) => {
    const [inSource, inPreview] = stretchesAt(lines(), lines()[line - 1]?.source ?? Infinity);
    return [inPreview, inSource];
  };

  // A pane also reports scrolls that it was told to make, and changes of its size. Only a new place leads.
  const places = new Map<TextWidget, string | null>();
  function lead(leader: TextWidget): void {
    if (leader === source) align(source, preview, fromSource);
    else align(preview, source, fromPreview);
    for (const text of [source, preview]) places.set(text, placeOf(text));
  }

  const ends = [source, preview].map((text) =>
    text.on("scroll", () => {
      // A preview that has only just appeared has no place of its own yet.
      if (places.get(text) !== placeOf(text)) lead(places.get(text) ? text : source);
    }),
  );
  return { alignPreview: () => lead(source), stop: () => ends.forEach((end) => end()) };
}
