import { createText } from "tktext";
import { expect, test } from "vitest";
import type { Geometry } from "../../../packages/core/src/api/geometry.js";
import { checkWidget, peerOf } from "./invariants.js";
import { listen, refusalOf } from "./support.js";

test("the options of undo are shared, and all others are a peer's own", () => {
  const text = createText("", { maxUndo: 5, wrap: "none" });
  const peer = text.peer.create({ autoSeparators: false });
  expect([peer.cget("maxUndo"), peer.cget("wrap"), text.cget("autoSeparators")]).toEqual([5, "word", false]);
});

test("the select options are tied to those of a peer's own sel tag", () => {
  const text = createText("", { selectBackground: "red" });
  const peer = text.peer.create();
  peer.tag.configure("sel", { foreground: "blue", borderWidth: 2 });
  expect([text.tag.cget("sel", "background"), text.cget("selectForeground")]).toEqual(["red", null]);
  expect([peer.cget("selectForeground"), peer.cget("selectBorderWidth"), peer.tag.cget("sel", "background")]).toEqual([
    "blue",
    2,
    null,
  ]);
});

test("each peer sets a window's content for itself, and shares its other options", () => {
  const text = createText();
  const peer = text.peer.create();
  const name = text.window.create("end", { window: "mine" });
  expect(peer.window.cget(name, "window")).toBeUndefined();
  peer.window.configure(name, { window: "theirs", padX: 3 });
  expect([text, peer].map((one) => [one.window.cget(name, "window"), one.window.cget(name, "padX")])).toEqual([
    ["mine", 3],
    ["theirs", 3],
  ]);
});

test("with exportSelection, a selection takes away that of another such widget only", () => {
  const widgets = [true, false, true].map((exportSelection) => createText("abc", { exportSelection }));
  const heard = listen(widgets[0], "selection");
  for (const text of widgets) text.tag.add("sel", "1.0");
  expect([widgets.map((text) => text.tag.ranges("sel").length), heard.length]).toEqual([[0, 1, 1], 2]);
});

test("a peer whose lines are all deleted is an empty shell, until undo brings them back", () => {
  const text = createText("1\n2\n3\n4");
  const peer = text.peer.create({ startLine: 2, endLine: 4 });
  text.delete("2.0", "4.0");
  peer.insert("end", "x");
  peer.setValue("x");
  expect([peer.value, peer.index("end"), peer.index("insert +1 display lines lineend"), text.value]).toEqual([
    "",
    "1.0",
    "1.0",
    "1\n4",
  ]);
  text.edit.undo();
  expect([peer.value, peer.cget("startLine"), peer.cget("endLine")]).toEqual(["2\n3", 2, 4]);
});

test("a peer's cursor stays in its lines, also in dump, when another peer's edit would carry it out", () => {
  const text = createText("1\n2\n3\n4");
  const peer = text.peer.create({ startLine: 1, endLine: 3 });
  peer.mark.set("insert", "2.1");
  text.replace("2.0", "3.1", "x\ny\nz");
  expect([peer.value, peer.index("insert")]).toEqual(["1", "1.1"]);
  expect(peer.dump("1.0", "end", ["mark"])).toContainEqual({ key: "mark", value: "insert", index: "1.1" });
});

test("the first widget can be destroyed first, even in a batch that fails, and leaves nothing behind", () => {
  const text = createText("abc");
  const peer = text.peer.create();
  text.tag.add("sel", "1.0", "1.2");
  text.delete("1.1");
  const failing = () => {
    text.mark.set("insert", "1.1");
    text.tag.remove("sel", "1.0");
    text.destroy();
    throw new RangeError("on purpose");
  };
  expect(() => peer.batch(failing)).toThrow("on purpose");
  expect([peer.edit.undo(), peer.value, peer.peer.list()]).toEqual([true, "abc", []]);
  const { ranges, marks } = peerOf(peer).shared;
  expect([ranges.toggles.root.counts!.size, marks.points.root.counts!.size]).toEqual([0, 2]);
  checkWidget(peer);
});

test("without a view, a display line is a line, and elided newlines join lines", () => {
  const text = createText("one\ntwo\nthree\nfour");
  text.tag.configure("fold", { elide: true });
  text.tag.add("fold", "1.2", "3.2");
  const indices = ["3.4 display linestart", "1.0 display lineend", "4.3 -1 display lines", "end -1 display lines"];
  expect(indices.map((index) => text.index(index))).toEqual(["1.0", "3.5", "3.3", "4.0"]);
  expect([text.count("1.0", "end", "displayLines"), text.bbox("1.0"), text.yview(), text.pendingSync()]).toEqual([
    2,
    null,
    [0, 1],
    false,
  ]);
});

test("the last requests to scroll and to focus wait for the one view, and follow edits", () => {
  const text = createText("one\ntwo");
  text.yviewMoveTo(0.5);
  text.focus();
  text.see("2.1");
  text.insert("1.0", "xx");
  const calls: unknown[] = [];
  const view = new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...values: unknown[]) =>
          calls.push([name, ...values]),
    },
  ) as Geometry;
  const detach = peerOf(text).attachView(view);
  expect(refusalOf(() => peerOf(text).attachView(view)).code).toBe("has-view");
  detach();
  peerOf(text).attachView(view);
  expect(calls).toEqual([["focus"], ["see", 7]]);
});
