import fc from "fast-check";
import { readFileSync } from "node:fs";
import { createText, TextError } from "tktext";
import { describe, expect, test } from "vitest";
import { runs } from "../../support/fuzz.js";

const versionOne = () => JSON.parse(readFileSync(new URL("version-1.json", import.meta.url), "utf8"));
const contentsOf = (text) => text.dump("1.0", "end").filter(({ value }) => value !== "insert" && value !== "current");

function copyOf(text) {
  const copy = createText("old");
  copy.load(JSON.parse(JSON.stringify(text)));
  return copy;
}

test("a version 1 file loads with its tags, marks and images, as a fresh start", () => {
  const text = createText();
  text.load(versionOne());
  expect(text.value).toBe("Field notes 🌿\nSee  for the leaf.");
  expect(text.tag.names()).toEqual(["sel", "title", "green"]);
  expect(text.tag.ranges("green")).toEqual([
    ["1.6", "1.11"],
    ["2.4", "2.9"],
  ]);
  expect(text.tag.cget("title", "font")).toBe("Georgia 18 bold");
  expect([text.index("bookmark"), text.mark.gravity("bookmark")]).toEqual(["2.5", "left"]);
  expect([text.index("leaf"), text.image.cget("leaf", "alt")]).toEqual(["2.4", "A leaf"]);
  expect([text.edit.modified(), text.edit.canUndo(), text.index("insert")]).toEqual([false, false, "1.0"]);
  expect(text.toJSON()).toEqual(versionOne());
});

test("odd names, a CR, a plain U+FFFC and the order of marks survive", () => {
  const text = createText("a\ufffcb");
  text.insert("end", "\r\nc");
  text.image.create("1.1", { image: "x.png", name: "pic" });
  text.image.create("1.1", { image: "y.png", name: "pic" });
  text.tag.add("__proto__", "1.0", "end");
  text.tag.add("constructor", "1.2");
  text.tag.lower("constructor");
  for (const name of ["one", "two", "three"]) text.mark.set(name, "2.0");
  text.mark.gravity("two", "left");
  text.mark.set("last", "end");
  const copy = copyOf(text);
  expect(contentsOf(copy)).toEqual(contentsOf(text));
  expect(copy.tag.names()).toEqual(text.tag.names());
  expect(copy.index("last")).toBe(text.index("end"));
});

test("windows, the selection and the cursor are left out, and the rest keeps its place", () => {
  const text = createText("abcd");
  text.tag.add("bold", "1.1", "1.3");
  text.window.create("1.2", { window: {} });
  text.window.create("1.0", { window: {} });
  text.tag.remove("bold", "1.3");
  text.mark.set("m", "1.5");
  text.tag.add("sel", "1.0", "end");
  const copy = copyOf(text);
  expect([copy.tag.ranges("bold"), copy.index("m")]).toEqual([[["1.1", "1.3"]], "1.3"]);
  expect([copy.window.names(), copy.tag.ranges("sel")]).toEqual([[], []]);
});

test("a document's tag options take the place of those that the widget had", () => {
  const text = createText();
  text.tag.configure("title", { elide: true });
  text.load(versionOne());
  expect(text.tag.cget("title", "elide") ?? null).toBeNull();
});

test("a peer saves its own lines", () => {
  const text = createText("one\ntwo\nthree");
  text.tag.add("all", "1.0", "end");
  text.mark.set("outside", "1.0");
  const copy = copyOf(text.peer.create({ startLine: 2, endLine: 3 }));
  expect([copy.value, copy.tag.ranges("all")]).toEqual(["two", [["1.0", "2.0"]]]);
});

test("a string is plain text, even if it spells a document", () => {
  const text = createText();
  text.load(JSON.stringify(versionOne()));
  expect(text.value).toBe(JSON.stringify(versionOne()));
});

test("a Tkinter file loads without its extra newline, past empty pairs, and with Tk 8.6's count of emoji", () => {
  const text = createText();
  text.load({
    content: "a😀bold\r\nnext\n\n",
    tags: { bold: [["1.3", "1.7"], [], ["", ""], ["2.1", "2.1"], ["2.3", "2.0"]], italic: [], red: [["2.0", "9.0"]] },
  });
  expect(text.value).toBe("a😀bold\nnext\n");
  expect(text.tag.ranges("bold").map(([from, to]) => text.get(from, to))).toEqual(["bold"]);
  expect(text.tag.ranges("red")).toEqual([["2.0", "4.0"]]);
});

describe("a refused document leaves the open text as it was", () => {
  const opened = () => {
    const text = createText("keep");
    text.insert("end", " me", ["mine"]);
    return text;
  };

  test.each<[string, (data) => unknown]>([
    ["version 2, which is newer", (data) => (data.version = 2)],
    ['version is "1"', (data) => (data.version = "1")],
    ["text is undefined", (data) => delete data.text],
    ["tags[2].ranges[0][1] is 999", (data) => (data.tags[2].ranges[0][1] = 999)],
    ["tags[2].ranges[0] is [11,6]", (data) => data.tags[2].ranges[0].reverse()],
    ['tags[1]: bad font "Georgia big"', (data) => (data.tags[1].options.font = "Georgia big")],
    ['marks[0].gravity is "up"', (data) => (data.marks[0].gravity = "up")],
    ["images[1].at is 19", (data) => data.images.push(data.images[0])],
    ["images[0].at is 13", (data) => (data.images[0].at = 13)],
    ["what toJSON gave", (data) => (data.format = "other")],
    [
      'tags.b[0][0] is "insert"',
      (data) => Object.assign(data, { format: undefined, content: "", tags: { b: [["insert", "1.0"]] } }),
    ],
  ])("%s", (cause, damage) => {
    const text = opened();
    const data = versionOne();
    damage(data);
    expect(() => text.load(data)).toThrow(cause);
    expect([text.toJSON(), text.edit.canUndo()]).toEqual([opened().toJSON(), true]);
  });

  test("whatever the damage", () => {
    const paths = (value, path: string[]) =>
      value && typeof value === "object"
        ? Object.keys(value).flatMap((key) => [[...path, key], ...paths(value[key], [...path, key])])
        : [];
    const values = fc.oneof(
      fc.jsonValue(),
      fc.integer({ min: -1, max: 40 }),
      fc.constantFrom("", "sel", "insert", "end", "1.0"),
    );
    fc.assert(
      fc.property(fc.constantFrom<string[]>(...paths(versionOne(), [])), values, (path, value) => {
        const text = opened();
        const data = versionOne();
        path.slice(0, -1).reduce((inner, key) => inner[key], data)[path.at(-1)!] = value;
        try {
          text.load(data);
        } catch (error) {
          expect(error).toBeInstanceOf(TextError);
          expect(text.toJSON()).toEqual(opened().toJSON());
          return;
        }
        expect(text.value).toBe(data.text);
      }),
      runs(2000),
    );
  });
});
