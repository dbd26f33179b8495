import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cssColor } from "../../../packages/core/src/options/colors.js";

const recorded = readFileSync(new URL("tk-colors.txt", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => [line.slice(8), line.slice(0, 7)]);

test("every name of Tk's gives Tk's colour, or passes through as a CSS name", () => {
  expect(recorded.length).toBeGreaterThan(750);
  const wrong = recorded.filter(([name, hex]) => {
    const css = cssColor(name);
    return css !== hex && (/\d/.test(name) || css !== name.toLowerCase().replaceAll(" ", ""));
  });
  expect(wrong).toEqual([]);
});

test.each([
  ["LIGHT Sea green", "lightseagreen"],
  ["navy blue", "#000080"],
  ["SystemButtonFace", "buttonface"],
  ["currentColor", "currentcolor"],
  ["#C00", "#C00"],
  ["#c008", "#c008"],
  ["#123456789", "#124578"],
  ["#ffff80000000", "#ff8000"],
])("%s is %s", (given, css) => expect(cssColor(given)).toBe(css));

test.each([
  "rgb(1, 2, 3)",
  "rgb(1 2 3 / 50%)",
  "hsl(120deg 50% 50%)",
  "oklch(from var(--a) l c h)",
  "rgb(var(--channels) / .5)",
  "var(--größe, rgb(0 0 0))",
  "color-mix(in srgb, red 20%, transparent)",
  "light-dark(#000, white)",
  "color(display-p3 1 0 0)",
])("%s passes through", (color) => expect(cssColor(color)).toBe(color));

test.each([
  ...["", "redd", "re", "red5", "red0", "gray101", "gray050", "beige2", "#12345", "#ggg", "constructor", "__proto__"],
  ...["rgb()", "rgb(1,2)", "rgb(a,b,c)", "rgb(1,2,3", "var(a)", "calc(1px)", "red;x:y", "rgb(1,2,3) rgb(1,2,3)"],
  ...[
    "url(a.png)",
    "var(--a, url(a.png))",
    "var(--a, image-set(x))",
    "var(--a/**/)",
    "var(--a)}",
    "var(--a,u\\72l(x))",
  ],
])("%j is refused", (color) => expect(() => cssColor(color)).toThrow(/^bad color/));
