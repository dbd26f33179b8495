import { createText, type TextEvents } from "tktext";
import { expect, test } from "vitest";
import { peerOf } from "./invariants.js";
import { applyChanges } from "./support.js";

test("undoing what was typed over everything brings back the text, a tag, an image and a mark", () => {
  const text = createText("first line\nsecond line");
  text.tag.add("bold", "1.2", "2.1");
  const image = text.image.create("2.5", { image: "dot.png" });
  text.mark.set("here", "2.3");
  text.eventGenerate("<<SelectAll>>");
  const before = text.dump("1.0", "end");
  text.eventGenerate("<Key-x>");
  expect([text.value, text.image.names(), text.tag.ranges("bold")]).toEqual(["x", [], []]);
  text.edit.undo();
  expect(text.dump("1.0", "end")).toEqual(before);
  expect([text.index("here"), text.index(image)]).toEqual(["2.3", "2.5"]);
});

test("typing, pasting, the API, a peer and undo each send one change, and together they give the value", () => {
  const text = createText("ab");
  const peer = text.peer.create();
  text.tag.add("sel", "1.0", "1.2");
  text.eventGenerate("<<Copy>>");
  text.tag.remove("sel", "1.0", "end");
  const events: TextEvents["change"][] = [];
  text.on("change", (event) => events.push(event));
  text.eventGenerate("<Key-x>");
  text.eventGenerate("<<Paste>>");
  text.insert("end", "!");
  peer.delete("1.0");
  text.edit.undo();
  expect(events).toEqual([
    { origin: "user", changes: [{ from: 0, to: 0, insert: "x" }] },
    { origin: "user", changes: [{ from: 1, to: 1, insert: "ab" }] },
    { origin: "api", changes: [{ from: 5, to: 5, insert: "!" }] },
    { origin: "api", changes: [{ from: 0, to: 1, insert: "" }] },
    { origin: "undo", changes: [{ from: 0, to: 0, insert: "x" }] },
  ]);
  expect(events.reduce((value, { changes }) => applyChanges(value, changes), "ab")).toBe(text.value);
});

test.each([
  ["1.2", "1.1"],
  ["1.1 +1c", "1.3"],
  ["1.3 -1c", "1.1"],
  ["1.0 +2 display chars", "1.3"],
  ["1.1 wordend", "1.3"],
  ["1.3 -1c wordstart", "1.1"],
  ["2.2 -1 lines", "1.1"],
  ["2.2 -1 display lines", "1.1"],
  [{ offset: 2 }, "1.1"],
  [{ line: 1, char: 2 }, "1.1"],
])("the index %j does not rest inside an emoji", (index, wanted) => {
  expect(createText("a😀b\nabcd").index(index)).toBe(wanted);
});

test("tags, marks and edits take a surrogate pair whole", () => {
  const text = createText("a😀b");
  text.tag.add("t", "1.2");
  text.mark.set("m", "1.2");
  expect([text.get("1.1"), text.tag.ranges("t"), text.index("m")]).toEqual(["😀", [["1.1", "1.3"]], "1.1"]);
  text.insert("1.2", "-");
  text.setValue("a-😁b");
  expect(
    text
      .dump("1.0", "end -1c", ["text"])
      .map(({ value }) => value)
      .join("|"),
  ).not.toMatch(/\p{Surrogate}/u);
  text.delete("1.3");
  expect(text.value).toBe("a-b");
});

test("a readOnly prompt survives Backspace and a paste, takes typing after it, and yields to the program", () => {
  const text = createText();
  text.tag.configure("prompt", { readOnly: true });
  text.insert("end", ">>> ", ["prompt"]);
  text.eventGenerate("<BackSpace>");
  text.eventGenerate("<Key-x>");
  expect(text.value).toBe(">>> x");
  text.tag.add("sel", "1.0", "1.2");
  text.mark.set("insert", "1.2");
  text.eventGenerate("<<Copy>>");
  text.eventGenerate("<<Paste>>");
  expect(text.get("prompt.first", "prompt.last")).toBe(">>> ");
  text.delete("1.0", "1.2");
  expect(text.tag.ranges("prompt")).toEqual([["1.0", "1.2"]]);
});

test("a higher tag can open a field in readOnly text", () => {
  const text = createText("Name: ___.");
  text.tag.configure("form", { readOnly: true });
  text.tag.configure("field", { readOnly: false });
  text.tag.add("form", "1.0", "1.10");
  text.tag.add("field", "1.6", "1.9");
  expect(peerOf(text).lockedRanges(0, 10).flat()).toEqual([0, 6, 9, 10]);
});

test("each of two peers has only its own ranges of a local tag, with the same options", () => {
  const text = createText("one\ntwo");
  const peer = text.peer.create();
  text.tag.configure("line", { local: true });
  text.tag.add("line", "1.0", "2.0");
  peer.tag.add("line", "2.0", "end");
  peer.tag.configure("line", { background: "yellow" });
  expect([text.tag.ranges("line"), peer.tag.ranges("line")]).toEqual([[["1.0", "2.0"]], [["2.0", "3.0"]]]);
  expect([text.tag.names("2.0"), text.tag.cget("line", "background")]).toEqual([[], "yellow"]);
  text.tag.configure("line", { local: false });
  expect(peer.tag.ranges("line")).toEqual([["1.0", "2.0"]]);
});
