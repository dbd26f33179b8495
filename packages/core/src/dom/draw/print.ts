import { addPart, setAttribute } from "../elements.js";
import type { Layout } from "../layout.js";
import { embedsIn } from "./block.js";
import type { Extent } from "./extents.js";
import type { Gutter } from "./gutter.js";
import { lineNumberOf } from "./line-number.js";

/** A browser lays a print out in one go, and about 200 pages is what it does in a few seconds. */
const MOST_LINES = 10_000;
const MOST_POSITIONS = 1_000_000;

/** Puts the whole text beside the view, for the print style sheet to show. Returns the way to take it out. */
export function preparePrint(layout: Layout, gutter: Gutter): () => void {
  const { stage, lines } = layout;
  const { core, root, text } = stage;
  const extents: Extent[] = [];
  let [at, room, count] = [core.start, MOST_POSITIONS, 0];
  while (at < core.end && count < MOST_LINES && room > 0) {
    const extent = lines.extentAt(at);
    const before = core.visible.toVisible(at);
    at = extent.to = Math.min(extent.to, core.visible.fromVisible(before + room));
    room -= core.visible.toVisible(at) - before;
    count += +extent.last;
    extents.push(extent);
  }

  const blocks = lines.probe(extents, { whole: true, withSelection: false });
  layout.embeds.show(embedsIn(blocks));
  lines.dropProbes();
  const sheet = addPart(root, "print");
  for (const { element, from, first } of blocks) {
    const row = addPart(sheet, "print-row");
    if (gutter.on) {
      const label = addPart(row, "print-number");
      label.style.width = `${gutter.width}ch`;
      if (first) label.textContent = gutter.labelOf(lineNumberOf(core, from), 0);
    }
    row.append(element);
  }
  if (at < core.end) {
    const [last, total] = [lineNumberOf(core, at - 1), text.lineCount].map((line) => line.toLocaleString("en"));
    addPart(sheet, "print-notice").textContent = `This print is cut: it stops at line ${last} of ${total}.`;
  }
  setAttribute(root, "data-printing", true);

  return () => {
    sheet.remove();
    setAttribute(root, "data-printing", false);
    // The print has taken the embedded items out of their lines, and measured long lines whole.
    lines.touch(0, Infinity);
    layout.heights.clear();
  };
}
