import type { Appearance, EmbedOptions, ImageOptions, TagOptions, TextOptions } from "../api/options.js";
import type { WindowOptions } from "../api/widget.js";
import { isRecord } from "../values/records.js";
import { COLOR, parseColor } from "./colors.js";
import { CURSOR, parseCursor } from "./cursors.js";
import { DISTANCE, measure, parseLength } from "./distances.js";
import { FONT, parseFont } from "./fonts.js";

/** A test that is truthy for a good value, and the words for what it expects. */
export type Rule = readonly [test: (value: unknown) => unknown, expected: string];
type Rules<Options> = Record<keyof Options, Rule>;

export type OptionKind = "text" | "tag" | "image" | "window";

function oneOf(...words: string[]): Rule {
  return [(value) => words.includes(value as string), `one of "${words.join('", "')}"`];
}

function whole(least: number): Rule {
  return [(value) => Number.isSafeInteger(value) && (value as number) >= least, `a whole number from ${least}`];
}

function areTabStops(stops: unknown): boolean {
  let previous = measure(0);
  return (
    Array.isArray(stops) &&
    stops.every((stop: unknown) => {
      const { at, align = "left", ...unknown } = isRecord(stop) ? stop : { at: stop };
      const place = measure(at);
      // Stops in different units cannot be compared without a page.
      const rises = !place || place[0] > (place[1] === previous?.[1] ? previous[0] : 0);
      previous = place;
      const aligns = ["left", "right", "center", "numeric"].includes(align as string);
      return parseLength(at) && rises && aligns && !Object.keys(unknown).length;
    })
  );
}

function makeRules(): Record<OptionKind, Readonly<Record<string, Rule>>> {
  const color: Rule = [parseColor, COLOR];
  const distance: Rule = [parseLength, DISTANCE];
  const flag: Rule = [(value) => typeof value === "boolean", "true or false"];
  const string: Rule = [(value) => typeof value === "string", "a string"];
  const pixels: Rule = [(value) => Number.isFinite(value) && (value as number) >= 0, "a number of pixels"];
  const stipple = oneOf("gray12", "gray25", "gray50", "gray75");
  const count = whole(0);
  const positive = whole(1);
  const appearance: Rules<Appearance> = {
    font: [parseFont, FONT],
    foreground: color,
    background: color,
    selectForeground: color,
    selectBackground: color,
    borderWidth: distance,
    relief: oneOf("flat", "raised", "sunken", "groove", "ridge", "solid"),
    wrap: oneOf("none", "char", "word"),
    spacing1: distance,
    spacing2: distance,
    spacing3: distance,
    tabs: [areTabStops, 'a list of positive, rising stops such as ["2c", { at: "4c", align: "right" }]'],
    tabStyle: oneOf("tabular", "wordprocessor"),
  };
  const embed: Rules<EmbedOptions> = {
    name: string,
    align: oneOf("top", "center", "bottom", "baseline"),
    padX: distance,
    padY: distance,
  };
  return {
    text: {
      ...appearance,
      state: oneOf("normal", "readonly", "disabled"),
      undo: flag,
      autoSeparators: flag,
      maxUndo: [Number.isSafeInteger, "a whole number"],
      startLine: [Number.isSafeInteger, "a line number"],
      endLine: [Number.isSafeInteger, "a line number"],
      width: [count[0], `${count[1]}, in characters. For other units, use CSS`],
      height: [
        (value) => value === "auto" || positive[0](value),
        `${positive[1]}, in lines, or "auto". For other units, use CSS`,
      ],
      padX: distance,
      padY: distance,
      tabSize: positive,
      cursor: [parseCursor, CURSOR],
      takeFocus: flag,
      exportSelection: flag,
      highlightThickness: distance,
      highlightColor: color,
      highlightBackground: color,
      inactiveSelectBackground: color,
      selectBorderWidth: distance,
      blockCursor: flag,
      insertBackground: color,
      insertWidth: distance,
      insertBorderWidth: distance,
      insertOnTime: count,
      insertOffTime: count,
      insertUnfocussed: oneOf("none", "hollow", "solid"),
      keymap: oneOf("platform", "tk"),
      follow: flag,
    } satisfies Rules<TextOptions>,
    tag: {
      ...appearance,
      elide: flag,
      justify: oneOf("left", "right", "center"),
      offset: distance,
      lmargin1: distance,
      lmargin2: distance,
      rmargin: distance,
      lmarginColor: color,
      rmarginColor: color,
      underline: flag,
      underlineFg: color,
      overstrike: flag,
      overstrikeFg: color,
      bgStipple: stipple,
      fgStipple: stipple,
      className: string,
      readOnly: flag,
      local: flag,
      undo: flag,
    } satisfies Rules<TagOptions>,
    image: {
      ...embed,
      image: [(value) => typeof value === "string" && value, "a URL"],
      alt: string,
      width: pixels,
      height: pixels,
    } satisfies Rules<ImageOptions>,
    window: {
      ...embed,
      window: [() => true, ""],
      create: [(value) => typeof value === "function", "a function"],
      stretch: flag,
    } satisfies Rules<WindowOptions>,
  };
}

/** The rule of every option. */
export const RULES = /* @__PURE__ */ makeRules();
