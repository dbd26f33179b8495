import type { Color, TagOptions } from "../api/options.js";
import { cssColor } from "../options/colors.js";
import { cssSize, type Declarations, solid } from "./paint.js";

/** Tk breaks between any two characters in "char" mode, and lets spaces hang past the edge in "word" mode. */
export function wrapStyle(wrap: "none" | "char" | "word"): Declarations {
  return {
    whiteSpace: wrap === "none" ? "pre" : wrap === "char" ? "break-spaces" : "pre-wrap",
    lineBreak: wrap === "char" ? "anywhere" : "auto",
  };
}

/** The CSS of a line whose first visible character has these options, over the background `fill`. */
export function lineStyle(options: Readonly<TagOptions>, fill: string): Declarations {
  const { wrap, justify, spacing1, spacing3, lmarginColor, rmarginColor } = options;
  const [first, later, right] = [options.lmargin1, options.lmargin2, options.rmargin].map((size) => cssSize(size ?? 0));
  const style = wrap ? wrapStyle(wrap) : {};
  if (justify) style.textAlign = justify;
  if (spacing1 != null) style.paddingTop = cssSize(spacing1);
  if (spacing3 != null) style.paddingBottom = cssSize(spacing3);
  if (options.lmargin2) style.paddingLeft = later;
  if (options.rmargin) style.paddingRight = right;
  if (first !== later) style.textIndent = `calc(${first} - ${later})`;

  const layers: string[] = [];
  const margin = (color: Color, place: string): number => layers.push(`${solid(cssColor(color))} ${place} no-repeat`);
  if (lmarginColor) {
    const firstRow = "var(--tk-first-row,1lh)";
    margin(lmarginColor, `0 0/${first} ${firstRow}`);
    margin(lmarginColor, `0 100%/${later} calc(100% - ${firstRow})`);
  }
  if (rmarginColor) margin(rmarginColor, `100% 0/${right} 100%`);
  if (fill) layers.push(fill);
  if (layers.length) style.background = layers.join();
  return style;
}
