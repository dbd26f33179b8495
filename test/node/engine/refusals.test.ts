import fc from "fast-check";
import { createText, TextError, type TextWidget } from "tktext";
import { expect, test } from "vitest";
import { runs } from "../../support/fuzz.js";
import { checkWidget } from "./invariants.js";
import { listen, refusalOf, stateOf } from "./support.js";

function sample() {
  const text = createText("one two\n😀 three");
  text.tag.configure("t", { elide: true });
  text.tag.add("t", "1.1", "1.5");
  text.mark.set("m", "2.2");
  text.image.create("1.2", { image: "dot" });
  return text;
}

/** Every command, as its path and its function. */
function commandsOf(text: TextWidget) {
  const members = Object.entries(text).flatMap(([name, member]) =>
    typeof member === "object"
      ? Object.entries(member).map(([sub, command]) => [`${name}.${sub}`, command])
      : [[name, member]],
  );
  return new Map(
    members.filter(([, member]) => typeof member === "function") as [string, (...values: unknown[]) => unknown][],
  );
}

const GOOD_RANGE = ["1.0", "1.1"];

test.each<[command: string, values: unknown[], code: string, named: string]>([
  ["index", [12.3], "bad-index", "12.3"],
  ["index", [undefined], "bad-index", "undefined"],
  ["index", [{ offset: NaN }], "bad-index", "offset"],
  ["index", [{ line: 1.5, char: 0 }], "bad-index", "1.5"],
  ["index", ["sel.first"], "bad-index", "sel.first"],
  ["index", ["constructor"], "bad-index", "constructor"],
  ["compare", ["1.0", "=", "1.0"], "bad-operator", '"="'],
  ["count", ["1.0", "1.0", "words"], "bad-unit", "words"],
  ["get", ["1.0", "end", { displaychars: true }], "bad-option", "displaychars"],
  ["dump", ["1.0", "end", ["tags"]], "bad-kind", "tags"],
  ["insert", ["1.0", undefined], "bad-text", "undefined"],
  ["insert", ["1.0", [{ text: "good", tags: ["new"] }, { text: 7 }]], "bad-text", "7"],
  ["insert", ["1.0", "x", "bold"], "bad-tag", "bold"],
  ["insert", ["1.0", "x", ["new", null]], "bad-tag", "null"],
  ["delete", [[GOOD_RANGE, ["1.2", "nowhere"]]], "bad-index", "nowhere"],
  ["delete", [["1.0", "1.2"]], "bad-range", "1.0"],
  ["replace", ["1.3", "1.1", "x"], "bad-range", "1.3"],
  ["replace", ["1.0", "1.3", null], "bad-text", "null"],
  ["setValue", [42], "bad-text", "42"],
  ["load", [null], "bad-text", "null"],
  ["batch", ["edits"], "bad-callback", "edits"],
  ["configure", [{ wrap: "none", state: "off" }], "bad-option", "off"],
  ["configure", [{ wrap: "none", startLine: 2, endLine: 1 }], "bad-option", "startLine 2"],
  ["cget", ["toString"], "bad-option", "toString"],
  ["on", ["changed", () => {}], "bad-event", "changed"],
  ["on", ["change", null], "bad-listener", "null"],
  ["yviewMoveTo", [NaN], "bad-number", "NaN"],
  ["yviewScroll", [1, "lines"], "bad-unit", "lines"],
  ["tag.add", ["new", [GOOD_RANGE, ["1.2", 3]]], "bad-index", "3"],
  ["tag.delete", ["t", 5], "bad-tag", "5"],
  ["tag.configure", ["new", { elide: true, relief: "wavy" }], "bad-option", "wavy"],
  ["tag.raise", ["sel", "missing"], "bad-tag", "missing"],
  ["mark.set", ["new", "nowhere"], "bad-index", "nowhere"],
  ["mark.unset", ["m", undefined], "bad-mark", "undefined"],
  ["mark.gravity", ["m", "up"], "bad-gravity", "up"],
  ["edit.modified", [0], "bad-flag", "0"],
  ["image.create", ["1.0", {}], "bad-option", "image"],
  ["window.configure", ["dot", {}], "bad-index", "dot"],
  ["peer.create", [{ startLine: 2, endLine: 1 }], "bad-option", "startLine"],
])("%s%j is refused, and changes nothing", (command, values, code, named) => {
  const text = sample();
  const before = stateOf(text);
  const heard = listen(text, "change", "tag", "mark", "configure", "modified");
  const error = refusalOf(() => commandsOf(text).get(command)!(...values));
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(named)]);
  expect(error.message).toContain("expected");
  expect([stateOf(text), heard, text.peer.list()]).toEqual([before, [], []]);
});

