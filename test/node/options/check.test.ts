import { expect, test } from "vitest";
import {
  checkImageOptions,
  checkTagOptions,
  checkTextOptions,
  checkWindowOptions,
} from "../../../packages/core/src/options/check.js";
import { cssCursor } from "../../../packages/core/src/options/cursors.js";
import { TEXT_DEFAULTS } from "../../../packages/core/src/options/defaults.js";

test("the defaults are good options", () => {
  expect(checkTextOptions(TEXT_DEFAULTS)).toEqual(TEXT_DEFAULTS);
});

test("options are copied and frozen, with null kept and undefined dropped", () => {
  const stop = { at: "2c", align: "right" };
  const checked = checkTagOptions({ tabs: [10, stop], elide: null, wrap: undefined });
  stop.at = "bad";
  expect(checked).toStrictEqual({ tabs: [10, { at: "2c", align: "right" }], elide: null });
  expect(Object.isFrozen(checked.tabs![1])).toBe(true);
});

test("a window's content is kept as it is", () => {
  const content = { type: "button" };
  expect(checkWindowOptions({ window: content }).window).toBe(content);
  expect(Object.isFrozen(content)).toBe(false);
});

test.each<[string, unknown]>([
  ["wrap", "words"],
  ["undo", 1],
  ["height", 0],
  ["width", 1.5],
  ["tabSize", 0],
  ["insertOnTime", -1],
  ["padX", "2x"],
  ["cursor", "url(a.png)"],
  ["foreground", "redd"],
  ["tabs", "2c"],
  ["tabs", [0]],
  ["tabs", ["1i", "2c"]],
  ["tabs", ["2em", "1em"]],
  ["tabs", [{ at: 10, align: "decimal" }]],
])("a bad %s is refused with its value: %j", (name, value) => {
  expect(() => checkTextOptions({ [name]: value })).toThrow(`bad ${name} ${JSON.stringify(value)}: expected `);
});

test.each(["elide", "constructor", "__proto__"])("%s is no option of a widget", (name) => {
  expect(() => checkTextOptions({ [name]: true })).toThrow(`bad text option "${name}"`);
});

test("an image needs its URL when it is made, and cannot lose it", () => {
  expect(() => checkImageOptions({ alt: "" })).toThrow("bad image undefined");
  expect(checkImageOptions({ alt: "" }, true)).toEqual({ alt: "" });
  expect(() => checkImageOptions({ image: null }, true)).toThrow("bad image null");
});

test("Tk's cursors become CSS's", () => {
  expect(["xterm", "hand2", "watch", "", "col-resize"].map(cssCursor)).toEqual([
    "text",
    "pointer",
    "wait",
    "auto",
    "col-resize",
  ]);
});
