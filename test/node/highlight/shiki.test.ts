import { createCssVariablesTheme, createHighlighterCore } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import { createText, highlight } from "tktext";
import { shikiTokenizer } from "tktext/shiki";
import { expect, test } from "vitest";

const shiki = await createHighlighterCore({
  engine: createJavaScriptRegexEngine(),
  langs: [import("shiki/langs/python.mjs"), import("shiki/langs/markdown.mjs")],
  themes: [import("shiki/themes/github-light.mjs"), import("shiki/themes/nord.mjs"), createCssVariablesTheme()],
});

const CODE = 'def greet(name):\n    """Says\n    hello 😀"""\n    return f"Hi {name}" * 2  # twice';

function shikisColours(code: string, theme: string) {
  const lines = shiki.codeToTokensBase(code, { lang: "python", theme, tokenizeTimeLimit: 0 });
  return lines.flatMap((line) =>
    line.flatMap(({ content, color }) => Array<string>(content.length).fill(color!.toLowerCase())),
  );
}

function coloursOf(text, { colors }): string[] {
  const tagAt = (offset) => text.tag.names({ offset })[0];
  return text.value
    .split("")
    .flatMap((character, offset) =>
      character === "\n" ? [] : [tagAt(offset) ? text.tag.cget(tagAt(offset), "foreground") : colors.foreground],
    );
}

test.each(["github-light", "nord", "css-variables"])(
  "each character has Shiki's own colour in %s, also after an edit",
  (theme) => {
    const text = createText(CODE);
    const tokenizer = shikiTokenizer(shiki, { lang: "py", theme });
    const highlighter = highlight(text, tokenizer);
    expect(coloursOf(text, tokenizer)).toEqual(shikisColours(CODE, theme));
    shiki.setTheme("nord");
    text.delete("2.4", "2.7");
    highlighter.flush();
    expect(coloursOf(text, tokenizer)).toEqual(shikisColours(text.value, theme));
  },
);

test("two themes give colours that follow the colour scheme", () => {
  const text = createText(CODE);
  const tokenizer = shikiTokenizer(shiki, { lang: "python", theme: { light: "github-light", dark: "nord" } });
  highlight(text, tokenizer);
  const dark = shikisColours(CODE, "nord");
  expect(coloursOf(text, tokenizer)).toEqual(
    shikisColours(CODE, "github-light").map((light, at) => `light-dark(${light},${dark[at]})`),
  );
  expect(tokenizer.colors.background).toBe("light-dark(#fff,#2e3440ff)");
});

test("a theme's bold and italic become fonts", () => {
  const text = createText("**bold** *slanted*");
  highlight(text, shikiTokenizer(shiki, { lang: "markdown", theme: "github-light" }));
  expect(["1.3", "1.12"].map((at) => text.tag.cget(text.tag.names(at)[0], "font"))).toEqual([
    { weight: "bold" },
    { slant: "italic" },
  ]);
});

test("an edit rereads one line", () => {
  const text = createText(`${CODE}\n`.repeat(50));
  const tokenizer = shikiTokenizer(shiki, { lang: "python", theme: "nord" });
  let reads = 0;
  const highlighter = highlight(text, {
    ...tokenizer,
    tokenize: (line, state) => (reads++, tokenizer.tokenize(line, state)),
  });
  highlighter.flush();
  reads = 0;
  text.insert("2.8", "x");
  highlighter.flush();
  expect(reads).toBe(1);
});

test("the same arguments give the same tokenizer, plain text needs no grammar, and what is not loaded is refused", () => {
  const plain = shikiTokenizer(shiki, { lang: "text", theme: "nord" });
  expect(shikiTokenizer(shiki, { lang: "text", theme: "nord" })).toBe(plain);
  expect(plain.tokenize("def", plain.start).tokens).toEqual([]);
  expect(() => shikiTokenizer(shiki, { lang: "cobol", theme: "nord" })).toThrow('bad lang "cobol"');
  expect(() => shikiTokenizer(shiki, { lang: "py", theme: "dracula" })).toThrow('bad theme "dracula"');
});
