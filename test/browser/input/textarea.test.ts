import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { MONO } from "../../support/fonts.js";
import { addToPage, show } from "../../support/browser-page.js";

const COLUMNS = 30;
const ROWS = 10;
const WORDS = "foo.bar  a-b (c) 3.14, x_1 ... it's\n\n  next 😀😀 a😀b == $5 été слово";
const CLUSTERS = "a😀👨‍👩‍👧‍👦🇫🇷🇩🇪👍🏽❤️1️⃣e\u0301\u0323नमस्ते한\nz";
const MIXED = "ab אבג דה cd مرحبا 12";
const RAGGED = "hello world\nab\n\nthis line is long enough to wrap over three rows of the field, or nearly\nlast one";
const TALL = Array(30).fill("123456789").join("\n");

const chord = (keys: string) => {
  const [key, ...modifiers] = keys.split("+").reverse();
  return modifiers.reduce((inner, name) => `{${name}>}${inner}{/${name}}`, key.length > 1 ? `{${key}}` : key);
};
const times = (count: number, keys: string) => Array<string>(count).fill(keys);

const CASES: [title: string, value: string, start: number, keys: string[], dir?: string][] = [
  ["words forwards", WORDS, 0, times(26, "Control+ArrowRight")],
  // Chromium's Control-Left can stick at the start of a line, so this text has one line.
  ["words backwards", WORDS.replaceAll("\n", " "), WORDS.length, times(26, "Control+ArrowLeft")],
  [
    "deleting words",
    "one, two  three.four five",
    10,
    [...times(3, "Control+Delete"), ...times(3, "Control+Backspace")],
  ],
  ["clusters forwards", CLUSTERS, 0, times(16, "ArrowRight")],
  ["clusters backwards", CLUSTERS, CLUSTERS.length, times(16, "Shift+ArrowLeft")],
  ["Backspace over clusters", CLUSTERS, CLUSTERS.length, times(21, "Backspace")],
  ["Delete over clusters", CLUSTERS, 0, times(15, "Delete")],
  [
    "right-to-left words in a line",
    MIXED,
    0,
    [...times(8, "ArrowRight"), ...times(4, "Control+ArrowRight"), "Home", "End"],
  ],
  [
    "a right-to-left field",
    "אבג ab דה",
    0,
    [...times(2, "ArrowLeft"), "Shift+ArrowRight", ...times(4, "ArrowLeft"), "Control+ArrowLeft", "Home", "End"],
    "rtl",
  ],
  ["keeping the column", RAGGED, 8, [...times(7, "ArrowDown"), ...times(8, "ArrowUp"), "ArrowDown"]],
  [
    "the ends of wrapped rows",
    RAGGED,
    20,
    ["End", "End", "ArrowDown", "Home", "ArrowLeft", "Shift+End", "Shift+Home", "End", "ArrowUp"],
  ],
  [
    "paragraphs",
    "hello\nab\n\nworld x\nlast",
    3,
    [...times(5, "Control+ArrowDown"), ...times(2, "Control+Shift+ArrowUp")],
  ],
  ["pages", TALL, 3, [...times(4, "PageDown"), "PageUp", "Shift+PageUp", ...times(3, "PageUp")]],
  [
    "Shift",
    RAGGED,
    6,
    [
      "Shift+ArrowDown",
      "Shift+ArrowRight",
      "Shift+ArrowUp",
      "Shift+ArrowUp",
      "ArrowRight",
      "Control+Shift+End",
      "ArrowLeft",
      "Control+Shift+Home",
      "ArrowDown",
      "Control+a",
      "x",
    ],
  ],
  ["deleting to the start of a line", "one two\nthree", 3, ["Control+Shift+Delete", "Control+Shift+Backspace"]],
];

// A textarea follows the system that the browser runs on, and so does the keymap.
test.each(CASES)("keymap platform does as a textarea: %s", async (_, value, start, keys, dir = "ltr") => {
  const field = addToPage("textarea");
  Object.assign(field, { value, dir });
  Object.assign(field.style, {
    font: `16px/20px "${MONO}"`,
    width: `${COLUMNS + 0.01}ch`,
    height: `${ROWS * 20}px`,
    padding: "0",
    scrollbarWidth: "none",
  });
  field.focus();
  field.setSelectionRange(start, start);
  const wanted: unknown[] = [];
  for (const key of keys) {
    await userEvent.keyboard(chord(key));
    wanted.push(`${key}: ${field.selectionStart}-${field.selectionEnd} of ${field.value.length}`);
  }

  const { text, textbox } = show(value, { width: COLUMNS, height: ROWS });
  textbox.dir = dir;
  text.mark.set("insert", { offset: start });
  const got: unknown[] = [];
  for (const key of keys) {
    await userEvent.keyboard(chord(key));
    const [from, to] = text.tag.ranges("sel")[0] ?? ["insert", "insert"];
    got.push(`${key}: ${text.offset(from)}-${text.offset(to)} of ${text.value.length}`);
  }
  expect(got).toEqual(wanted);
  expect(text.value).toBe(field.value);
});
