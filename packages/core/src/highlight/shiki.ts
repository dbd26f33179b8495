import type { HighlighterCore } from "shiki/core";
import { refuse } from "../api/errors.js";
import type { TagOptions } from "../api/options.js";
import { parseColor } from "../options/colors.js";
import type { Token, Tokenizer } from "./types.js";

/** The part of a Shiki highlighter that is used. A full one and a fine-grained one both have it. */
export type Shiki = Pick<
  HighlighterCore,
  "getLanguage" | "getLoadedLanguages" | "getLoadedThemes" | "getTheme" | "setTheme"
>;

/** A language and a theme that the highlighter has loaded. */
export interface ShikiOptions {
  /** The language's name or alias. `"text"` gives no tags. */
  lang: string;
  /** One theme, or two that follow the view's light or dark scheme with no further work. */
  theme: string | { light: string; dark: string };
}

/** A tokenizer, and its theme's own colours. */
export interface ShikiTokenizer extends Tokenizer {
  /** Widget options. Text in the theme's plain colour gets no tag, so set these to match the theme. */
  readonly colors: { readonly foreground: string; readonly background: string };
}

type Stack = Parameters<ReturnType<Shiki["getLanguage"]>["tokenizeLine2"]>[1];

/** A line as one theme sees it: each token's start and packed style, and that theme's colours. */
interface Themed {
  readonly packed: Uint32Array;
  readonly colorOf: (id: number) => string;
  at: number;
}

/** TextMate grammars are slow, and some take time that grows faster than the line. */
const MAX_LINE_LENGTH = 2000;
const PLAIN_TEXT = /^(text|txt|plain|plaintext)$/;

// How vscode-textmate packs a token's style.
const FONT_SHIFT = 11;
const COLOR_SHIFT = 15;
const COLOR_MASK = 511;
const [ITALIC, BOLD, UNDERLINE, STRIKE] = [1, 2, 4, 8];

const known = new WeakMap<Shiki, Map<string, ShikiTokenizer>>();

function either(colors: readonly string[]): string {
  return colors.every((color) => color === colors[0]) ? colors[0] : `light-dark(${colors.join(",")})`;
}

function styleOf(foreground: string, fontStyle: number): TagOptions {
  const style: TagOptions = { foreground };
  if (fontStyle & (BOLD | ITALIC))
    style.font = { weight: fontStyle & BOLD ? "bold" : undefined, slant: fontStyle & ITALIC ? "italic" : undefined };
  if (fontStyle & UNDERLINE) style.underline = true;
  if (fontStyle & STRIKE) style.overstrike = true;
  return style;
}

function create(shiki: Shiki, lang: string, themes: readonly string[]): ShikiTokenizer {
  const grammar = PLAIN_TEXT.test(lang) ? undefined : shiki.getLanguage(lang);
  const styles = Object.create(null) as Record<string, TagOptions>;
  // A theme made of CSS variables has stand-in colours, and a table that says what they stand for.
  const resolvers = themes.map((theme) => {
    const { colorReplacements } = shiki.getTheme(theme);
    return (color: string): string => {
      const lower = color.toLowerCase();
      return parseColor(colorReplacements?.[lower] ?? (color.startsWith("#") ? lower : color)) ?? "currentcolor";
    };
  });
  const [foreground, background] = (["fg", "bg"] as const).map((part) =>
    either(themes.map((theme, index) => resolvers[index](shiki.getTheme(theme)[part]))),
  );

  const tags = new Map<number, string>();
  /** The tag for the tokens that the themes are at, or "" for plain text. The font is the first theme's. */
  function tagOf(lines: readonly Themed[]): string {
    const ids = lines.map(({ packed, at }) => (packed[at + 1] >>> COLOR_SHIFT) & COLOR_MASK);
    const fontStyle = (lines[0].packed[lines[0].at + 1] >>> FONT_SHIFT) & 15;
    const key = ids.reduce((sum, id) => sum * (COLOR_MASK + 1) + id, fontStyle);
    let tag = tags.get(key);
    if (tag === undefined) {
      const color = either(ids.map((id, index) => lines[index].colorOf(id)));
      tag = color === foreground && !fontStyle ? "" : `shiki:${color}:${fontStyle}`;
      if (tag) styles[tag] = styleOf(color, fontStyle);
      tags.set(key, tag);
    }
    return tag;
  }

  function tokenize(line: string, before: readonly Stack[]): { tokens: Token[]; state: readonly Stack[] } {
    if (!grammar) return { tokens: [], state: before };
    const state: Stack[] = [];
    const lines = themes.map((theme, index): Themed => {
      // The highlighter has one current theme, which anyone else may have changed.
      const { colorMap } = shiki.setTheme(theme);
      const { tokens, ruleStack } = grammar.tokenizeLine2(line, before[index]);
      state.push(ruleStack);
      return { packed: tokens, colorOf: (id) => resolvers[index](colorMap[id] ?? ""), at: 0 };
    });
    const tokens: Token[] = [];
    for (let from = 0; from < line.length;) {
      const to = Math.min(line.length, ...lines.map(({ packed, at }) => packed[at + 2] ?? line.length));
      const tag = tagOf(lines);
      if (tag) tokens.push({ from, to, tag });
      for (const themed of lines) if (themed.packed[themed.at + 2] === to) themed.at += 2;
      from = to;
    }
    return { tokens, state };
  }

  const tokenizer: Tokenizer<readonly Stack[]> = {
    start: themes.map(() => null),
    tokenize,
    equal: (a, b) => a.every((stack, index) => (stack && b[index] ? stack.equals(b[index]) : stack === b[index])),
    styles,
    maxLineLength: MAX_LINE_LENGTH,
  };
  return { ...tokenizer, colors: { foreground, background } };
}

/**
 * Makes a tokenizer from a Shiki highlighter, for `highlight` and `useHighlighter`. The same arguments
 * give the same tokenizer, so it can be called while rendering.
 */
export function shikiTokenizer(shiki: Shiki, options: ShikiOptions): ShikiTokenizer {
  if (typeof shiki?.getLanguage !== "function")
    refuse("syntax", shiki, "what Shiki's createHighlighter resolves to", "highlighter");
  const { lang, theme } = options ?? {};
  const themes = typeof theme === "string" ? [theme] : [theme?.light, theme?.dark];
  const check = (subject: string, name: string, loaded: string[]): void => {
    if (!loaded.includes(name)) refuse("syntax", name, `one that Shiki has loaded: ${loaded.join(", ")}`, subject);
  };
  if (!PLAIN_TEXT.test(lang)) check("lang", lang, shiki.getLoadedLanguages());
  for (const name of themes) check("theme", name, shiki.getLoadedThemes());

  const tokenizers = known.get(shiki) ?? new Map<string, ShikiTokenizer>();
  const key = JSON.stringify([lang, themes]);
  const tokenizer = tokenizers.get(key) ?? create(shiki, lang, themes);
  known.set(shiki, tokenizers.set(key, tokenizer));
  return tokenizer;
}
