import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse, SHIFT } from "../../support/browser-input.js";
import { addToPage, nextFrame, numberedLines } from "../../support/browser-page.js";
import { square, view } from "./views.js";

const numbersOf = (element: HTMLElement) => [...element.querySelectorAll<HTMLElement>(".tktext-number")];
const middleOf = (element: Element) => {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
};

test("each number stays with its line through wrapping, an image, elision, undo and a resize", async () => {
  const parent = addToPage("div");
  parent.style.width = "400px";
  const { text, element, lines } = view(
    `one\n${"two ".repeat(17)}\nthree\nfour\nfive`,
    { width: null, height: 14 },
    { lineNumbers: true },
    parent,
  );
  text.image.create("3.2", { image: square("teal") });
  text.tag.configure("hidden", { elide: true });
  text.tag.add("hidden", "4.0", "5.0");

  async function expectAligned(labels: string[]) {
    await nextFrame();
    expect(numbersOf(element).map((number) => number.textContent)).toEqual(labels);
    for (const [i, number] of numbersOf(element).entries()) {
      expect(Math.abs(number.getBoundingClientRect().top - lines()[i].getBoundingClientRect().top)).toBeLessThanOrEqual(
        1,
      );
    }
  }
  await expect.poll(() => text.dlineInfo("3.0")).toMatchObject({ y: 96, height: 40 });
  await expectAligned(["1", "2", "3", "5"]);
  text.edit.separator();
  text.insert("1.0", "new\n");
  await expectAligned(["1", "2", "3", "4", "6"]);
  text.edit.undo();
  await expectAligned(["1", "2", "3", "5"]);
  parent.style.width = "250px";
  await expectAligned(["1", "2", "3", "5"]);
});

test("numbers are level with their lines millions of pixels down, too", async () => {
  const { text, element, lines } = view("line\n".repeat(200_000), {}, { lineNumbers: true });
  for (const line of [123_457, 170_003, 199_999]) {
    text.see(`${line}.0`);
    await nextFrame();
    expect(numbersOf(element)[0].getBoundingClientRect().top).toBe(lines()[0].getBoundingClientRect().top);
  }
});

test("numbers stay put while the text scrolls sideways, mark the current line and take a format", async () => {
  const { text, element, scroller, configure } = view(
    `${"wide ".repeat(100)}\nb\nc`,
    { wrap: "none" },
    { lineNumbers: true },
  );
  const { left } = numbersOf(element)[0].getBoundingClientRect();
  scroller.scrollLeft = 500;
  text.mark.set("insert", "2.0");
  await nextFrame();
  expect(text.xview()[0]).toBeCloseTo(500 / 6000);
  expect(numbersOf(element)[0].getBoundingClientRect().left).toBe(left);
  expect(element.querySelector("[data-current]")?.textContent).toBe("2");

  configure({ lineNumbers: { format: (line, current) => `${line - current} away` } });
  await nextFrame();
  expect(numbersOf(element).map((number) => number.textContent)).toEqual(["-1 away", "0 away", "1 away"]);
  expect(numbersOf(element)[0].getBoundingClientRect().left).toBeGreaterThanOrEqual(
    element.getBoundingClientRect().left,
  );
});

test("a click, a drag and a Shift-click on the numbers select lines, and the numbers are not copied", async () => {
  const { text, element } = view(numberedLines(100), {}, { lineNumbers: true });
  const number = (line: number) => middleOf(numbersOf(element)[line - 1]);
  await mouse.click(number(2));
  expect(text.tag.ranges("sel")).toEqual([["2.0", "3.0"]]);
  await mouse.click(number(4), { modifiers: SHIFT });
  expect(text.tag.ranges("sel")).toEqual([["2.0", "5.0"]]);
  await mouse.drag(number(5), number(3));
  expect([text.tag.ranges("sel"), text.index("insert")]).toEqual([[["3.0", "6.0"]], "3.0"]);

  await userEvent.keyboard("{Control>}c{/Control}");
  expect(await navigator.clipboard.readText()).toBe("line 3\nline 4\nline 5\n");

  const below = { x: number(1).x, y: element.getBoundingClientRect().bottom + 150 };
  await mouse.down(number(8));
  await mouse.move(below);
  await expect.poll(() => text.tag.ranges("sel")).toEqual([["8.0", "100.8"]]);
  await mouse.up(below);
});
