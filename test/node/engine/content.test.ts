import { createText } from "tktext";
import { expect, test } from "vitest";
import { applyChanges, listen, refusalOf } from "./support.js";

const LINES = Array.from({ length: 5000 }, (_, i) => `this is line number ${i + 1} of a longer text`);

test("the first value is no edit", () => {
  const text = createText("a\r\nb\rc\n");
  expect([text.value, text.lineCount, text.index("insert"), text.index("current")]).toEqual([
    "a\nb\nc\n",
    4,
    "1.0",
    "1.0",
  ]);
  expect([text.edit.canUndo(), text.edit.modified()]).toEqual([false, false]);
});

test("insert and replace store a CR, and setValue does not", () => {
  const text = createText();
  text.insert("end", "a\r\nb");
  expect([text.value, text.lineCount]).toEqual(["a\r\nb", 2]);
  text.setValue("a\r\nc");
  expect(text.value).toBe("a\nc");
});

test("setValue edits each difference by itself, in one step, so that what lies between them stays", () => {
  const text = createText(LINES.join("\n"));
  text.mark.set("m", "2500.7");
  text.tag.add("t", "1200.2", "1200.9");
  const heard = listen(text, "change");
  const wanted = ["a new first line", ...LINES.with(2000, "changed").toSpliced(4000, 50)].join("\n");
  text.setValue(wanted);
  expect([text.value === wanted, text.index("m"), text.tag.ranges("t")]).toEqual([
    true,
    "2501.7",
    [["1201.2", "1201.9"]],
  ]);
  expect(heard).toMatchObject([["change", { origin: "api", changes: { length: 3 } }]]);
  text.edit.undo();
  expect([text.value === LINES.join("\n"), text.edit.canUndo()]).toEqual([true, false]);
});

test("setValue finds what two short texts have in common", () => {
  const text = createText("one two three");
  text.mark.set("m", "1.5");
  text.setValue("1 two 3");
  expect(text.index("m")).toBe("1.3");
});

test("value and get leave out embedded items but not a U+FFFC, and setValue keeps the items in unchanged text", () => {
  const text = createText("ab\uFFFC and cd");
  for (const index of ["1.9", "1.1", "1.0"]) text.image.create(index, { image: "dot" });
  expect([text.value, text.get("1.0", "1.5"), text.count("1.0", "1.5", "chars")]).toEqual([
    "ab\uFFFC and cd",
    "ab\uFFFC",
    3,
  ]);
  text.setValue("Ab\uFFFC and -");
  expect(text.dump("1.0", "end", ["image"]).map(({ index }) => index)).toEqual(["1.0", "1.2"]);
  text.setValue("");
  expect(text.image.names()).toEqual([]);
});

test("load starts afresh, and keeps only the definitions of tags that have options or bindings", () => {
  const text = createText("one\ntwo");
  const peer = text.peer.create({ startLine: 2 });
  text.tag.configure("styled", { underline: true });
  for (const name of ["styled", "bare", "sel"]) text.tag.add(name, "1.0", "end");
  text.mark.set("m", "2.1");
  text.image.create("1.0", { image: "dot" });
  let mirror = peer.value;
  peer.on("change", ({ changes }) => (mirror = applyChanges(mirror, changes)));
  text.load("new\r\ntext");
  expect(text.dump("1.0", "end").map(({ value, index }) => `${index} ${value}`)).toEqual([
    "1.0 insert",
    "1.0 current",
    "1.0 new\n",
    "2.0 text\n",
  ]);
  expect([text.tag.names(), text.edit.canUndo(), text.edit.modified()]).toEqual([["sel", "styled"], false, false]);
  expect([peer.value, mirror, peer.cget("startLine")]).toEqual(["new\ntext", "new\ntext", null]);
});

test("readonly stops no command, and disabled stops edits and undo, but not a new value", () => {
  const text = createText("a", { state: "readonly" });
  text.insert("end", "b");
  text.configure({ state: "disabled" });
  text.insert("end", "c");
  text.delete("1.0");
  text.replace("1.0", "1.1", "d");
  expect([text.edit.undo(), text.value]).toEqual([false, "ab"]);
  text.setValue("set");
  expect(text.value).toBe("set");
  text.load("loaded");
  expect(text.value).toBe("loaded");
});

test("delete merges ranges that overlap or share a start, in any order", () => {
  const text = createText("0123456789");
  text.delete([
    ["1.7", "1.8"],
    ["1.1", "1.2"],
    ["1.1", "1.4"],
    ["1.3", "1.5"],
    ["1.9", "1.6"],
  ]);
  expect(text.value).toBe("05689");
});

test("the forms of an index take precedence in the manual's order", () => {
  const text = createText("abcdef");
  text.image.create("1.5", { image: "dot", name: "t.first" });
  expect(text.index("t.first")).toBe("1.5");
  text.tag.add("t", "1.4");
  expect(text.index("t.first")).toBe("1.4");
  for (const name of ["t.first", "1.1", "end"]) text.mark.set(name, "1.3");
  expect(["t.first", "1.1", "end"].map((index) => text.index(index))).toEqual(["1.3", "1.1", "2.0"]);
});

test.each([
  ["1.1 wordstart", "1.0"],
  ["1.1 wordend", "1.5"],
  ["1.8 wordstart", "1.6"],
  ["1.6 wordend", "1.12"],
  ["3.0 wordstart", "3.0"],
  ["3.0 wordend", "3.2"],
  ["3.0 display wordend", "3.6"],
  ["3.5 display wordstart", "3.0"],
  ["3.2 + -9 lines", "1.2"],
])("%s is %s, in any script and around elided text", (index, wanted) => {
  const text = createText("слово हिन्दी\n\nab, cd e");
  text.tag.configure("hidden", { elide: true });
  text.tag.add("hidden", "3.2", "3.4");
  expect(text.index(index)).toBe(wanted);
});

test("next and previous step through marks in the order of dump, also at one index", () => {
  const text = createText("abc");
  text.peer.create();
  for (const [name, index] of Object.entries({ a: "1.1", b: "1.1", c: "1.1", d: "1.0", z: "end" }))
    text.mark.set(name, index);
  text.mark.gravity("c", "left");
  const dumped = text.dump("1.0", "end", ["mark"]).map(({ value }) => value);
  const walk = (step: (index: string) => string | null, from: string): string[] => {
    const name = step(from);
    return name ? [name, ...walk(step, name)] : [];
  };
  expect(dumped).toEqual(["insert", "current", "d", "c", "a", "b", "z"]);
  expect(walk(text.mark.next, "1.0")).toEqual(dumped);
  expect(walk(text.mark.previous, "z").reverse()).toEqual(dumped.slice(0, -1));
});

test("an item's name is unique, and stays when its options change", () => {
  const text = createText();
  const names = [
    text.image.create("end", { image: "a" }),
    text.window.create("end", { name: "a" }),
    text.window.create("end", {}),
  ];
  expect(names).toEqual(["a", "a#1", "window"]);
  text.image.configure("a", { image: "b", name: "c" });
  expect([text.image.names(), text.image.cget("a", "image"), text.image.cget("a", "align")]).toEqual([
    ["a"],
    "b",
    "center",
  ]);
  expect(refusalOf(() => text.image.cget("a#1", "align")).code).toBe("bad-index");
});
