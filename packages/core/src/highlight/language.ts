import { refuse } from "../api/errors.js";
import type { Color } from "../api/options.js";
import { COLOR, parseColor } from "../options/colors.js";
import { isRecord } from "../values/records.js";
import { WORD } from "./rules.js";
import type { HighlightRule } from "./types.js";

const NUMBER = "(?:0[xXbBoO][\\da-fA-F_]+|\\d[\\d_]*(?:\\.\\d[\\d_]*)?(?:[eE][+-]?\\d+)?)";

function sectionOf(value: unknown, path: string): Record<string, unknown> {
  return isRecord(value) ? value : refuse("language", value, "a mapping", path);
}

function tagOf(name: string, section: unknown, path: string = name): Pick<HighlightRule, "tag" | "style"> {
  const { colour, color = colour } = sectionOf(section, path);
  const hint = color === null ? '. In YAML, a colour that starts with "#" needs quotes' : "";
  if (!parseColor(color)) refuse("language", color, COLOR + hint, `${path}.color`);
  return { tag: `syntax:${name}`, style: { foreground: color as Color } };
}

/** YAML reads `True`, `NULL` and the like as values, and forgets how they were spelt. */
function spellings(word: unknown, path: string): string[] {
  if (typeof word === "number" || (typeof word === "string" && word)) return [`${word}`];
  if (typeof word !== "boolean" && word !== null) refuse("language", word, "a word", `entry in ${path}`);
  const lower = `${word}`;
  return [lower, lower[0].toUpperCase() + lower.slice(1), lower.toUpperCase()];
}

export function languageRules({ categories, numbers, strings, comments }: Record<string, unknown>): HighlightRule[] {
  const rules: HighlightRule[] = [];
  if (comments != null) {
    const { begin = "#", end } = sectionOf(comments, "comments") as { begin?: string; end?: string };
    rules.push({ ...tagOf("comments", comments), begin, end });
  }
  if (strings != null) {
    for (const quote of ['"""', "'''", '"', "'"]) {
      rules.push({ ...tagOf("strings", strings), begin: quote, end: quote, escape: "\\", multiline: quote.length > 1 });
    }
  }
  for (const [name, category] of Object.entries(sectionOf(categories ?? {}, "categories"))) {
    const path = `categories.${name}`;
    const matches = sectionOf(category, path).matches ?? [];
    if (!Array.isArray(matches)) refuse("language", matches, "a list of words", `${path}.matches`);
    rules.push({
      ...tagOf(name, category, path),
      keywords: matches.flatMap((word) => spellings(word, `${path}.matches`)),
    });
  }
  if (numbers != null) {
    rules.push({ ...tagOf("numbers", numbers), pattern: `(?=\\d)(?<!${WORD})${NUMBER}(?!${WORD})` });
  }
  return rules;
}
