import { refuse } from "../api/errors.js";
import type { TagOptions } from "../api/options.js";
import { escapeText } from "../search/pattern/characters.js";
import { checkFields, isRecord } from "../values/records.js";
import { checkStyle } from "./painter.js";
import type { Token, Tokenizer } from "./types.js";

/** A letter, mark, digit or underscore of any script. */
export const WORD = "[\\p{L}\\p{M}\\p{N}_]";

/** The state outside every stretch. Any other is the number of the rule whose stretch is open. */
const OUTSIDE = -1;

interface Matcher {
  readonly tag: string | undefined;
  readonly begin: RegExp;
  readonly stretch?: {
    readonly end: RegExp | undefined;
    readonly escape: string | undefined;
    readonly multiline: boolean;
  };
}

function searchable(pattern: RegExp): RegExp {
  return new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
}

function delimiter(value: unknown, subject: string): RegExp {
  if (value instanceof RegExp) return searchable(value);
  if (typeof value !== "string" || !value) refuse("rule", value, "a string or a regular expression", subject);
  return new RegExp(escapeText(value), "g");
}

function patternOf(source: unknown): RegExp {
  if (typeof source !== "string") return delimiter(source, "pattern");
  let reason = "";
  for (const flags of ["gu", "g"]) {
    try {
      return new RegExp(source, flags);
    } catch (error) {
      reason = (error as Error).message;
    }
  }
  return refuse("rule", source, `a regular expression (${reason})`, "pattern");
}

/** A keyword such as `#include` or `c++` needs a word's edge only where it has a letter. */
function keywordsOf(words: unknown, noCase: boolean): RegExp {
  if (!Array.isArray(words) || !words.every((word) => typeof word === "string" && word)) {
    refuse("rule", words, "a list of words", "keywords");
  }
  const isWord = new RegExp(`^${WORD}`, "u");
  const longestFirst = (words as string[]).toSorted((a, b) => b.length - a.length);
  const anyOf = (list: string[]): string => list.map(escapeText).join("|") || "[]";
  const letterFirst = anyOf(longestFirst.filter((word) => isWord.test(word)));
  const signFirst = anyOf(longestFirst.filter((word) => !isWord.test(word)));
  const keyword = `(?=${letterFirst})(?<!${WORD})(?:${letterFirst})|${signFirst}`;
  const outsideWord = `(?!${WORD})|(?<!${WORD})`;
  return new RegExp(`(?:${keyword})(?:${outsideWord})`, noCase ? "giu" : "gu");
}

function matcherOf(rule: unknown, styles: Record<string, TagOptions>): Matcher {
  const expected = "an object with a tag, and one of keywords, pattern and begin";
  if (!isRecord(rule)) refuse("rule", rule, expected);
  const { tag, style, keywords, noCase, pattern, begin, end, escape, multiline, ...unknown } = rule;
  if ([keywords, pattern, begin].filter((kind) => kind !== undefined).length !== 1) refuse("rule", rule, expected);
  for (const name of Object.keys(unknown)) {
    refuse("rule", name, "tag, style, keywords, noCase, pattern, begin, end, escape or multiline", "rule field");
  }
  if (escape !== undefined && (typeof escape !== "string" || !escape)) refuse("rule", escape, "a string", "escape");
  checkFields({ noCase, multiline }, "rule field", { noCase: "a boolean", multiline: "a boolean" });
  if (tag !== undefined || style !== undefined) {
    const checked = checkStyle(tag, style ?? {});
    styles[tag as string] = { ...styles[tag as string], ...checked };
  }
  const name = tag as string | undefined;
  if (keywords !== undefined) return { tag: name, begin: keywordsOf(keywords, !!noCase) };
  if (pattern !== undefined) return { tag: name, begin: patternOf(pattern) };
  const closes = end !== undefined;
  const stretch = { end: closes ? delimiter(end, "end") : undefined, escape, multiline: closes && multiline !== false };
  return { tag: name, begin: delimiter(begin, "begin"), stretch };
}

function execAt(pattern: RegExp, line: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(line);
}

/** The next match that holds a character. */
function nextMatch(pattern: RegExp, line: string, at: number): RegExpExecArray | null {
  let match = execAt(pattern, line, at);
  while (match && !match[0])
    match = execAt(pattern, line, match.index + (line.codePointAt(match.index)! > 0xffff ? 2 : 1));
  return match;
}

/** Where a stretch that is open at `at` ends. Past the line's length, it goes on in the next line. */
function stretchEnd({ end, escape, multiline }: NonNullable<Matcher["stretch"]>, line: string, at: number): number {
  let close = end && execAt(end, line, at);
  while (escape) {
    const escapeAt = line.indexOf(escape, at);
    if (escapeAt < 0 || (close && close.index < escapeAt)) break;
    // Where the quote is its own escape, as in SQL, only a doubled one escapes.
    if (close?.index === escapeAt && !line.startsWith(escape, escapeAt + escape.length)) break;
    at = escapeAt + escape.length + 1;
    if (at > line.length) return at;
    if (close && close.index < at) close = execAt(end!, line, at);
  }
  return close ? close.index + close[0].length : line.length + +multiline;
}

export function rulesTokenizer(rules: readonly unknown[]): Tokenizer<number> {
  const styles = Object.create(null) as Record<string, TagOptions>;
  const matchers = Array.from(rules, (rule) => matcherOf(rule, styles));

  function tokenize(line: string, state: number): { tokens: Token[]; state: number } {
    const tokens: Token[] = [];
    // Each rule's next match is kept until the search has passed its start.
    const upcoming: (RegExpExecArray | null | undefined)[] = [];
    let rule = state;
    let from = 0;
    let at = 0;
    for (;;) {
      if (rule !== OUTSIDE) {
        const { tag, stretch } = matchers[rule];
        if (stretch) at = stretchEnd(stretch, line, at);
        if (tag !== undefined) tokens.push({ from, to: at, tag });
        if (at > line.length) return { tokens, state: rule };
      }
      let first: RegExpExecArray | undefined;
      for (let index = 0; index < matchers.length; index++) {
        let match = upcoming[index];
        if (match === undefined || (match && match.index < at))
          match = upcoming[index] = nextMatch(matchers[index].begin, line, at);
        if (match && (!first || match.index < first.index)) [first, rule] = [match, index];
      }
      if (!first) return { tokens, state: OUTSIDE };
      from = first.index;
      at = from + first[0].length;
    }
  }

  return { start: OUTSIDE, tokenize, styles };
}
