import { createText, type TextWidget } from "tktext";
import { expect, test } from "vitest";
import { peerOf } from "./invariants.js";

function undoAll(text: TextWidget) {
  const values: string[] = [];
  while (text.edit.undo()) values.push(text.value);
  return values;
}

test.each([true, false])("a batch is a step of its own, with autoSeparators %s", (autoSeparators) => {
  const text = createText("", { autoSeparators });
  text.insert("end", "a");
  text.batch(() => {
    text.insert("end", "b");
    text.edit.separator();
    text.insert("end", "c");
  });
  text.insert("end", "d");
  expect(undoAll(text)).toEqual(["abc", "a", ""]);
});

test("a batch joins the step before only if that has the same origin, and no separator came between", () => {
  const text = createText();
  const type = (char: string) => {
    peerOf(text).joinNextStep();
    text.batch(() => text.insert("end", char), { origin: "user" });
  };
  type("a");
  type("b");
  text.setValue("ab!");
  type("c");
  text.edit.separator();
  type("d");
  expect(undoAll(text)).toEqual(["ab!c", "ab!", "ab", ""]);
});

test("undo and redo of the user's step put the cursor and the selection where the user had them", () => {
  const text = createText("abcdef");
  text.tag.add("sel", "1.1", "1.4");
  text.mark.set("insert", "1.1");
  text.eventGenerate("<Key-x>");
  text.mark.set("insert", "end");
  text.edit.undo();
  expect([text.index("insert"), text.tag.ranges("sel")]).toEqual(["1.1", [["1.1", "1.4"]]]);
  text.edit.redo();
  expect([text.value, text.index("insert"), text.tag.ranges("sel")]).toEqual(["axef", "1.2", []]);
});

test("undo leaves alone a mark that was set since, and does not revive a deleted tag or an unset mark", () => {
  const text = createText("abcdef");
  text.tag.add("gone", "1.2", "1.3");
  text.mark.set("moved", "1.2");
  text.mark.set("unset", "1.2");
  text.delete("1.1", "1.4");
  text.mark.set("moved", "1.0");
  text.mark.unset("unset");
  text.tag.delete("gone");
  text.tag.add("new", "1.0");
  text.mark.set("new", "1.0");
  text.edit.undo();
  expect([text.index("moved"), text.index("new"), text.mark.names().includes("unset")]).toEqual(["1.0", "1.0", false]);
  expect([text.tag.names(), text.tag.ranges("new")]).toEqual([["sel", "new"], [["1.0", "1.1"]]]);
});

test("undoing a deletion to the end brings back the tags of the final newline", () => {
  const text = createText("one\ntwo");
  text.tag.add("t", "1.1", "end");
  text.delete("2.0", "end");
  text.edit.undo();
  expect(text.tag.ranges("t")).toEqual([["1.1", "3.0"]]);
});

test("each change to an undo tag is a step and sets the modified flag, and other tags stay out of the history", () => {
  const text = createText("abcdef");
  text.tag.configure("bold", { undo: true });
  text.tag.add("plain", "1.0", "end");
  expect([text.edit.canUndo(), text.edit.modified()]).toEqual([false, false]);
  text.tag.add("bold", "1.1", "1.3");
  text.tag.toggle("bold", "1.0", "1.5");
  text.tag.toggle("bold", "1.2", "1.4");
  const seen = [text.tag.ranges("bold").join(" ")];
  expect(text.edit.modified()).toBe(true);
  while (text.edit.undo()) seen.push(text.tag.ranges("bold").join(" "));
  expect(seen).toEqual(["1.0,1.2 1.4,1.5", "1.0,1.5", "1.1,1.3", ""]);
  expect(text.edit.modified()).toBe(false);
});

test("maxUndo keeps the latest steps, also when it is lowered", () => {
  const text = createText("", { maxUndo: 3 });
  for (const char of "abcdefghij") text.batch(() => text.insert("end", char));
  text.configure({ maxUndo: 2 });
  expect(undoAll(text)).toEqual(["abcdefghi", "abcdefgh"]);
  text.configure({ maxUndo: 0 });
  expect(text.edit.canUndo()).toBe(false);
});

test("an edit with undo off empties the history, whose places it would put out of date", () => {
  const text = createText();
  text.insert("end", "a");
  text.configure({ undo: false });
  expect(text.edit.undo()).toBe(false);
  text.configure({ undo: true });
  expect(text.edit.canUndo()).toBe(true);
  text.configure({ undo: false });
  text.insert("1.0", "b");
  text.configure({ undo: true });
  expect([text.edit.undo(), text.value, text.edit.modified()]).toEqual([false, "ba", true]);
});
