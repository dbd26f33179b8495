import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { after, pictureOf, pretendSystem, widgetOf } from "./keyboard.js";

beforeEach(() => pretendSystem("Linux x86_64"));
afterEach(() => vi.unstubAllGlobals());

describe('keymap "tk"', () => {
  test.each([
    ["a[b|]c", "<Left>", "a|bc"],
    ["a|bc", "<Control-f><Control-F>", "ab[c|]"],
    ["|😀b", "<Right>", "😀|b"],
    ["a|", "<Shift-Right>", "a|"],
    ["|aa, bb\n\ncc", "<Control-Right><Meta-f>", "aa, bb|\n\ncc"],
    ["aa, bb\n\n|cc", "<Control-Shift-Left>", "aa, [|bb\n\n]cc"],
    ["aa bb|", "<Alt-b>", "aa |bb"],
    ["hel|lo\nab\nworld", "<Down><Control-n>", "hello\nab\nwor|ld"],
    ["hel|lo\nab", "<Up><Down>", "hello\n|ab"],
    ["hello\n|ab", "<Down>", "hello\nab|"],
    ["|a\nb\n\n\n  c\nd\n\ne", "<Control-Down>", "a\nb\n\n\n  |c\nd\n\ne"],
    ["a\n|\nc\n\nd", "<Control-Down>", "a\n\nc\n\n|d"],
    ["\n ab|", "<Control-Up>", "\n |ab"],
    ["a|b", "<Control-slash>xy", "xy|"],
    ["a\n\n  c\nd\n\n|e", "<Control-Up>", "a\n\n  |c\nd\n\ne"],
    ["a\n\n  |c", "<Control-Shift-Up>", "[|a\n\n  ]c"],
    ["ab|c\nd", "<Control-a>", "|abc\nd"],
    ["a|bc\nd", "<Shift-End>", "a[bc|]\nd"],
    ["a\nb|", "<Shift-Meta-less>", "|a\nb"],
    ["|a\nb", "<Meta-greater>", "a\nb|"],
    ["a|bcd", "<Control-space><Right><Right><Control-Shift-space>", "a[bc|]d"],
    ["a|b", "<Control-slash><Control-backslash>", "a|b"],
    ["[a]b|", "x", "[a]bx|"],
    ["[a]b|c", "<BackSpace>", "[a]|c"],
    ["[a|b]c", "<Delete>", "|c"],
    ["[a|]bc", "<Control-d>", "[a|]c"],
    ["ab|", "<Control-h>", "a|"],
    ["a|a bb", "<Meta-d><Meta-d>", "a|"],
    ["aa bb cc|", "<Meta-BackSpace><Meta-Delete>", "aa |"],
    ["a|b\nc", "<Control-k>", "a|\nc"],
    ["a|\nc", "<Control-k>", "a|c"],
    ["a|b", "<Control-o>", "a|\nb"],
    ["a|😀c", "<Control-t>", "😀a|c"],
    ["ab|\nc", "<Control-t>", "ba|\nc"],
    ["|ab", "<Control-t>", "|ab"],
    ["|", "<Tab><Control-i><Shift-Tab><Return><Escape><Control-q>", "\t\t\n|"],
    ["[ab|]c", "<Control-w><End><Control-y>", "cab|"],
    ["[ab|]c", "<Meta-w><Control-v>", "[ab]ab|c"],
    ["[ab]c|", "<Insert>", "[ab]cab|"],
    ["|", "a<space>b<Return>c<Control-z>", "a b\n|"],
    ["|", "a<space>b<Control-z><Control-Z>", "a b|"],
  ])("in %j, %s gives %j", (picture, keys, wanted) => {
    const sorted = (shown: string) => shown.replace("]|", "|]").replace("|[", "[|");
    expect(sorted(after(picture, keys, { keymap: "tk" }))).toBe(sorted(wanted));
  });

  test("Control-slash selects the final newline too, and leaves the cursor", () => {
    const text = widgetOf("a|b", { keymap: "tk" });
    text.eventGenerate("<Control-slash>");
    expect([text.tag.ranges("sel"), text.index("insert")]).toEqual([[["1.0", "2.0"]], "1.1"]);
  });

  test("Next moves by the height less two lines", () => {
    const text = widgetOf(`a|${"b\n".repeat(50)}`, { keymap: "tk", height: 10 });
    text.eventGenerate("<Next><Next><Prior>");
    expect(text.index("insert")).toBe("9.1");
  });
});

describe('keymap "platform"', () => {
  test.each([
    ["Linux x86_64", "a[bc|]d", "<Left>", "a|bcd"],
    ["Linux x86_64", "|ab cd", "<Control-a>", "[ab cd|]"],
    ["Linux x86_64", "[a]b|", "x", "x|b"],
    ["Linux x86_64", "ab|", "<Alt-Left><Meta-Left><Control-b><Control-k>", "ab|"],
    ["Linux x86_64", "ab cd|", "<Control-Shift-BackSpace>", "|"],
    ["Linux x86_64", "[ab|]c", "<Shift-Delete><End><Shift-Insert>", "cab|"],
    ["Win32", "|ab  cd", "<Control-Right>", "ab  |cd"],
    ["Win32", "|ab, cd", "<Control-Right><Control-Shift-Right>", "ab[, |]cd"],
    ["Win32", "|ab\ncd", "<Control-Right>", "ab|\ncd"],
    ["Win32", "|ab cd", "<Control-Delete>", "|cd"],
    ["Win32", "|", "a<Alt-BackSpace><Control-y>", "a|"],
    ["MacIntel", "|ab cd", "<Option-Right>", "ab| cd"],
    ["MacIntel", "ab\nc|d", "<Command-Shift-Right>", "ab\nc[d|]"],
    ["MacIntel", "ab\nc|d", "<Command-Up>", "|ab\ncd"],
    ["MacIntel", "ab\nc|d", "<Option-Up><Option-Up>", "|ab\ncd"],
    ["MacIntel", "ab\nc|d", "<Home><End><Prior>", "ab\nc|d"],
    ["MacIntel", "ab\nc|d", "<Control-a><Control-k>", "ab\n|"],
    ["MacIntel", "ab cd|", "<Option-BackSpace>", "ab |"],
    ["MacIntel", "ab cd|", "<Command-BackSpace><Command-z>", "ab cd|"],
    ["MacIntel", "a|b", "<Command-a>", "[ab|]"],
  ] as const)("on %s, in %j, %s gives %j", (system, picture, keys, wanted) => {
    pretendSystem(system);
    expect(after(picture, keys)).toBe(wanted);
  });

  test.each([
    ["|", "one<space>two<space>th", ["one two |", "one |", "|"]],
    ["|", "ab<Left>c", ["a|b", "|"]],
    ["x|abc", "<Delete><Delete>", ["x|abc"]],
    ["one two|", "<BackSpace>".repeat(6), ["one|", "one two|"]],
    ["|", "ab<BackSpace>c", ["a|", "ab|", "|"]],
  ])("in %j after %s, each undo puts the cursor back: %j", (picture, keys, wanted) => {
    const text = widgetOf(picture);
    text.eventGenerate(keys);
    const seen: string[] = [];
    while (text.edit.canUndo()) {
      text.eventGenerate("<<Undo>>");
      seen.push(pictureOf(text));
    }
    expect(seen).toEqual(wanted);
  });

  test("typing does not join an edit that the program made meanwhile", () => {
    const text = widgetOf("|");
    text.eventGenerate("a");
    text.insert("1.0", ">");
    text.eventGenerate("b");
    text.edit.undo();
    expect(text.value).toBe(">a");
  });
});
