import fc from "fast-check";
import { createText, TextError } from "tktext";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { runs } from "../../support/fuzz.js";
import { pretendSystem } from "./keyboard.js";

beforeEach(() => pretendSystem("Linux x86_64"));
afterEach(() => vi.unstubAllGlobals());

/** Which of the bound sequences run for the generated ones. */
function fired(bound: string[], ...generated: string[]) {
  const text = createText("abc");
  const log: string[] = [];
  for (const sequence of bound) text.bind(sequence, () => void log.push(sequence));
  for (const sequence of generated) text.eventGenerate(sequence);
  return log;
}

describe("the syntax", () => {
  test.each([
    ["a", "<KeyPress-a>"],
    ["<a>", "<Key-a>"],
    ["<Control x>", "<Control-Key-x>"],
    ["<1>", "<ButtonPress-1>"],
    ["<Key-1>", "1"],
    ["<6>", "6"],
    ["<Control-slash>", "<Control-/>"],
    ["<Key-less>", "<less>"],
    ["<asciitilde>", "~"],
    ["<minus>", "-"],
    ["<Page_Up>", "<Prior>"],
    ["<ISO_Left_Tab>", "<Shift-Tab>"],
    ["<Button1-Motion>", "<B1-Motion>"],
    ["<M-x>", "<Command-x>"],
    ["<Mod1-x>", "<Option-x>"],
    ["<Mod-s>", "<Control-s>"],
    ["<Mod-Shift-z>", "<Control-Z>"],
    ["<Control-M>", "<Shift-Control-m>"],
    ["<Any-Enter>", "<Enter>"],
    ["<Key-ż>", "ż"],
    ["😀", "<Key-😀>"],
  ])("%s and %s are one sequence", (a, b) => {
    expect(fired([a], b)).toEqual([a]);
    expect(fired([b], a)).toEqual([b]);
  });

  test("Mod is Command on a Mac", () => {
    pretendSystem("MacIntel");
    expect(fired(["<Mod-s>"], "<Control-s>")).toEqual([]);
    expect(fired(["<Mod-s>", "<Mod2-e>"], "<Command-s>", "<Option-e>")).toEqual(["<Mod-s>", "<Mod2-e>"]);
  });

  test.each([
    ...["", " ", "<", "<>", "<<>>", "<Control>", "<Control-->", "<Ctrl-s>", "<Key-a-b>", "<Button-6>", "<Button-a>"],
    ...[
      "<Motion-1>",
      "<<a>>b",
      "<a",
      "<Retrun>",
      "<constructor>",
      "<__proto__-a>",
      "<Expose>",
      "\ud83d",
      "x".repeat(17),
    ],
    ...["Mod-b", "Ctrl+S", undefined, null, 1, {}],
  ])("%j is refused", (sequence) => {
    const text = createText("abc");
    expect(() => text.bind(sequence as string, () => {})).toThrow(TextError);
    expect(() => text.eventGenerate(sequence as string)).toThrow(/bad sequence .*: expected/);
    expect(text.value).toBe("abc");
  });

  test("a bad handler, or an event that no character can have, is refused and defines no tag", () => {
    const text = createText("abc");
    expect(() => text.bind("a", "b" as never)).toThrow(/bad handler "b"/);
    expect(() => text.tag.bind("t", "a", undefined as never)).toThrow(TextError);
    expect(() => text.tag.bind("t", "<FocusIn>", () => {})).toThrow(/<FocusIn>/);
    expect(text.tag.names()).toEqual(["sel"]);
  });

  test("any input is refused, or binds a handler that generating it runs", () => {
    const parts = "< > << >> - Control Shift Mod Double B1 Key Button KeyRelease Motion 1 6 a Return __proto__".split(
      " ",
    );
    const part = fc.oneof(
      { arbitrary: fc.constantFrom(" ", ...parts), weight: 9 },
      fc.string({ unit: "binary", maxLength: 2 }),
    );
    const pattern = fc.array(part, { maxLength: 4 }).map((words) => `<${words.join("-")}>`);
    const sequence = fc.array(fc.oneof(part, pattern), { maxLength: 5 }).map((pieces) => pieces.join(""));
    let accepted = 0;
    const property = fc.property(sequence, (source) => {
      const text = createText("one two\nthree", { keymap: source.length % 2 ? "tk" : "platform" });
      const handler = vi.fn();
      try {
        text.bind(source, handler);
      } catch (error) {
        expect(error).toBeInstanceOf(TextError);
        return;
      }
      accepted++;
      text.eventGenerate(source);
      expect(handler).toHaveBeenCalled();
    });
    fc.assert(property, runs(2000));
    expect(accepted).toBeGreaterThan(0);
  });
});

describe("the most specific match", () => {
  test.each([
    [["<Key-a>", "<Key>"], "a", "<Key-a>"],
    [["<Key-a>", "<Key>"], "b", "<Key>"],
    [["<Key-a>", "<Control-Key>"], "<Control-a>", "<Key-a>"],
    [["<Control-a>", "<Key-a>"], "<Control-Alt-a>", "<Control-a>"],
    [["<Control-a>", "<Alt-a>"], "<Control-Alt-a>", "<Alt-a>"],
    [["<Double-1>", "<1>"], "<Triple-1>", "<Double-1>"],
    [["<Double-1>", "<Shift-1>"], "<Double-Shift-1>", "<Double-1>"],
    [["<Double-1>", "<1>"], "<1>", "<1>"],
    [["<B1-Motion>", "<Motion>"], "<B1-Motion>", "<B1-Motion>"],
    [["<Control-v>", "<<Paste>>"], "<Control-v>", "<Control-v>"],
    [["<<Undo>>", "<Key>"], "<Control-z>", "<<Undo>>"],
    [["<<Undo>>", "<<Redo>>"], "<Control-Shift-z>", "<<Redo>>"],
  ])("among %j for %s is %s", (bound, generated, wanted) => {
    expect(fired(bound, generated)).toEqual([wanted]);
  });

  test("a sequence of several events needs them in turn, and outranks its last", () => {
    const bound = ["<Control-x><Control-s>", "<Control-s>"];
    expect(fired(bound, "<Control-x>", "<Control-s>")).toEqual([bound[0]]);
    expect(fired(bound, "<Control-x>", "q", "<Control-s>")).toEqual([bound[1]]);
    expect(fired(bound, "<Control-x>", "<1>", "<Control-s>")).toEqual([bound[1]]);
  });

  test("releases, modifier keys and motion do not interrupt a sequence", () => {
    const between = ["<KeyRelease-x>", "<Control_L>", ...Array<string>(500).fill("<Motion>")];
    expect(fired(["xy"], "x", ...between, "y", "<KeyRelease-y>")).toEqual(["xy"]);
  });

  test.each(["<KeyRelease>", "<Shift_L>", "<MouseWheel>", "<Motion>"])("a sequence can repeat %s", (event) => {
    for (const times of [2, 16]) {
      const bound = [event.repeat(times)];
      expect(fired(bound, event.repeat(times - 1))).toEqual([]);
      expect(fired(bound, event.repeat(times), event)).toEqual([bound[0], bound[0]]);
    }
  });
});
