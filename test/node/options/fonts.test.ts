import { expect, test } from "vitest";
import { cssLength, pixelsOf } from "../../../packages/core/src/options/distances.js";
import { cssFont } from "../../../packages/core/src/options/fonts.js";

test.each([
  ["{Lucida Sans} 12 bold", { family: '"Lucida Sans", sans-serif', size: "16px", weight: "bold" }],
  ['"Courier New" -13', { family: '"Courier New", monospace', size: "13px" }],
  [
    "Times\\ New\\ Roman 9 {bold italic}",
    { family: '"Times New Roman", serif', size: "12px", weight: "bold", style: "italic" },
  ],
  ["Helvetica 0 underline overstrike", { family: '"Helvetica", sans-serif', underline: true, overstrike: true }],
  [
    "-size -20 -family {DejaVu Sans Mono} -slant italic -underline no",
    { family: '"DejaVu Sans Mono", monospace', size: "20px", style: "italic" },
  ],
  ["TkFixedFont", { family: "monospace" }],
  ["TkHeadingFont", { family: "sans-serif", weight: "bold" }],
  ["{} 18", { family: "sans-serif", size: "24px" }],
  ["large 12", { family: '"large", sans-serif', size: "16px" }],
  ["14px monospace", { family: "monospace", size: "14px" }],
  ["12pt Georgia", { family: '"Georgia", serif', size: "16px" }],
  ["var(--size) var(--face, serif)", { family: "var(--face, serif)", size: "var(--size)" }],
  [
    "italic small-caps 600 condensed 1.2em / 1.5 'Fira Code', Menlo, monospace",
    {
      family: '"Fira Code", "Menlo", monospace',
      size: "1.2em",
      lineHeight: "1.5",
      weight: "600",
      style: "italic",
      variant: "small-caps",
      stretch: "condensed",
    },
  ],
])("%s sets the whole font", (font, css) => {
  expect(cssFont(font)).toStrictEqual({ whole: true, weight: "normal", style: "normal", ...css });
});

test("the object form sets only its own fields", () => {
  expect(cssFont({ weight: "bold" })).toStrictEqual({ whole: false, weight: "bold" });
  expect(cssFont({ slant: "roman", size: 20 })).toStrictEqual({ whole: false, style: "normal", size: "20px" });
});

test("a family's name is escaped, so it stays a name", () => {
  expect(cssFont({ family: 'a";}</style>' }).family).toBe('"a\\22 \\3b \\7d \\3c \\2f style\\3e ", sans-serif');
});

test.each<unknown>(
  [
    ...[
      "",
      "bold",
      "italic 12",
      "Courier New 12",
      "Times 12.5",
      "Times 12 heavy",
      "{Times 12",
      "-size",
      "-weight heavy",
      "-colour red",
      "14px",
    ],
    ...[
      "14px serif; color: red",
      "14px/x serif",
      12,
      [],
      { weight: "heavy" },
      { weight: 0 },
      { size: -1 },
      { colour: "red" },
      { family: "" },
    ],
  ].map((font) => [font]),
)("%j is no font", (font) => expect(() => cssFont(font as never)).toThrow(/^bad font/));

test.each([
  [4, "4px", 4],
  ["-2.5", "-2.5px", -2.5],
  ["1i", "96px", 96],
  ["2.54 c", "96px", 96],
  ["25.4m", "96px", 96],
  ["12p", "16px", 16],
  ["1pc", "16px", 16],
  ["1e1", "10px", 10],
  ["1.5em", "1.5em", null],
  ["10%", "10%", null],
  ["calc(1em + 2px)", "calc(1em + 2px)", null],
])("the distance %j is %s", (distance, css, pixels) => {
  expect([cssLength(distance), pixelsOf(distance)]).toEqual([css, pixels]);
});

test.each([NaN, Infinity, "", "2x", "px", "1e999", "1px 2px", "1px;", "rgb(1,2,3)"])(
  "%j is no distance",
  (distance) => {
    expect(() => cssLength(distance)).toThrow(/^bad distance/);
  },
);
