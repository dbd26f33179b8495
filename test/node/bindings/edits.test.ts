import fc from "fast-check";
import { createText } from "tktext";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { internalsOf } from "../../../packages/core/src/api/internals.js";
import { runs } from "../../support/fuzz.js";
import { pictureOf, pretendSystem, widgetOf } from "./keyboard.js";

beforeEach(() => pretendSystem("Linux x86_64"));
afterEach(() => vi.unstubAllGlobals());

const MOTIONS =
  "PrevChar NextChar PrevWord NextWord PrevLine NextLine PrevPara NextPara PrevPage NextPage LineStart LineEnd".split(
    " ",
  );
const EDITS = (
  "DeletePrevChar DeleteNextChar DeletePrevWord DeleteNextWord DeleteToLineStart DeleteToLineEnd DeleteToParaEnd " +
  "InsertNewline InsertTab OpenLine Transpose Clear Cut Paste InsertSelection"
).split(" ");
const asEvents = (names: string[]) => names.map((name) => `<<${name}>>`);
const EVERYTHING = [
  ...asEvents([...MOTIONS, ...MOTIONS.map((name) => `Select${name}`), ...EDITS, "SelectAll"]),
  "x",
  "😀",
  "<Double-1>",
  "<Triple-1>",
];

function tagged(picture: string, options: object, from: string, to: string) {
  const text = widgetOf(picture);
  text.tag.configure("t", options);
  text.tag.add("t", from, to);
  return text;
}

test('a user\'s edit has the origin "user"', () => {
  const text = widgetOf("[a|]b");
  const origins: string[] = [];
  text.on("change", ({ origin }) => origins.push(origin));
  text.eventGenerate("x<Delete><Control-z>");
  expect(origins).toEqual(["user", "user", "undo"]);
});

test.each(["readonly", "disabled"] as const)(
  "in state %s the user selects and copies, and changes nothing",
  (state) => {
    const text = widgetOf("|one two");
    text.eventGenerate("a");
    text.configure({ state });
    for (const sequence of ["<<SelectNextWord>>", ...asEvents([...EDITS, "Undo", "Copy"]), "x"])
      text.eventGenerate(sequence);
    expect(pictureOf(text)).toBe("a[one|] two");
    const other = createText();
    other.eventGenerate("<<Paste>>");
    expect(other.value).toBe("one");
  },
);

describe("a readOnly prompt", () => {
  test.each([
    [">>> |a", ["<BackSpace>", "<Control-BackSpace>"], ">>> |a"],
    [">>> |", ["a", "b", "<BackSpace>"], ">>> a|"],
    ["|>>> a", ["<Delete>"], "|>>> a"],
    [">>|> a", ["x", "<Return>", "<<Paste>>"], ">>|> a"],
    ["[>>> |]a", ["<<Paste>>", "x", "<<Clear>>"], "[>>> |]a"],
    ["[>>> a|]", ["<<Paste>>"], ">>> P|"],
    [">>> |a", ["<<Transpose>>"], ">>> |a"],
  ])("in %j stays whole under %j", (picture, sequences, wanted) => {
    widgetOf("[P|]").eventGenerate("<<Copy>>");
    const text = tagged(picture, { readOnly: true }, "1.0", "1.4");
    for (const sequence of sequences) text.eventGenerate(sequence);
    expect(pictureOf(text)).toBe(wanted);
    expect(text.tag.ranges("t")).toEqual([["1.0", "1.4"]]);
  });

  test("is not deleted across", () => {
    const text = tagged("out\n>>> |", { readOnly: true }, "2.0", "2.4");
    text.configure({ keymap: "tk" });
    text.eventGenerate("<Meta-BackSpace>");
    expect(text.value).toBe("out\n>>> ");
  });

  test("does not spread to what replaces a field between two of its ranges", () => {
    const text = tagged("<[name|]>", { readOnly: true }, "1.0", "1.1");
    text.tag.add("t", "1.5");
    text.eventGenerate("ab");
    expect(pictureOf(text)).toBe("<ab|>");
  });
});

test.each([
  ["|aHHb", "<Right>", "aHH|b"],
  ["aHH|b", "<Left>", "|aHHb"],
  ["aHH|b", "<BackSpace>", "HH|b"],
  ["a|HHb", "<Delete>", "a|HH"],
  ["|aHHb c", "<Control-Right>", "aHHb| c"],
  ["[aHHb|] c", "<BackSpace>", "| c"],
])("with HH elided in %j, %s gives %j", (picture, keys, wanted) => {
  const text = tagged(picture, { elide: true }, "1.1", "1.3");
  text.eventGenerate(keys);
  expect(pictureOf(text)).toBe(wanted);
});

test("undo tags travel with copied text, past embedded items, and other tags do not", () => {
  const source = createText("plain bold");
  source.tag.configure("bold", { undo: true });
  source.tag.add("bold", "1.6", "1.10");
  source.tag.add("keyword", "1.0", "1.5");
  source.image.create("1.2", { image: "dot.png" });
  source.eventGenerate("<Control-a><Control-c>");
  const target = widgetOf("(|)");
  target.eventGenerate("<<Paste>>");
  expect([target.value, target.tag.ranges("bold"), target.tag.ranges("keyword")]).toEqual([
    "(plain bold)",
    [["1.7", "1.11"]],
    [],
  ]);
  target.edit.undo();
  expect([target.value, target.edit.canUndo()]).toEqual(["()", false]);
});

test("a peer's commands stay within its lines", () => {
  const text = createText("one\ntwo\nthree\nfour");
  const peer = text.peer.create({ startLine: 2, endLine: 4 });
  peer.eventGenerate("<Control-Home><BackSpace><Up><Control-Left>a<Control-End><Delete><Down><Control-Right>b");
  expect(text.value).toBe("one\natwo\nthreeb\nfour");
});

test("no commands split a surrogate pair or touch locked text, and undo takes them all back", () => {
  const value = "a😀 👨‍👩‍👧e\u0301\n\nLOCKED 🇫🇷🇩🇪 b😀\n😀 hidden 😀";
  const property = fc.property(
    fc.array(fc.constantFrom(...EVERYTHING), { maxLength: 40, size: "max" }),
    fc.boolean(),
    (sequences, tk) => {
      const text = createText(value, { keymap: tk ? "tk" : "platform" });
      text.tag.configure("lock", { readOnly: true });
      text.tag.add("lock", "3.0", "3.6");
      text.tag.configure("hide", { elide: true });
      text.tag.add("hide", "4.2", "4.9");
      for (const sequence of sequences) {
        text.mark.set("current", "insert");
        text.eventGenerate(sequence);
        expect(text.value).not.toMatch(/\p{Cs}/u);
        expect(text.get("lock.first", "lock.last")).toBe("LOCKED");
      }
      while (text.edit.undo());
      expect(text.value).toBe(value);
    },
  );
  fc.assert(property, runs(200));
});

test.each(["tk", "platform"] as const)("under keymap %s no motion reads much of a huge line", (keymap) => {
  const text = createText("x".repeat(2_000_000), { keymap });
  const slice = vi.spyOn(internalsOf(text).store, "slice");
  for (const sequence of [...asEvents([...MOTIONS, "DeletePrevWord", "Transpose"]), "x", "<Double-1>"]) {
    for (const mark of ["insert", "current"]) text.mark.set(mark, "1.1000000");
    text.eventGenerate(sequence);
  }
  expect(Math.max(...slice.mock.calls.map(([from, to]) => to - from))).toBeLessThan(100_000);
  expect(slice).toHaveBeenCalled();
});
