// After a leap, new lines are drawn in the old elements, and plain ones are not laid out to be measured.
import { expect, onTestFinished, test } from "vitest";
import { userEvent } from "vitest/browser";
import { addToPage, nextFrame } from "../../support/browser-page.js";
import unifontUrl from "@fontsource/unifont/files/unifont-latin-400-normal.woff2?url";
import { repeatLines, view } from "./views.js";

const LINES = repeatLines(2_000, (number) => `line ${number}`);
/** In a low view, too many lines stay for a page to count as a leap. */
const TALL = { height: 25 };

test("a line keeps nothing of the one whose element it takes", async () => {
  const { text, element, lines } = view(LINES, {}, { lineNumbers: true });
  const markup = () => lines().map((line) => line.outerHTML.replace(' style=""', ""));
  const numbers = () => [...element.querySelectorAll(".tktext-number")].map((number) => number.outerHTML);
  text.yviewTo("1000.0");
  await nextFrame();
  const plain = [markup(), numbers()];

  text.tag.configure("fancy", { background: "red", spacing1: 9, spacing2: 3, font: "Unifont -36", justify: "right" });
  text.tag.add("fancy", "1.2", "30.0");
  text.yviewTo("1.0");
  await nextFrame();
  const elements = lines();
  text.yviewTo("1000.0");
  await nextFrame();

  expect(lines()).toContain(elements[3]);
  expect([markup(), numbers()]).toEqual(plain);
});

test("a window on a line that stays through a leap keeps the focus", async () => {
  const { text } = view(LINES, TALL);
  const input = document.createElement("input");
  text.window.create("24.0", { window: input });
  await nextFrame();
  input.focus();
  text.yviewTo("24.0");
  await nextFrame();
  expect(text.index("@0,0")).toBe("24.0");
  expect(document.activeElement).toBe(input);
});

test("Page Down takes the caret into another node, in the same row and column", async () => {
  const { text } = view(LINES, TALL);
  // Away from the start, as many lines are drawn above the viewport before the leap as after it.
  text.yviewTo("30.0");
  text.mark.set("insert", "33.3");
  text.focus();
  await nextFrame();
  const [node, box] = [getSelection()!.focusNode, text.bbox("insert")];
  await userEvent.keyboard("{PageDown}");
  await nextFrame();
  expect(text.index("insert")).toBe("54.3");
  expect(text.bbox("insert")).toEqual(box);
  expect(getSelection()!.focusNode).not.toBe(node);
  expect(getSelection()!.focusNode!.nodeValue).toBe("line 54");
});

test("plain lines are as high as the page's own CSS makes them, also when that changes", async () => {
  const { text, lines } = view(LINES);
  const sheet = addToPage("style");
  for (const padding of [6, 16]) {
    sheet.textContent = `.tktext .tktext-line { padding-bottom: ${padding}px }`;
    await nextFrame();
    await nextFrame();
    const line = 100 * padding;
    text.yviewTo(`${line}.0`);
    expect(text.dlineInfo(`${line + 3}.0`)).toMatchObject({ y: 3 * (24 + padding), height: 24 + padding });
    expect(lines()[0].offsetHeight).toBe(24 + padding);
    expect(text.count(`${line + 100}.0`, `${line + 300}.0`, "yPixels")).toBe(200 * (24 + padding));
  }
});

test("a font whose digits and spaces are equally wide, but not its letters, is not taken for fixed-width", async () => {
  const wideM = new FontFace("WideM", `url(${unifontUrl})`, { unicodeRange: "U+6D", sizeAdjust: "150%" });
  document.fonts.add(await wideM.load());
  onTestFinished(() => void document.fonts.delete(wideM));
  const content = repeatLines(2_000, (number) => (number === 1001 ? "mmmm ".repeat(5) : "short"));
  const { text } = view(content, { font: "24px/24px WideM, Unifont" });
  await nextFrame();
  text.yviewTo("1000.0");
  expect(text.count("1001.0", "1002.0", "displayLines")).toBe(2);
  expect(text.dlineInfo("1002.0")?.y).toBeGreaterThanOrEqual(72);
});

test("a page is less than a screenful of rows, however long the paragraphs, and Page Up undoes it", async () => {
  const { text } = view(
    repeatLines(40, (number) => "x".repeat(30 * (1 + ((number * 7) % 40)))),
    { wrap: "char" },
  );
  text.focus();
  for (const [key, rows] of [
    ["{PageDown}", 8],
    ["{PageUp}", -8],
  ] as const) {
    for (let page = 0; page < 6; page++) {
      const before = text.index("insert");
      await userEvent.keyboard(key);
      expect(text.count(before, "insert", "displayLines")).toBe(rows);
    }
  }
  expect([text.index("insert"), text.index("@0,0")]).toEqual(["1.0", "1.0"]);
});

test("in a view that grows with its text, a page is less than the window", async () => {
  const { text } = view(LINES, { height: "auto" });
  text.focus();
  await userEvent.keyboard("{PageDown}");
  expect(text.position("insert").line - 1).toBe(Math.floor(((innerHeight / 24) * 7) / 8));
});
