import fc from "fast-check";
import { expect, test } from "vitest";
import { TextError } from "../../../packages/core/src/api/errors.js";
import { checkImageOptions, checkTagOptions, checkTextOptions } from "../../../packages/core/src/options/check.js";
import { cssColor } from "../../../packages/core/src/options/colors.js";
import { cssCursor } from "../../../packages/core/src/options/cursors.js";
import { cssLength } from "../../../packages/core/src/options/distances.js";
import { cssFont } from "../../../packages/core/src/options/fonts.js";
import { RULES } from "../../../packages/core/src/options/rules.js";
import { runs } from "../../support/fuzz.js";

const PIECES = [
  ...[
    "var(--a",
    "var(--a,",
    "rgb(",
    "calc(",
    "url(",
    "color-mix(",
    "1,2,3",
    "red",
    "gray",
    "#",
    "fff",
    "12",
    "-",
    "1.5",
    "px",
    "c",
    "em",
  ],
  ...[
    "bold ",
    "italic ",
    "14px ",
    "Times",
    "serif",
    "-family ",
    "-size ",
    "text",
    "hand2",
    "/*",
    "*/",
    "!important",
    "</style>",
  ],
  ...` (){};:,/\\"'\n\0`,
  ")",
  ")",
];
const almostCss = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(""));
const fontValues = (font) => Object.values(cssFont(font)).join(" ");

const parsers = {
  colour: cssColor,
  distance: cssLength,
  cursor: cssCursor,
  font: fontValues,
  family: (family) => fontValues({ family }),
};

function attempt(parse, input) {
  try {
    return parse(input);
  } catch (error) {
    if (error instanceof TextError) return undefined;
    throw error;
  }
}

test.each(Object.entries(parsers))("a %s is refused, or stays inside its CSS declaration", (_, parse) => {
  let accepted = 0;
  fc.assert(
    fc.property(fc.oneof({ arbitrary: almostCss, weight: 9 }, fc.anything()), (input) => {
      const css = attempt(parse, input);
      if (css === undefined) return;
      accepted++;
      const unquoted = css.replace(/"(?:[^"\\\n;{}<]|\\[\da-f]+ )*"/g, "");
      expect(unquoted).not.toMatch(/[;{}<>!"'\\]|\/\*|url\(/i);
      expect(unquoted.split("(").length).toBe(unquoted.split(")").length);
    }),
    runs(3000),
  );
  expect(accepted).toBeGreaterThan(0);
});

test.each(Object.entries(parsers))(
  "a %s that repeats itself and ends in a brace is refused or escaped, without backtracking for ever",
  (_, parse) => {
    for (const piece of PIECES) {
      for (const count of [30, 900 / piece.length, 300_000]) {
        for (const before of ["", "var(--a,", "14px "]) {
          expect(attempt(parse, `${before}${piece.repeat(count)}{`) ?? "").not.toContain("{");
        }
      }
    }
  },
);

test.each([
  ["text", checkTextOptions],
  ["tag", checkTagOptions],
  ["image", checkImageOptions],
] as const)("any %s option is refused, or kept as it was given", (kind, check) => {
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(RULES[kind])),
      fc.oneof(almostCss, fc.anything({ withBigInt: true })),
      (name, value) => {
        const checked = attempt(check, { [name]: value });
        if (checked) expect(checked[name]).toEqual(value);
      },
    ),
    runs(3000),
  );
});
