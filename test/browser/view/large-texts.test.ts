import { createText } from "tktext";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { SANS, loadFonts } from "../../support/fonts.js";
import { mouse } from "../../support/browser-input.js";
import { nextFrame } from "../../support/browser-page.js";
import { GRID, repeatLines, square, view } from "./views.js";

const prose = (n: number) => `${n} ${"lorem ipsum dolor ".repeat(1 + (n % 7))}`;

describe.for(["none", "word", "char"] as const)("one line of 10 MB with wrap %s", (wrap) => {
  test("shows the cursor and what is typed at its end, and takes a click nearby", async () => {
    const { text, element, spot, seenAt } = view("abcdefghi ".repeat(1_000_000), { wrap });
    text.focus();
    await userEvent.keyboard(wrap === "none" ? "{End}" : "{Control>}{End}{/Control}");
    await userEvent.keyboard("Z");

    expect(text.index("insert")).toBe("1.10000001");
    expect(seenAt("insert -1c").char).toBe("Z");
    const cursor = element.querySelector(".tktext-cursor")!.getBoundingClientRect();
    expect(Math.abs(cursor.left - (spot("insert -1c").x + 9))).toBeLessThanOrEqual(2);
    expect(element.textContent.length).toBeLessThan(20_000);

    await mouse.click(spot("1.9999993"));
    expect(text.index("insert")).toBe("1.9999993");
    text.see("1.5000002");
    expect(seenAt("1.5000002").char).toBe("c");
  });
});

test("scrolling along a long line of uneven letters moves them steadily, and back to its start", async () => {
  await loadFonts(SANS);
  const { text, scroller } = view("iiii WWWW ".repeat(2000), { wrap: "none", font: { family: SANS, size: 14 } });
  for (const step of [...Array<number>(40).fill(150), ...Array<number>(39).fill(-150)]) {
    const tracked = text.index(step > 0 ? "@200,5" : "@30,5");
    const before = text.bbox(tracked)!.x;
    scroller.scrollLeft += step;
    expect(Math.abs(text.bbox(tracked)!.x - before + step)).toBeLessThanOrEqual(1);
  }
  scroller.scrollLeft = 0;
  await nextFrame();
  expect(text.bbox("1.0")?.x).toBe(0);
});

test("among 50,000 wrapped lines with images, a line moves just as far as the user scrolls", async () => {
  const text = createText(repeatLines(50_000, prose), GRID);
  text.batch(() => {
    for (let line = 5; line <= 50_000; line += 5) text.image.create(`${line}.3`, { image: square("teal") });
  });
  const { scroller } = view(text);
  text.see("end");
  await nextFrame();
  await scroller.querySelector("img")!.decode();
  await nextFrame();

  for (let step = 0; step < 60; step++) {
    const tracked = text.index("@0,100");
    const before = text.dlineInfo(tracked)!.y;
    scroller.scrollTop -= 40;
    await nextFrame();
    expect(Math.abs(text.dlineInfo(tracked)!.y - before - 40)).toBeLessThanOrEqual(1);
  }

  const tracked = text.index("@0,100");
  const before = text.bbox(tracked)!.y;
  for (const above of ["@0,0 -1 lines", "10.0"]) text.image.create(above, { image: square("red"), height: 300 });
  await nextFrame();
  expect(text.bbox(tracked)!.y).toBe(before);
});

test("follow keeps to the end, lets the user leave it, and takes over again there", async () => {
  const { text, scroller, lines } = view("", { follow: true });
  let count = 0;
  async function stream(frames: number) {
    for (let frame = 0; frame < frames; frame++) {
      text.insert("end", `${repeatLines(100, () => prose(++count))}\n`);
      await new Promise(requestAnimationFrame);
    }
    await nextFrame();
  }
  const distanceToEnd = () => scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop;

  await nextFrame();
  await stream(10);
  expect(text.bbox("end -1c")).toMatchObject({ y: 216 });
  expect(distanceToEnd()).toBeLessThan(2);

  await userEvent.wheel(scroller, { delta: { y: -300 } });
  await expect.poll(distanceToEnd).toBeGreaterThanOrEqual(299);
  const top = text.index("@0,0");
  text.tag.add("sel", top, `${top} +5c`);
  const selection = text.tag.ranges("sel");
  await stream(10);
  expect(text.index("@0,0")).toBe(top);
  expect(text.tag.ranges("sel")).toEqual(selection);

  scroller.scrollTop = scroller.scrollHeight;
  await nextFrame();
  await stream(5);
  expect(lines().at(-2)!.textContent).toBe(prose(2500));
  expect(text.yview()[1]).toBe(1);
});

test("hiding 500,000 lines joins what is around them, and showing them parts it again", () => {
  const { text, element, lines } = view(
    repeatLines(1_000_000, (n) => `line ${n}`),
    {},
    { lineNumbers: true },
  );
  text.tag.configure("folded", { elide: true });
  text.tag.add("folded", "2.4", "500002.4");
  expect(text.bbox("500003.0")).toMatchObject({ y: 48 });
  expect(
    lines()
      .slice(0, 3)
      .map((line) => line.textContent),
  ).toEqual(["line 1", "line 500002", "line 500003"]);
  expect(text.count("1.0", "end", "displayLines")).toBe(500_000);
  expect(element.querySelectorAll("*").length).toBeLessThan(100);

  text.tag.configure("folded", { elide: false });
  expect(text.index("@0,50")).toBe("3.0");
});

test("a view that grows with its text draws only what is in the window", async () => {
  const { text, element, lines } = view(
    repeatLines(20_000, (n) => `line ${n}`),
    { height: "auto" },
  );
  await nextFrame();
  expect(element.offsetHeight).toBe(20_000 * 24);
  const { top } = element.getBoundingClientRect();

  scrollTo(0, top + 10_000 * 24);
  await nextFrame();
  expect(document.elementFromPoint(40, 12)?.textContent).toBe("line 10001");
  expect(lines().length).toBeLessThan(100);
  expect(text.bbox("3.0")).toMatchObject({ y: 48 });

  text.insert("end", "\nmore");
  text.see("end");
  await expect.poll(() => lines().at(-1)!.textContent).toBe("more");
  expect(element.offsetHeight).toBe(20_001 * 24);
  expect(lines().at(-1)!.getBoundingClientRect().bottom).toBeLessThanOrEqual(innerHeight + 1);

  text.delete("3.0", "end");
  await nextFrame();
  expect(element.offsetHeight).toBe(2 * 24);
});

test("sync makes every height exact, now or in the background, and viewSync says when", async () => {
  const rows = (n: number) => (n % 10 ? "short" : "x".repeat(75));
  const { text } = view(repeatLines(12_000, rows), { wrap: "char" });
  const events: boolean[] = [];
  expect(text.pendingSync()).toBe(true);
  await new Promise<void>((resolve) => text.sync(resolve));
  expect(text.pendingSync()).toBe(false);
  expect(text.yview()[1]).toBeCloseTo(10 / 14_400, 8);

  text.on("viewSync", (inSync) => events.push(inSync));
  text.insert("end", `\n${repeatLines(1000, rows)}`);
  await expect.poll(() => events).toEqual([false, true]);

  text.configure({ width: 15 });
  text.sync();
  expect(text.pendingSync()).toBe(false);
  expect(text.count("1.0", "end", "yPixels")).toBe((13_000 + 1300 * 4) * 24);
  expect(text.count("1.0", "end", "displayLines")).toBe(13_000 + 1300 * 4);
  expect(text.index("1.0 +1400 display lines")).toBe("1001.0");
});
