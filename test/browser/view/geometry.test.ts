import { expect, test } from "vitest";
import { loadFonts, SANS } from "../../support/fonts.js";
import { nextFrame, numberedLines } from "../../support/browser-page.js";
import { view } from "./views.js";

// Where a test has plain numbers, they are the ones that Tk gives for the same commands.

test("boxes answer straight after an edit, and count the border and the padding", () => {
  const { text } = view("ab", { borderWidth: 3, highlightThickness: 2, padX: 7, padY: 4 });
  text.insert("1.0", "new\nxy");
  expect(text.bbox("2.2")).toEqual({ x: 36, y: 33, width: 12, height: 24 });
  expect(text.dlineInfo("2.2")).toEqual({ x: 12, y: 33, width: 48, height: 24, baseline: 21 });
  expect(text.bbox("2.end")).toEqual({ x: 60, y: 33, width: 312, height: 24 });
  expect(text.bbox("end")).toBeNull();
  expect(["@36,33", "@35,33", "@-5,-5", "@999,20", "@0,999"].map((point) => text.index(point))).toEqual([
    "2.2",
    "2.1",
    "1.0",
    "1.3",
    "2.4",
  ]);
  expect(text.count("2.0", "2.3", "xPixels")).toBe(36);
});

test("a box is cut at the right and the bottom, and is null off screen", () => {
  const { text } = view(`${"x".repeat(100)}\n${numberedLines(50)}`, { wrap: "none" });
  text.yviewScroll(10, "pixels");
  text.xviewScroll(5, "pixels");
  expect(text.bbox("1.0")).toEqual({ x: -5, y: -10, width: 12, height: 24 });
  expect(text.bbox("11.1")).toEqual({ x: 7, y: 230, width: 12, height: 10 });
  expect(text.dlineInfo("1.0")).toMatchObject({ x: -5, y: -10, width: 1200 });
  expect([text.bbox("1.40"), text.bbox("12.0"), text.dlineInfo("12.0")]).toEqual([null, null, null]);
});

test("xview, see and scan move the text sideways", () => {
  const { text } = view(`${"x".repeat(100)}\n${numberedLines(200)}`, { wrap: "none" });
  expect(text.xview()).toEqual([0, expect.closeTo(0.3)]);
  text.xviewMoveTo(0.5);
  expect(text.index("@0,0")).toBe("1.50");
  text.xviewScroll(-3, "units");
  text.xviewScroll(-1, "pages");
  expect(text.index("@0,0")).toBe("1.19");
  text.see("1.15");
  expect(text.index("@0,0")).toBe("1.15");
  text.see("1.80");
  expect(text.index("@0,0")).toBe("1.65");

  text.scan.mark(100, 100);
  text.scan.dragTo(106, 100);
  expect(text.index("@0,0")).toBe("1.60");
  text.scan.dragTo(200, 88);
  expect(text.index("@0,0")).toBe("6.0");
  expect(text.xview()).toEqual([0, 1]);
});

test("see brings a near line to the edge and a far one to the middle", () => {
  const { text } = view(numberedLines(200), { height: 15 });
  const topAfter = (line: number) => {
    text.yviewTo("100.0");
    text.see(`${line}.0`);
    return text.position("@0,0").line;
  };
  expect([95, 94, 107, 119, 120].map(topAfter)).toEqual([95, 87, 100, 105, 113]);
});

test("the scroll event reports each new position once, for the user and the program alike", async () => {
  const { text, scroller } = view(numberedLines(100));
  await nextFrame();
  const seen: number[] = [];
  text.on("scroll", ({ y }) => seen.push(y[0]));
  text.yviewMoveTo(0.5);
  await nextFrame();
  scroller.scrollTop = 240;
  await nextFrame();
  text.mark.set("insert", "12.0");
  await nextFrame();
  expect(seen).toEqual([0.5, 0.1]);
});

test("rows of mixed fonts, offsets and spacing are told apart", () => {
  const { text } = view("aaaa bbbb cccc dddd eeee ffff gggg", { width: 12, spacing2: 6 });
  text.tag.configure("big", { font: { size: 48 } });
  text.tag.configure("raised", { offset: 20 });
  text.tag.add("big", "1.6", "1.8");
  text.tag.add("raised", "1.16", "1.18");
  expect(["1.7", "1.17", "1.31"].map((index) => text.index(`${index} display linestart`))).toEqual([
    "1.0",
    "1.10",
    "1.30",
  ]);
  expect(text.count("1.0", "end", "displayLines")).toBe(4);
  for (let char = 0; char < 34; char++) {
    const { x, y, height } = text.bbox(`1.${char}`)!;
    if (x < 144) expect(text.index(`@${x + 1},${y + height / 2}`)).toBe(`1.${char}`);
  }
});

test("every character of a line that runs both ways is found at its own box", async () => {
  await loadFonts(SANS);
  const line = "abc שלום עולם 123 def";
  const { text } = view(line, { font: { family: SANS, size: 20 } });
  expect(text.bbox("1.4")!.x).toBeGreaterThan(text.bbox("1.7")!.x);
  for (let char = 0; char < line.length; char++) {
    const { x, y, width } = text.bbox(`1.${char}`)!;
    expect(text.index(`@${Math.floor(x + width / 2)},${y + 5}`)).toBe(`1.${char}`);
  }
});

test("a peer with a line range shows and numbers only its own lines", async () => {
  const whole = view(numberedLines(100));
  const { text, lines, element } = view(
    whole.text.peer.create({ startLine: 40, endLine: 43 }),
    {},
    { lineNumbers: true },
  );
  whole.text.insert("1.0", "above\n");
  whole.text.insert("42.0", "inside ");
  await nextFrame();
  expect(lines().map((line) => line.textContent)).toEqual(["line 40", "inside line 41", "line 42"]);
  expect(element.querySelector(".tktext-gutter")!.textContent).toBe("123");
  expect(text.yview()).toEqual([0, 1]);

  whole.text.delete("30.0", "60.0");
  await nextFrame();
  expect(lines().map((line) => line.textContent)).toEqual([""]);
});

test("a text that is hidden to its end, or whole, keeps one line to type in", async () => {
  const { text, lines } = view("one\ntwo\nthree");
  text.tag.configure("hidden", { elide: true });
  text.tag.add("hidden", "2.0", "end");
  expect(text.count("1.0", "end", "yPixels")).toBe(24);
  text.tag.add("hidden", "1.0", "end");
  await nextFrame();
  expect(lines().map((line) => [line.textContent, line.offsetHeight])).toEqual([["", 24]]);
});
