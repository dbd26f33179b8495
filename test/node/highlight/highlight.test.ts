import fc from "fast-check";
import { createText, createTokenizer, highlight, type TextWidget, type Tokenizer } from "tktext";
import { afterEach, expect, test, vi } from "vitest";
import { runs } from "../../support/fuzz.js";
import { RULES, tagged } from "./support.js";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function counting(syntax: Parameters<typeof createTokenizer>[0] = RULES) {
  const inner = createTokenizer(syntax);
  const read: string[] = [];
  const tokenizer: Tokenizer = { ...inner, tokenize: (line, state) => (read.push(line), inner.tokenize(line, state)) };
  return { read, tokenizer };
}

/** Its state is a new object for each line, and it tags by depth, so that a bracket affects all that follows. */
const BRACKETS: Tokenizer<{ depth: number }> = {
  start: { depth: 0 },
  tokenize(line, { depth }) {
    const tokens = [...line.matchAll(/[/*]|\w+/g)].map(({ 0: word, index }) => {
      depth += word === "/" ? 1 : word === "*" && depth ? -1 : 0;
      return { from: index, to: index + word.length, tag: `depth${depth % 3}` };
    });
    return { tokens, state: { depth } };
  },
};

/** The tag of each character, straight from the tokenizer. */
function fromScratch(value: string, tokenizer: Tokenizer) {
  let state = tokenizer.start;
  return value.split("\n").flatMap((line) => {
    const result = tokenizer.tokenize(line, state);
    const tags = Array<string>(line.length + 1).fill("");
    for (const { from, to, tag } of result.tokens) tags.fill(tag, from, to);
    state = result.state;
    return tags;
  });
}

function tagsByCharacter(text: TextWidget) {
  const tags = Array<string>(text.offset("end")).fill("");
  for (const tag of text.tag.names()) {
    for (const [from, to] of text.tag.ranges(tag))
      for (let at = text.offset(from); at < text.offset(to); at++) tags[at] += tag;
  }
  return tags;
}

test.each([
  ["rules", createTokenizer(RULES)],
  ["a tokenizer", BRACKETS],
])("after any edits, the tags of %s are those of a reading from scratch", async (_, tokenizer: Tokenizer) => {
  const words = fc.array(fc.constantFrom("/*", "*/", '"', "\\", "#", "\n", "\n", "if", " ", "12", "😀"), {
    maxLength: 5,
  });
  const step = fc.record({
    kind: fc.constantFrom(
      "replace",
      "replace",
      "replace",
      "peer",
      "cut",
      "undo",
      "redo",
      "all",
      "rollback",
      "untag",
      "load",
    ),
    place: fc.nat(1000),
    length: fc.nat(6),
    insert: words.map((list) => list.join("")),
    then: fc.constantFrom("nothing", "microtask", "microtask", "flush"),
  });
  const sample = 'if 1\n"s" /* a\n\nb */ x\n';
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 25, size: "max" }), async (steps) => {
      const text = createText(sample.repeat(200));
      const peer = text.peer.create();
      const highlighter = highlight(text, tokenizer);
      const check = () => {
        highlighter.flush();
        expect(tagsByCharacter(text).join()).toBe(fromScratch(text.value, tokenizer).join());
      };
      for (const { kind, place, length, insert, then } of steps) {
        const from = { offset: Math.floor((place / 1000) * text.offset("end")) };
        const to = { offset: from.offset + length * (kind === "cut" ? 300 : 1) };
        text.mark.set("insert", from);
        if (kind === "undo" || kind === "redo") text.edit[kind]();
        else if (kind === "all") text.replaceAll("x", `${insert}x`);
        else if (kind === "load") text.load(insert + sample.repeat(length * 30));
        else if (kind === "untag") text.tag.delete(...text.tag.names(from));
        else if (kind === "rollback") {
          const edits = () => {
            text.replace(from, to, insert);
            highlighter.flush();
            throw new Error("taken back");
          };
          expect(() => text.batch(edits)).toThrow("taken back");
        } else (kind === "peer" ? peer : text).replace(from, to, insert);
        if (then === "microtask") await Promise.resolve();
        if (then === "flush") check();
      }
      check();
      highlighter.stop();
    }),
    runs(40),
  );
});

test("an edit rereads only the lines whose state changed", async () => {
  const text = createText("if a\n".repeat(5000) + "*/\n" + "if b\n".repeat(5000));
  const { read, tokenizer } = counting();
  const highlighter = highlight(text, tokenizer);
  await highlighter.done();
  read.length = 0;
  text.insert("4000.4", " 1");
  await highlighter.done();
  expect(read.splice(0)).toEqual(["if a 1"]);
  text.insert("4999.0", "/*");
  await highlighter.done();
  expect(read).toEqual(["/*if a", "if a", "*/"]);
});

test("states that are plain data are compared by content", () => {
  const text = createText("a\n".repeat(1000));
  const { read, tokenizer } = counting(BRACKETS);
  const highlighter = highlight(text, tokenizer);
  highlighter.flush();
  read.length = 0;
  text.insert("1.0", "b");
  highlighter.flush();
  expect(read).toEqual(["ba"]);
});

test("an edit far into an unread text is coloured at once by a guess, which is corrected later", async () => {
  const text = createText(`/*\n${"if a\n".repeat(50_000)}`);
  const { read, tokenizer } = counting();
  const highlighter = highlight(text, tokenizer);
  text.mark.set("insert", "40000.4");
  text.insert("insert", " 1");
  await Promise.resolve();
  expect(text.tag.names("40000.0")).toEqual(["keyword"]);
  expect(read.length).toBeLessThan(2000);
  await highlighter.done();
  expect([text.tag.names("40000.0"), text.tag.ranges("keyword")]).toEqual([["comment"], []]);
});

test("only the start of a very long line is read, and the next line is not misled", () => {
  const text = createText(`if /*${" if".repeat(3_000_000)} */\nelse`);
  const { read, tokenizer } = counting();
  highlight(text, tokenizer).flush();
  expect(read.map((line) => line.length)).toEqual([10_000, 4]);
  expect(tagged(text, "keyword")).toEqual(["if", "else"]);
});

test("the user's tags win and stay, and the history and the modified flag do not notice", () => {
  const text = createText("if 1");
  text.tag.add("mine", "1.0", "1.4");
  text.tag.add("sel", "1.1", "1.3");
  const highlighter = highlight(text, RULES);
  expect(text.tag.names("1.1")).toEqual(["keyword", "sel", "mine"]);
  expect([text.edit.modified(), text.edit.canUndo()]).toEqual([false, false]);
  for (const letter of " else") {
    text.insert("end", letter);
    highlighter.flush();
  }
  text.edit.undo();
  highlighter.flush();
  expect([text.value, text.edit.modified(), text.edit.canRedo()]).toEqual(["if 1", false, true]);
  expect([tagged(text, "mine"), tagged(text, "sel")]).toEqual([["if 1"], ["f "]]);
});

test("stopping leaves no tag behind, even through undo, and only empties a tag that the app defined", async () => {
  const text = createText("if 1 # c\n".repeat(2000));
  text.tag.configure("number", { foreground: "red" });
  const highlighter = highlight(text, RULES);
  text.delete("1.0", "1.2");
  const done = highlighter.done();
  highlighter.stop();
  await done;
  text.edit.undo();
  await Promise.resolve();
  expect(text.tag.names().toSorted()).toEqual(["number", "sel"]);
  expect([text.tag.ranges("number"), text.tag.cget("number", "foreground")]).toEqual([[], "red"]);
});

test("a highlighter ends with its widget, and takes its tags from the peers", async () => {
  const text = createText("if\n".repeat(2000));
  const highlighter = highlight(text, RULES);
  const peer = text.peer.create();
  text.destroy();
  await highlighter.done();
  expect(peer.tag.names()).toEqual(["sel"]);
});

test("an idle highlighter has no timer", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const text = createText("if\n".repeat(2000));
  highlight(text, RULES);
  expect(vi.getTimerCount()).toBe(1);
  vi.runAllTimers();
  text.insert("1.2", " ");
  await Promise.resolve();
  expect([vi.getTimerCount(), text.tag.ranges("keyword").length]).toEqual([0, 2000]);
});

