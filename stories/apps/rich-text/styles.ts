import type { TagOptions, TextWidget } from "tktext";
import { type TagState, useTag } from "tktext/react";

const MONO = "ui-monospace, Menlo, Consolas, monospace";

export const HIGHLIGHTS = {
  "highlight yellow": { background: "light-dark(#fdeea3, #544510)" },
  "highlight green": { background: "light-dark(#c9f0d2, #17482b)" },
  "highlight blue": { background: "light-dark(#d2e6ff, #1b3c68)" },
  "highlight red": { background: "light-dark(#ffd6d2, #632422)" },
  "highlight black": { background: "light-dark(#1c2128, #000)", foreground: "#fff" },
};

export const COLOURS = {
  "text grey": { foreground: "light-dark(#5d6672, #a3adba)" },
  "text red": { foreground: "light-dark(#bb2a25, #ff958c)" },
  "text green": { foreground: "light-dark(#17703a, #72d994)" },
  "text blue": { foreground: "light-dark(#1259c3, #86bbff)" },
  "text white": { foreground: "#fff" },
};

/**
 * Every style is a tag, from the lowest priority to the highest. A font given as an object sets only
 * its own fields, so they combine. An `.rte` file holds only names, so these are the ones it uses.
 */
const STYLES = {
  bold: { font: { weight: "bold" } },
  italic: { font: { slant: "italic" } },
  underline: { underline: true },
  code: { font: { family: MONO, size: 16 }, background: "#8590a22b" },
  "small size": { font: { size: 14 } },
  "larger size": { font: { size: 24 } },
  "largest size": { font: { size: 38 } },
  superscript: { font: { size: 12 }, offset: 6 },
  ...HIGHLIGHTS,
  ...COLOURS,
  "align center": { justify: "center" },
  "align right": { justify: "right" },
} satisfies Record<string, TagOptions>;

export type StyleName = keyof typeof STYLES;

/** `undo` makes styling an edit: it can be undone, and makes the file dirty. */
export function defineStyles(text: TextWidget): void {
  for (const [name, options] of Object.entries(STYLES)) text.tag.configure(name, { ...options, undo: true });
}

/** With `extend`, typing at the end of styled text goes on in that style. */
export function useStyle(text: TextWidget, name: StyleName): TagState {
  return useTag(text, name, { extend: true });
}

/** Styles that exclude each other, such as sizes. */
export interface StyleGroup<Name> {
  active: Name | undefined;
  /** Without a name, goes back to the plain style. */
  choose: (name?: Name) => void;
}

/** `names` must be the same at every render, since each takes a hook. */
export function useStyleGroup<Name extends StyleName>(text: TextWidget, names: readonly Name[]): StyleGroup<Name> {
  // eslint-disable-next-line react-hooks/rules-of-hooks -- The list is constant.
  const tags = names.map((name) => useStyle(text, name));
  return {
    active: names.find((_, i) => tags[i].active),
    choose: (name) => text.batch(() => tags.forEach((tag, i) => (names[i] === name ? tag.add() : tag.remove()))),
  };
}
