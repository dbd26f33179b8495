import { createText, createTokenizer, highlight, type Syntax } from "tktext";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { RULES, tagged } from "./support.js";

function highlighted(value: string, syntax: Syntax = RULES) {
  const text = createText(value);
  highlight(text, syntax).flush();
  return text;
}

test("keywords are whole words in any script", () => {
  const text = highlighted("if iffy éif if_ if\u0301 (else) для длякого 𝐀if");
  expect(text.tag.ranges("keyword")).toEqual([
    ["1.0", "1.2"],
    ["1.21", "1.25"],
    ["1.27", "1.30"],
  ]);
});

test("a keyword may hold punctuation, the longest wins, and case can be ignored", () => {
  const text = highlighted("#include c++x C c. a.b", [
    { tag: "k", keywords: ["c", "c++", "#include", "a.c"], noCase: true },
  ]);
  expect(tagged(text, "k")).toEqual(["#include", "c++", "C", "c"]);
});

test("the first match wins, so nothing starts inside a string or a comment", () => {
  const text = highlighted('"a # if \\" b" if # "c\n/* "\n\nif */ 12');
  expect(tagged(text, "string")).toEqual(['"a # if \\" b"']);
  expect(tagged(text, "comment")).toEqual(['# "c', '/* "\n\nif */']);
  expect([tagged(text, "keyword"), tagged(text, "number")]).toEqual([["if"], ["12"]]);
});

test("a one-line stretch ends with its line, unless the newline is escaped", () => {
  expect(tagged(highlighted('"open\nif "a\\\nb\\\\" if'), "string")).toEqual(['"open', '"a\\\nb\\\\"']);
});

test("a quote can be its own escape", () => {
  const text = highlighted("'it''s' x '' y", [{ tag: "s", begin: "'", end: "'", escape: "'" }]);
  expect(tagged(text, "s")).toEqual(["'it''s'", "''"]);
});

test("empty matches are passed over, and a rule without a tag only skips", () => {
  const text = highlighted("😀aa xa a", [{ pattern: "x." }, { tag: "a", pattern: /a*/uy }]);
  expect(text.tag.ranges("a")).toEqual([
    ["1.2", "1.4"],
    ["1.8", "1.9"],
  ]);
});

test("a language is read from YAML", () => {
  const language = parse(`
    categories:
      keywords: { color: orange, matches: [for, in] }
      __proto__: { color: red4, matches: [True, None] }
    numbers: { color: purple }
    strings: { color: "#e1218b" }
    comments: { color: gray50 }`);
  const text = highlighted(`for x1 in 1.5e3, 0xff, True, 'for 2' # don't\n"""a\nNone"""`, language);
  const colours = text.tag
    .names()
    .filter((tag) => tag !== "sel")
    .map((tag) => [text.tag.cget(tag, "foreground"), tagged(text, tag)]);
  expect(Object.fromEntries(colours)).toEqual({
    orange: ["for", "in"],
    red4: ["True"],
    purple: ["1.5e3", "0xff"],
    "#e1218b": ["'for 2'", '"""a\nNone"""'],
    gray50: ["# don't"],
  });
});

test.each<[unknown, string]>([
  ["python", 'bad syntax "python"'],
  [[{ tag: "a" }], "one of keywords, pattern and begin"],
  [[{ tag: "a", pattern: "(" }], 'bad pattern "("'],
  [[{ tag: "a", keywords: "if" }], 'bad keywords "if"'],
  [[{ tag: "a", begin: "" }], 'bad begin ""'],
  [[{ tag: "a", begin: "x", ends: "y" }], 'bad rule field "ends"'],
  [[{ tag: "sel", pattern: "a" }], 'bad tag "sel"'],
  [[{ tag: "a", pattern: "a", style: { foreground: "redd" } }], 'bad foreground "redd"'],
  [{ categories: { k: { color: "redd", matches: [] } } }, 'bad categories.k.color "redd"'],
  [{ categories: { k: { color: "red", matches: "if" } } }, 'bad categories.k.matches "if"'],
  [parse("strings:\n  color: #e1218b"), "needs quotes"],
])("%j is refused with the cause", (syntax, cause) => {
  expect(() => createTokenizer(syntax as never)).toThrow(cause);
});
