import { createText } from "tktext";
import { expect, test } from "vitest";
import { peerOf } from "./invariants.js";
import { applyChanges, listen, reportedBy, stateOf } from "./support.js";

const ALL = ["change", "tag", "mark", "selection", "configure", "modified", "undoStack"] as const;

test("a batch is one round of events and one undo step, and returns its result", () => {
  const text = createText("abc");
  const heard = listen(text, ...ALL);
  const edits = () => {
    text.insert("1.0", "x", ["t"]);
    text.batch(() => text.delete("1.2"), { origin: "inner" });
    text.mark.set("m", "1.1");
    text.tag.add("sel", "1.0");
    return heard.length;
  };
  expect(text.batch(edits, { origin: "mine" })).toBe(0);
  expect(heard).toEqual([
    [
      "change",
      {
        origin: "mine",
        changes: [
          { from: 0, to: 0, insert: "x" },
          { from: 2, to: 3, insert: "" },
        ],
      },
    ],
    ["tag", { names: ["t", "sel"] }],
    ["mark", { names: ["m"] }],
    ["selection", undefined],
    ["modified", true],
    ["undoStack", undefined],
  ]);
  text.edit.undo();
  expect([text.value, text.edit.canUndo()]).toEqual(["abc", false]);
});

test("a batch that throws is taken back whole and in silence, whatever it did", () => {
  const text = createText("one\ntwo\nthree");
  const peer = text.peer.create({ startLine: 2, endLine: 3 });
  let presses = 0;
  text.tag.configure("t", { foreground: "red" });
  text.tag.add("t", "1.0", "2.1");
  text.tag.add("u", "2.0", "end");
  text.tag.bind("t", "<Key-F5>", () => void presses++);
  text.mark.set("m", "2.2");
  text.image.create("2.1", { image: "dot", padX: 1 });
  text.edit.separator();
  text.insert("end", "!");
  text.edit.undo();
  text.mark.set("insert", "1.1");
  const before = [stateOf(text), stateOf(peer)];
  const heard = [listen(text, ...ALL), listen(peer, ...ALL)];
  const failing = () => {
    text.edit.redo();
    text.image.configure("dot", { padX: 9 });
    text.tag.lower("u", "t");
    text.tag.configure("u", { local: true, elide: true });
    text.tag.delete("t");
    text.mark.gravity("m", "left");
    text.delete("1.1", "3.1");
    text.mark.unset("m");
    text.configure({ wrap: "none", undo: false, selectBackground: "blue" });
    text.peer.create().tag.add("sel", "1.0");
    text.load("other");
    text.edit.modified(true);
    throw new RangeError("on purpose");
  };
  expect(() => text.batch(failing)).toThrow("on purpose");
  expect([stateOf(text), stateOf(peer)]).toEqual(before);
  expect([heard.flat(), text.peer.list().length, text.image.cget("dot", "padX")]).toEqual([[], 1, 1]);
  text.eventGenerate("<Key-F5>");
  expect(presses).toBe(1);
  text.edit.redo();
  expect(text.value).toBe("one\ntwo\nthree!");
});

test("an inner batch that throws leaves the outer one's edits", () => {
  const text = createText();
  const heard = listen(text, "change");
  text.batch(() => {
    text.insert("end", "a");
    expect(() => text.batch(() => [text.insert("end", "b"), text.index("nowhere")])).toThrow("nowhere");
    text.insert("end", "c");
  });
  expect(heard).toMatchObject([["change", { changes: [{ insert: "a" }, { insert: "c" }] }]]);
  text.edit.undo();
  expect([text.value, text.edit.modified()]).toEqual(["", false]);
});

test("a listener that throws is reported, and the others still hear", () => {
  const text = createText();
  const error = new Error("from a listener");
  text.on("change", () => {
    throw error;
  });
  const heard = listen(text, "change", "modified");
  expect(reportedBy(() => text.insert("end", "a"))).toEqual([error]);
  expect([text.value, heard.length]).toEqual(["a", 2]);
});

test("when a listener edits, every listener of every peer still hears the changes in order", () => {
  const text = createText();
  const peer = text.peer.create();
  const mirrors = ["", "", ""];
  text.on("change", () => {
    if (text.value !== "a") return;
    // This one starts after the first change, so it must not hear of it.
    mirrors[2] = text.value;
    peer.on("change", ({ changes }) => (mirrors[2] = applyChanges(mirrors[2], changes)));
    text.insert("end", "b");
  });
  [text, peer].forEach((one, i) => one.on("change", ({ changes }) => (mirrors[i] = applyChanges(mirrors[i], changes))));
  text.insert("end", "a");
  expect(mirrors).toEqual(["ab", "ab", "ab"]);
});

test("a listener can remove the next one, or destroy the widget", () => {
  const text = createText();
  const heard: string[] = [];
  text.on("change", () => removeSecond());
  const removeSecond = text.on("change", () => heard.push("second"));
  text.on("change", () => text.destroy());
  text.on("modified", () => heard.push("modified"));
  text.on("destroy", () => heard.push(`destroy at ${text.index("end")}`));
  expect(reportedBy(() => text.insert("end", "a"))).toEqual([]);
  expect(heard).toEqual(["destroy at 2.0"]);
});

test("commands that change nothing send nothing", () => {
  const text = createText("abc", { wrap: "none" });
  text.tag.add("t", "1.0", "1.2");
  const heard = listen(text, ...ALL);
  text.insert("1.0", "");
  text.delete("1.2", "1.1");
  text.setValue("abc");
  text.tag.add("t", "1.1");
  text.tag.remove("sel", "1.0", "end");
  text.configure({ wrap: "none" });
  text.edit.modified(false);
  text.batch(() => {});
  expect(heard).toEqual([]);
});

test("modified and undoStack are sent when the flag or the emptiness of a stack changes, in every peer", () => {
  const text = createText();
  const heard = listen(text.peer.create(), "modified", "undoStack");
  text.insert("end", "a");
  text.insert("end", "b");
  text.edit.undo();
  text.edit.reset();
  expect(heard.map(([event, flag]) => flag ?? event)).toEqual([true, "undoStack", false, "undoStack", "undoStack"]);
});

test("selection is sent for a peer's own selection, also when an edit changes what is selected", () => {
  const text = createText("abcdef");
  const peer = text.peer.create();
  const heard = listen(text, "selection");
  peer.tag.add("sel", "1.0", "1.2");
  text.insert("end", "x");
  expect(heard).toHaveLength(0);
  text.tag.add("sel", "1.1", "1.4");
  peer.insert("1.2", "x");
  peer.delete("1.0", "end");
  expect(heard).toHaveLength(3);
});

test("observers hear of each step at once, and of load as one", () => {
  const text = createText("abc");
  const calls: string[] = [];
  peerOf(text).observe({
    edited: (...numbers) => calls.push(`edited ${numbers.join()}`),
    retagged: (tag, from, to) => calls.push(`retagged ${tag.name} ${from},${to}`),
    restyled: (tag, before, from, to) => calls.push(`restyled ${tag.name} ${JSON.stringify(before)} ${from},${to}`),
    cursorSet: () => calls.push("cursor"),
    loaded: () => calls.push("loaded"),
  });
  text.insert("1.1", "xy", ["t"]);
  text.tag.configure("t", { elide: true });
  text.mark.set("insert", "1.2");
  text.load("new");
  expect(calls).toEqual(["edited 1,1,2", "retagged t 1,3", "restyled t {} 1,3", "cursor", "loaded"]);
});
