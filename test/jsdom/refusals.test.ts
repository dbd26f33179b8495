import {
  createFileStore,
  createSearch,
  createText,
  decodeText,
  encodeText,
  highlight,
  TextError,
  type TextWidget,
  toHTML,
} from "tktext";
import { browserFiles, mount, onFileDrop } from "tktext/dom";
import { expect, test, vi } from "vitest";
import { failOnConsole } from "../support/quiet-console.js";

const logged = failOnConsole();
const bad = (value: unknown) => value as never;
const access = { pick: () => Promise.resolve(null), write: () => Promise.resolve({ name: "a.txt" }) };
const fileStore = (options: unknown) => (text: TextWidget) => createFileStore(text, access, bad(options));

test.each<[string, (text: TextWidget) => unknown]>([
  ["NaN", (text) => text.insert({ line: NaN, char: 0 }, "x")],
  ["Infinity", (text) => text.delete({ offset: Infinity })],
  ["undefined", (text) => text.insert("1.0", [{ text: bad(undefined) }])],
  ["/a/", (text) => text.index(bad(/a/))],
  ["Uint8Array", (text) => text.load(new Uint8Array(50_000_000))],
  ["Uint8Array", () => encodeText(bad(new Uint8Array(1)))],
  ["encodng", () => decodeText(new Uint8Array(1), bad({ encodng: "utf-8" }))],
  ["titel", (text) => toHTML(text, bad({ titel: "Notes" }))],
  ["roman", (text) => mount(text, document.body, { lineNumbers: { format: bad("roman") } })],
  ["Text", (text) => mount(text, bad(document.createTextNode("")))],
  ["7", () => browserFiles({ save: bad(7) })],
  ["HTMLBodyElement", () => onFileDrop(bad(document.body), () => {})],
  ["md", fileStore({ extensions: ["md"] })],
  [".md", fileStore({ importExtensions: ".md" })],
  ["NaN", fileStore({ maxSize: NaN })],
  ["json", fileStore({ read: "json" })],
  ["constructor", fileStore({ constructor: 1 })],
  ["yes", (text) => highlight(text, [{ tag: "k", keywords: ["a"], noCase: bad("yes") }])],
  ["7", (text) => highlight(text, { start: 0, tokenize: () => ({ tokens: [], state: 0 }), equal: bad(7) })],
  ["7", (text) => createSearch(text).subscribe(bad(7))],
])("a refusal names %s, and changes nothing", (name, call) => {
  const text = createText("a b");
  const before = text.toJSON();
  expect(() => call(text)).toThrow(TextError);
  expect(() => call(text)).toThrow(name);
  expect([text.toJSON(), document.body.childNodes.length]).toEqual([before, 0]);
});

test("an app makes a TextError as it would any error", () => {
  expect(new TextError("No title.")).toMatchObject({ name: "TextError", message: "No title.", code: "refused" });
  expect(new TextError("No title.", { code: "no-title", cause: 7 })).toMatchObject({ code: "no-title", cause: 7 });
});

test("a destroyed widget is not exported", () => {
  const text = createText("a");
  text.destroy();
  expect(() => toHTML(text)).toThrow(/destroyed/);
});

test("a listener may destroy the widget as <<Undo>> clears the selection", () => {
  const text = createText("b");
  text.insert("1.0", "a", ["sel"]);
  text.on("selection", () => text.destroy());
  text.eventGenerate("<<Undo>>");
  expect(text.value).toBe("ab");
});

test("a refused query leaves the open search running", () => {
  const text = createText("a a");
  const search = createSearch(text);
  search.find("a");
  expect(() => search.find(bad(7))).toThrow(TextError);
  expect(() => search.find("b", { noLineStop: true })).toThrow(TextError);
  text.insert("end", " a");
  expect(search.getState()).toMatchObject({ count: 3, error: null });
  search.clear();
});

test("a store's listener that throws is reported, and stops neither the command nor the others", async () => {
  const text = createText("a");
  const [search, file] = [createSearch(text), createFileStore(text, access)];
  const listeners = [search, file].map((store) => {
    store.subscribe(() => {
      throw new Error("broken");
    });
    const listener = vi.fn();
    store.subscribe(listener);
    return listener;
  });
  search.find("a");
  expect(await file.getState().save()).toBe(true);
  expect(file.getState()).toMatchObject({ name: "a.txt", status: "idle", error: null });
  for (const listener of listeners) expect(listener).toHaveBeenCalled();
  search.clear();
  expect(String(logged.splice(0)[0])).toContain("broken");
});
