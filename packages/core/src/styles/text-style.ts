import { cssColor } from "../options/colors.js";
import { cssLength } from "../options/distances.js";
import type { CssFont } from "../options/fonts.js";
import type { Look } from "./look.js";
import { cssSize, type Declarations, type OpenSides, reliefShadow, solid, stippled } from "./paint.js";

function fontStyle(font: Readonly<CssFont>): Declarations {
  const style: Declarations = {};
  if (font.family) style.fontFamily = font.family;
  if (font.size) style.fontSize = font.size;
  if (font.weight) style.fontWeight = font.weight;
  if (font.style) style.fontStyle = font.style;
  if (font.variant) style.fontVariant = font.variant;
  if (font.stretch) style.fontStretch = font.stretch;
  if (font.size) style.lineHeight = font.lineHeight ?? "var(--tk-leading,normal)";
  return style;
}

export function borderShadow({ options }: Look, open?: OpenSides): string {
  const color = options.background ? cssColor(options.background) : "var(--tk-background,#ccc)";
  return reliefShadow(options.relief ?? "flat", cssSize(options.borderWidth ?? 0), color, open);
}

/** The CSS of a stretch of text. `fill` is its background, which is "" where the line paints it. */
export function textStyle({ options, font, selected }: Look, fill: string): Declarations {
  const style = font ? fontStyle(font) : {};
  const foreground = (selected && options.selectForeground) || options.foreground;
  if (foreground) style.color = cssColor(foreground);
  if (options.offset) style.verticalAlign = cssLength(options.offset);

  const layers: string[] = [];
  const underline = options.underline ?? font?.underline;
  const overstrike = options.overstrike ?? font?.overstrike;
  // CSS has one colour for all of an element's rules, so a second colour is painted as a layer.
  const twoColors = underline && overstrike && options.underlineFg !== options.overstrikeFg;
  if (underline || overstrike) {
    const color = underline ? options.underlineFg : options.overstrikeFg;
    style.textDecorationLine = !underline
      ? "line-through"
      : overstrike && !twoColors
        ? "underline line-through"
        : "underline";
    if (color) style.textDecorationColor = cssColor(color);
  }
  if (twoColors) layers.push(`${solid(cssColor(options.overstrikeFg ?? "currentColor"))} 0 54%/100% 1px no-repeat`);
  if (options.fgStipple) {
    layers.push(`${stippled("currentColor", options.fgStipple)} text`);
    style.WebkitTextFillColor = "transparent";
  }
  if (fill) layers.push(fill);
  if (layers.length) style.background = layers.join();
  return style;
}
