import { internalsOf } from "../../api/internals.js";
import type { TextWidget } from "../../api/widget.js";
import { lineStyle } from "../../styles/line-style.js";
import type { Declarations } from "../../styles/paint.js";
import { textStyle } from "../../styles/text-style.js";
import { extentAt, paragraphOptions } from "./extents.js";
import { lineNumberOf } from "./line-number.js";
import { contentOf } from "./pieces.js";

/** Enough for a tall screen, since a server cannot know the height that CSS gives the view. */
const SCREEN_LINES = 100;
const SCREEN_CHARS = 16_000;

/** A line as plain data. */
export interface PreviewLine {
  readonly number: number;
  readonly style: Declarations;
  readonly spans: readonly { readonly text: string; readonly style: Declarations; readonly className: string }[];
}

/** The start of the text with its styles, for a server to render. It leaves out embedded items. */
export function firstScreen(text: TextWidget): PreviewLine[] {
  const core = internalsOf(text);
  const lines: PreviewLine[] = [];
  for (let at = core.start, room = SCREEN_CHARS; at < core.end && room > 0 && lines.length < SCREEN_LINES;) {
    const extent = extentAt(core, at, SCREEN_CHARS);
    const { pieces, common } = contentOf(core, extent, 0, room, false);
    const spans = pieces.flatMap(({ text, look, embed }) =>
      embed
        ? []
        : { text, className: look.className, style: textStyle(look, look.fill === common.fill ? "" : look.fill) },
    );
    lines.push({ number: lineNumberOf(core, at), style: lineStyle(paragraphOptions(core, at), common.fill), spans });
    for (const piece of pieces) room -= piece.text.length;
    at = extent.to;
  }
  return lines;
}
