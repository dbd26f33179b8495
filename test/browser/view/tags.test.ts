import type { TagOptions } from "tktext";
import { expect, test } from "vitest";
import { addToPage, nextFrame } from "../../support/browser-page.js";
import { BLUE, colorsOf, RED, view, WHITE, YELLOW } from "./views.js";

const BLANK = `${" ".repeat(10)}\n`.repeat(4);

/** A view of spaces, so that every pixel is a background. */
function tagged(options: TagOptions, from = "2.2", to = "2.6") {
  const shown = view(BLANK);
  shown.text.tag.configure("t", options);
  shown.text.tag.add("t", from, to);
  return shown;
}

test("a weight and a slant combine, a whole font replaces both, and priority decides the rest", async () => {
  const { text, textbox } = view("abcdefgh");
  text.tag.configure("bold", { font: { weight: "bold" }, foreground: "red4", className: "one" });
  text.tag.configure("italic", { font: { slant: "italic" }, foreground: "light sea green", className: "two" });
  text.tag.add("bold", "1.0", "1.4");
  text.tag.add("italic", "1.2", "1.6");
  const overlap = async () => {
    await nextFrame();
    const span = [...textbox.querySelectorAll("span")].find(({ textContent }) => textContent === "cd")!;
    const { fontWeight, fontStyle, color } = getComputedStyle(span);
    return [fontWeight, fontStyle, color, span.className];
  };
  expect(await overlap()).toEqual(["700", "italic", "rgb(32, 178, 170)", "one two"]);
  text.tag.raise("bold");
  text.tag.configure("bold", { font: "Unifont -24" });
  expect(await overlap()).toEqual(["400", "normal", "rgb(139, 0, 0)", "two one"]);
});

test("a background covers its cells, and runs to the right edge where it covers a newline", async () => {
  const color = await colorsOf(tagged({ background: "yellow" }, "2.2", "4.3").element);
  expect([
    color(20, 36),
    color(28, 26),
    color(350, 46),
    color(2, 60),
    color(350, 60),
    color(30, 84),
    color(42, 84),
  ]).toEqual([WHITE, YELLOW, YELLOW, YELLOW, YELLOW, YELLOW, WHITE]);
});

test("a background fills the whole height of a row with a taller font and spacing", async () => {
  const { text, element } = tagged({ background: "yellow" });
  text.configure({ spacing1: 10 });
  text.tag.configure("big", { font: { size: 48 } });
  text.tag.add("big", "2.8");
  const { y, height } = text.dlineInfo("2.0")!;
  const color = await colorsOf(element);
  expect([color(30, y - 3), color(30, y + 2), color(30, y + height - 2), color(30, y + height + 3)]).toEqual([
    WHITE,
    YELLOW,
    YELLOW,
    WHITE,
  ]);
});

test("margins take their own colours", async () => {
  const color = await colorsOf(
    tagged({ lmargin1: 30, rmargin: 40, lmarginColor: "red", rmarginColor: "blue" }, "2.0", "3.0").element,
  );
  expect([color(26, 36), color(34, 36), color(316, 36), color(324, 36)]).toEqual([RED, WHITE, WHITE, BLUE]);
});

test.for([
  ["raised", 1],
  ["sunken", -1],
  ["solid", 0],
] as const)("a %s border takes no room, and goes around parts that other tags cut", async ([relief, sign]) => {
  const { text, element } = tagged({ background: "gray50", relief, borderWidth: 4 });
  text.tag.configure("cut", { foreground: "red" });
  text.tag.add("cut", "2.4", "2.6");
  const color = await colorsOf(element);
  const [left, inner, right] = [26, 48, 70].map((x) => parseInt(color(x, 36)));
  expect([Math.sign(left - right), inner, left === inner]).toEqual([sign, 127, false]);
  expect(text.bbox("2.6")?.x).toBe(72);
});

test("rules take their own colours", async () => {
  const { element } = tagged({ underline: true, underlineFg: "red", overstrike: true, overstrikeFg: "blue" });
  const color = await colorsOf(element);
  const column = Array.from({ length: 26 }, (_, y) =>
    color(40, 24 + y)
      .split(",")
      .map(Number),
  );
  const [blue, red] = [column.findIndex(([r, , b]) => b > r + 80), column.findIndex(([r, , b]) => r > b + 80)];
  expect(blue).toBeGreaterThan(8);
  expect(red).toBeGreaterThan(blue + 4);
});

