import type { TagInfo } from "../api/internals.js";
import type { TagOptions } from "../api/options.js";
import { cssColor } from "../options/colors.js";
import { type CssFont, cssFont } from "../options/fonts.js";
import { solid, stippled } from "./paint.js";

/** What a set of tags adds up to. Equal sets share one object. */
export interface Look {
  readonly id: number;
  /** Each option from the highest tag that sets it. `font` and `className` combine instead. */
  readonly options: Readonly<TagOptions>;
  readonly font: Readonly<CssFont> | null;
  readonly className: string;
  readonly selected: boolean;
  /** The CSS background, or "" for none. The selection lies over any tag's. */
  readonly fill: string;
  /** Equal for looks whose borders join up, and "" without a border. */
  readonly border: string;
}

/** Configuring a tag replaces its options object, so a step keyed by that object is never stale. */
const steps = new WeakMap<Look, readonly [plain: WeakMap<object, Look>, selected: WeakMap<object, Look>]>();
const PLAIN: Look = { id: 0, options: {}, font: null, className: "", selected: false, fill: "", border: "" };
let lastId = 0;

function fillOf({ background, bgStipple, selectBackground }: TagOptions, selected: boolean): string {
  const color = background && cssColor(background);
  const under = color && bgStipple ? stippled(color, bgStipple) : (color ?? "");
  if (!selected) return under;
  const over = selectBackground ? `var(--tk-blurred,${cssColor(selectBackground)})` : "var(--tk-selected)";
  return under ? `${solid(over)},${under}` : over;
}

/** The selection's colours give way only to a tag's own selection colours, whatever the priority. */
function asSelection({ background, foreground, ...rest }: TagOptions, below: TagOptions): TagOptions {
  return {
    ...(rest.borderWidth ? { relief: "raised" } : {}),
    ...rest,
    selectBackground: below.selectBackground ?? rest.selectBackground ?? background,
    selectForeground: below.selectForeground ?? rest.selectForeground ?? foreground,
  };
}

function addTag(below: Look, tag: TagInfo): Look {
  const isSelection = tag.name === "sel";
  const selected = below.selected || isSelection;
  const options = { ...below.options, ...(isSelection ? asSelection(tag.options, below.options) : tag.options) };
  const own = tag.options.font ? cssFont(tag.options.font) : null;
  const { relief, borderWidth, background } = options;
  return {
    id: ++lastId,
    options,
    font: own?.whole ? own : own ? { ...below.font, ...own, whole: !!below.font?.whole } : below.font,
    className: [below.className, tag.options.className, isSelection && "tktext-selected"].filter(Boolean).join(" "),
    selected,
    fill: fillOf(options, selected),
    border: relief && relief !== "flat" && borderWidth ? [relief, borderWidth, background].join() : "",
  };
}

/** `tags` run from the lowest priority to the highest. */
export function lookOf(tags: readonly TagInfo[]): Look {
  let look = PLAIN;
  for (const tag of tags) {
    let known = steps.get(look);
    if (!known) steps.set(look, (known = [new WeakMap(), new WeakMap()]));
    const byOptions = known[tag.name === "sel" ? 1 : 0];
    let next = byOptions.get(tag.options);
    if (!next) byOptions.set(tag.options, (next = addTag(look, tag)));
    look = next;
  }
  return look;
}

const LAYOUT_OPTION = /^(font|className|elide|wrap|justify|offset|tabs|tabStyle|spacing\d|[lr]margin\d?)$/;

/** Whether text with these options can take other room than plain text does. */
export function affectsLayout(options: Readonly<TagOptions>): boolean {
  for (const name in options) if (LAYOUT_OPTION.test(name)) return true;
  return false;
}
