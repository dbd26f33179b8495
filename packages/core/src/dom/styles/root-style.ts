import { internalsOf } from "../../api/internals.js";
import type { Color, Distance } from "../../api/options.js";
import type { TextWidget } from "../../api/widget.js";
import { cssColor } from "../../options/colors.js";
import { cssCursor } from "../../options/cursors.js";
import { cssFont } from "../../options/fonts.js";
import { wrapStyle } from "../../styles/line-style.js";
import { cssSize, type Declarations, reliefShadow } from "../../styles/paint.js";

/** Layout rounds down, which would wrap the last character of a full row. */
const WIDTH_SLACK = "0.2px";

type Value = string | number | false | null | undefined;

const color = (value?: Color | null): Value => value && cssColor(value);
const size = (value?: Distance | null): Value => value != null && cssSize(value);

/** The widget's options as the variables that the style sheet reads. Options that are not set give none. */
export function rootStyle(text: TextWidget): Declarations {
  const { options } = internalsOf(text);
  const { width, height, borderWidth, highlightThickness, insertBorderWidth } = options;
  const font = options.font ? cssFont(options.font) : undefined;
  const wrap = options.wrap && wrapStyle(options.wrap);
  const background = color(options.background);
  const rules = [font?.underline && "underline", font?.overstrike && "line-through"];
  const variables: Record<string, Value> = {
    family: font?.family,
    size: font?.size,
    weight: font?.weight,
    slant: font?.style,
    variant: font?.variant,
    stretch: font?.stretch,
    rules: rules.filter(Boolean).join(" "),
    // A whole font is spaced by its own metrics, as in Tk.
    leading: font?.whole && (font.lineHeight ?? "var(--tktext-line-height,normal)"),
    background,
    // The theme's text colour may not show on a background of the user's own, so take black or white.
    foreground: color(options.foreground) || (background && `lch(from ${background} calc((50 - l)*1e4) 0 0/1)`),
    selection: color(options.selectBackground),
    "selection-inactive": color(options.inactiveSelectBackground),
    cursor: color(options.insertBackground),
    "cursor-width": size(options.insertWidth),
    "cursor-relief": insertBorderWidth && reliefShadow("raised", cssSize(insertBorderWidth), "var(--tk-cursor)"),
    ring: size(highlightThickness ?? (borderWidth == null ? null : 0)),
    "ring-on": color(options.highlightColor),
    "ring-off": color(options.highlightBackground),
    outline: highlightThickness != null && "none",
    radius: (borderWidth ?? highlightThickness) != null && "0",
    inset: size(borderWidth),
    relief: borderWidth && reliefShadow(options.relief ?? "sunken", cssSize(borderWidth), "var(--tk-background)"),
    "pad-x": size(options.padX),
    "pad-y": size(options.padY),
    above: size(options.spacing1),
    below: size(options.spacing3),
    "white-space": wrap?.whiteSpace,
    "line-break": wrap?.lineBreak,
    tab: options.tabSize,
    pointer: options.cursor && cssCursor(options.cursor),
    fit: width && "fit-content",
    width: width && `calc(${width}ch + 2*var(--tk-pad-x) + ${WIDTH_SLACK})`,
    height: height === "auto" ? height : height && `calc(${height}*(1lh + var(--tk-above) + var(--tk-below)))`,
  };
  return Object.fromEntries(
    Object.entries(variables).flatMap(([name, value]) => (value ? [[`--tk-${name}`, `${value}`]] : [])),
  );
}