test("a tokenizer that throws is reported once, and the other lines get their tags", () => {
  const reportError = vi.fn();
  vi.stubGlobal("reportError", reportError);
  const text = createText("ok\nthrow\nnonsense\nok");
  const tokenize = (line: string) => {
    if (line === "throw") throw new Error("broken");
    return { tokens: [{ from: 0, to: line === "ok" ? 2 : NaN, tag: "word" }], state: null };
  };
  highlight(text, { start: null, tokenize }).flush();
  expect(reportError.mock.calls).toEqual([[new Error("broken")]]);
  expect(tagged(text, "word")).toEqual(["ok", "ok"]);
});

test("tokens may come in any order, overlap, or reach outside their line or into an emoji", () => {
  const text = createText("ab😀cd\nnext");
  const ranges = [
    [5, 99],
    [-5, 1],
    [0, 3],
    [9, 12],
  ];
  const tokenize = (line: string) => ({
    tokens: line === "next" ? [] : ranges.map(([from, to]) => ({ from, to, tag: "t" })),
    state: 0,
  });
  highlight(text, { start: 0, tokenize });
  expect(tagged(text, "t")).toEqual(["ab", "d\n"]);
});

test("a tag listener that edits the text leaves no stale colour", () => {
  const text = createText("if 1 # c");
  const off = text.on("tag", () => {
    if (!tagged(text, "keyword").length) return;
    off();
    text.insert("1.0", "else\n");
  });
  highlight(text, RULES).flush();
  expect(tagsByCharacter(text)).toEqual(fromScratch("else\nif 1 # c", createTokenizer(RULES)));
});