test("denser stipples paint more of the background and of the text", async () => {
  const { text, element } = view("    ████\n".repeat(4));
  for (const [line, stipple] of (["gray12", "gray25", "gray50", "gray75"] as const).entries()) {
    text.tag.configure(`back ${stipple}`, { background: "black", bgStipple: stipple });
    text.tag.configure(`fore ${stipple}`, { fgStipple: stipple });
    text.tag.add(`back ${stipple}`, `${line + 1}.0`, `${line + 1}.4`);
    text.tag.add(`fore ${stipple}`, `${line + 1}.4`, `${line + 1}.8`);
  }
  const color = await colorsOf(element);
  const ink = (x: number, y: number) =>
    Array.from({ length: 144 }, (_, i) => 255 - parseInt(color(x + (i % 12), y + Math.floor(i / 12)))).reduce(
      (a, b) => a + b,
    ) /
    144 /
    255;
  for (const x of [12, 54]) {
    const shares = [6, 30, 54, 78].map((y) => ink(x, y));
    expect(shares).toEqual(shares.toSorted());
    expect(shares[3] - shares[0]).toBeGreaterThan(0.4);
  }
});

test("the selection shows in every range, over any background, and changes colour with the focus", async () => {
  const { text, element } = tagged({ background: "yellow" }, "2.0", "3.0");
  text.tag.raise("t");
  text.tag.add("sel", [
    ["2.2", "2.4"],
    ["3.2", "3.4"],
  ]);
  text.focus();
  let color = await colorsOf(element);
  expect([color(30, 36), color(30, 60)]).not.toContain(YELLOW);
  expect([color(30, 36), color(30, 60)]).not.toContain(WHITE);
  expect([color(60, 36), color(60, 60)]).toEqual([YELLOW, WHITE]);

  text.configure({ selectBackground: "blue", inactiveSelectBackground: "red" });
  text.tag.configure("t", { selectBackground: "black" });
  color = await colorsOf(element);
  expect([color(30, 36), color(30, 60)]).toEqual(["0,0,0", BLUE]);

  addToPage("input").focus();
  color = await colorsOf(element);
  expect([color(30, 36), color(30, 60)]).toEqual([RED, RED]);
});

test("the cursor takes its colour, width, block shape and look without the focus", async () => {
  const { text, element } = view(BLANK, { insertBackground: "red", insertWidth: 6 });
  const row = async () => {
    const color = await colorsOf(element);
    return [19, 24, 30, 40].map((x) => color(x, 36));
  };
  text.mark.set("insert", "2.2");
  expect(await row()).toEqual([WHITE, WHITE, WHITE, WHITE]);
  text.configure({ insertUnfocussed: "solid" });
  expect(await row()).toEqual([WHITE, RED, WHITE, WHITE]);
  text.configure({ blockCursor: true, insertUnfocussed: "hollow" });
  expect((await row()).map((color) => color === WHITE)).toEqual([true, false, true, true]);
  text.focus();
  expect((await row()).slice(2)).toEqual([RED, WHITE]);
  text.configure({ state: "disabled" });
  expect(await row()).toEqual([WHITE, WHITE, WHITE, WHITE]);
});

test("the cursor blinks by its two times", async () => {
  const { text, element } = view("", { insertOnTime: 40, insertOffTime: 60 });
  text.focus();
  const cursor = element.querySelector(".tktext-cursor")!;
  await expect.poll(() => cursor.getAnimations()).toHaveLength(1);
  const [blink] = cursor.getAnimations();
  blink.pause();
  const opacityAt = (time: number) => ((blink.currentTime = time), getComputedStyle(cursor).opacity);
  expect([10, 55, 65, 95, 110].map(opacityAt)).toEqual(["0", "0", "1", "1", "0"]);
});

test("the theme is dark under data-theme, and its variables win", async () => {
  const parent = addToPage("div");
  const { element } = view("", { foreground: null, background: null }, {}, parent);
  expect(getComputedStyle(element).backgroundColor).toBe("rgb(255, 255, 255)");
  parent.dataset.theme = "dark";
  expect(getComputedStyle(element).backgroundColor).toBe("rgb(22, 24, 29)");
  parent.style.setProperty("--tktext-background", "blue");
  expect((await colorsOf(element))(100, 100)).toBe(BLUE);
});

test("markup in the text, a class name or a placeholder stays text", async () => {
  const markup = `"><img src=x onerror="alert(1)">`;
  const { text, element } = view("", {}, { placeholder: markup });
  expect(element.querySelector(".tktext-placeholder")?.textContent).toBe(markup);
  text.tag.configure(markup, { className: markup });
  text.insert("1.0", markup, [markup]);
  await nextFrame();
  expect([element.textContent, element.querySelector("img")]).toEqual([markup, null]);
});