test("assigning to value is refused, with the command to use", () => {
  const text = createText("a");
  expect(refusalOf(() => Object.assign(text, { value: "b" })).message).toMatch(/"b".*setValue/);
  expect(text.value).toBe("a");
});

test("text beyond the limit is refused without being read", () => {
  const text = createText("a");
  const huge = "x".repeat(500_000_000);
  expect(refusalOf(() => text.insert("end", huge)).message).toContain("at most 500000000");
  expect(refusalOf(() => createText(`${huge}x`)).code).toBe("bad-size");
  expect(text.value).toBe("a");
});

test("a destroyed widget refuses every command, but keeps its value and can be destroyed again", () => {
  const text = sample();
  const heard = listen(text, "destroy");
  const unsubscribe = text.on("change", () => {});
  const unbind = text.bind("<Key>", () => {});
  text.destroy();
  const commands = commandsOf(text);
  commands.delete("destroy");
  expect(commands.size).toBeGreaterThan(60);
  for (const [name, command] of commands) expect(refusalOf(() => command("1.0")).code, name).toBe("destroyed");
  for (const harmless of [text.destroy, unsubscribe, unbind]) harmless();
  expect([text.value, heard.length]).toEqual(["one two\n😀 three", 1]);
});

test.each(["__proto__", "constructor", "toString", "a b", "a.b", "a-1", "x +y", "1.0x", ""])(
  "%j is an ordinary name",
  (name) => {
    const text = createText("abcdef");
    text.tag.add(name, "1.1", "1.3");
    text.mark.set(name, "1.4");
    expect([`${name}.first`, `${name}.last +1c`, name, `${name}-1c`].map((index) => text.index(index))).toEqual([
      "1.1",
      "1.4",
      "1.4",
      "1.3",
    ]);
    text.mark.unset(name);
    const image = text.image.create("1.2", { image: "dot", name });
    expect([text.index(`${image} + 1 chars`), text.tag.names("1.1")]).toEqual(["1.3", [name]]);
  },
);

test("any arguments to any command give a result, or a TextError and no change", () => {
  const names = [...commandsOf(sample()).keys()].filter((name) => name !== "destroy");
  const likely = fc.constantFrom("1.0", "1.3", "end", "t", "m", "dot", "sel", "<Key-a>", "left", [], {}, [GOOD_RANGE]);
  const odd = fc.anything({
    withBigInt: true,
    withSparseArray: true,
    withNullPrototype: true,
    withSet: true,
    maxKeys: 2,
  });
  const values = fc.array(fc.oneof({ arbitrary: likely, weight: 2 }, odd, fc.constant(Symbol("odd"))), {
    maxLength: 4,
  });
  const property = fc.property(fc.constantFrom(...names), values, (name, given) => {
    const text = sample();
    const before = JSON.stringify(stateOf(text));
    try {
      commandsOf(text).get(name)!(...given);
    } catch (error) {
      if (!(error instanceof TextError)) throw error;
      expect(JSON.stringify(stateOf(text))).toBe(before);
    }
    checkWidget(text);
  });
  fc.assert(property, runs(1500));
});

test("any string is an index in the text, or a TextError", () => {
  const text = sample();
  const words = (list: string) => fc.constantFrom(...list.split("|"));
  const base = words("1.3|2.end|-4.-4|99999999999999999999.1|1.99999999999999999999|end|m|t.last|dot|@3,-4|insert|");
  const modifier = fc.tuple(
    words(" |+1| -3|+ -0|-99999999999999999999| + 7 "),
    words("| d |any|display "),
    words("c|i|l|lines|wordstart|wordend|lineend"),
  );
  const piece = fc.oneof(
    { arbitrary: modifier.map((parts) => parts.join("")), weight: 9 },
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  let resolved = 0;
  const property = fc.property(base, fc.array(piece, { maxLength: 3 }), (first, rest) => {
    let index;
    try {
      index = text.index(first + rest.join(""));
    } catch (error) {
      if (error instanceof TextError) return;
      throw error;
    }
    resolved++;
    expect(index).toMatch(/^(1\.[0-8]|2\.[02-8]|3\.0)$/);
  });
  fc.assert(property, runs(3000));
  expect(resolved).toBeGreaterThan(0);
});

test.each([" ", "+", " +1c", "9", "a ", " display", "1.", "@"])("100,000 of %j in an index do not hang it", (piece) => {
  const text = sample();
  for (const base of ["", "1.0", "m", "m +"]) {
    expect(refusalOf(() => text.index(`${base}${piece.repeat(100_000)}!`)).code).toBe("bad-index");
  }
});
