import narrowUrl from "@fontsource/dejavu-sans/files/dejavu-sans-latin-700-normal.woff2?url";
import { createText } from "tktext";
import { mount } from "tktext/dom";
import { expect, onTestFinished, test } from "vitest";
import { mouse } from "../../support/browser-input.js";
import { addToPage, nextFrame, numberedLines } from "../../support/browser-page.js";
import { GRID, view } from "./views.js";

test("a view that is mounted hidden shows what see asked for", async () => {
  const parent = addToPage("div");
  parent.hidden = true;
  const { text, lines, element } = view(numberedLines(1000), {}, {}, parent);
  text.see("500.0");
  expect(text.bbox("500.0")).toBeNull();
  await nextFrame();

  parent.hidden = false;
  await nextFrame();
  const line = lines().find(({ textContent }) => textContent === "line 500")!;
  expect(line.getBoundingClientRect().top - element.getBoundingClientRect().top).toBe(108);

  parent.hidden = true;
  await nextFrame();
  parent.hidden = false;
  await nextFrame();
  expect(text.bbox("500.0")?.y).toBe(108);
});

test("a request made before there is a view is kept for it", () => {
  const text = createText(numberedLines(1000), GRID);
  text.yviewTo("700.0");
  view(text);
  expect(text.index("@0,0")).toBe("700.0");
});

test("a font that loads late moves the cursor and the line numbers with the text", async () => {
  const { text, element, lines } = view(
    `${"iiii ".repeat(40)}\nsecond`,
    { font: { family: "Late, Unifont", size: 24 } },
    { lineNumbers: true },
  );
  text.mark.set("insert", "1.4");
  text.focus();
  await nextFrame();
  const cursorX = () =>
    element.querySelector(".tktext-cursor")!.getBoundingClientRect().left - lines()[0].getBoundingClientRect().left;
  const before = [cursorX(), lines()[0].offsetHeight];

  const face = new FontFace("Late", `url(${narrowUrl})`);
  onTestFinished(() => void document.fonts.delete(face));
  document.fonts.add(face);
  await face.load();
  await expect.poll(cursorX).toBeLessThan(before[0] - 10);
  expect(lines()[0].offsetHeight).toBeLessThan(before[1]);
  const number = element.querySelectorAll(".tktext-number")[1];
  expect(number.getBoundingClientRect().top).toBeCloseTo(lines()[1].getBoundingClientRect().top, 0);
});

test("a resize wraps anew, fills the viewport and keeps the top line", async () => {
  const parent = addToPage("div");
  parent.style.width = "600px";
  const { text, element, lines } = view(`${"word ".repeat(9)}\n`.repeat(5000), { width: null }, {}, parent);
  text.yviewTo("2000.0");
  await nextFrame();

  parent.style.width = "200px";
  element.style.height = "650px";
  await nextFrame();
  expect(lines().at(-1)!.getBoundingClientRect().bottom).toBeGreaterThanOrEqual(element.getBoundingClientRect().bottom);
  expect(text.index("@0,0")).toBe("2000.0");
  expect(text.bbox("2001.0")?.y).toBe(72);
});

test.for([
  ["a CSS scale", { transform: "scale(0.5)", transformOrigin: "0 0" }],
  ["a CSS zoom", { zoom: "1.5" }],
  ["a shadow root", null],
] as const)("in %s, boxes are in the view's own pixels and clicks land on the right character", async ([, style]) => {
  const host = addToPage("div");
  Object.assign(host.style, style);
  const { text, spot } = view(
    numberedLines(1000),
    { font: "24px/24px Unifont" },
    {},
    style ? host : host.attachShadow({ mode: "open" }),
  );
  text.yviewTo("500.0");
  expect(text.bbox("503.6")).toEqual({ x: 72, y: 72, width: 12, height: 24 });
  await mouse.click(spot("503.6"));
  expect(text.index("insert")).toBe("503.6");
});

test("a widget has one view at a time, and can be mounted again", () => {
  const text = createText("again", GRID);
  const parent = addToPage("div");
  const first = mount(text, parent);
  expect(() => mount(text, parent)).toThrow(/has a view already/);
  expect(parent.children).toHaveLength(1);
  first.unmount();
  first.unmount();
  expect(text.bbox("1.0")).toBeNull();

  mount(text, parent);
  expect(parent.textContent).toBe("again");
  text.destroy();
  expect(parent.children).toHaveLength(0);
  expect(() => mount(text, parent)).toThrow(/destroyed/);
});

test.for([
  [[null], /bad parent null/],
  [[document.body, { placeholder: 3 }], /bad placeholder 3/],
  [[document.body, { lineNumber: true }], /bad view setting "lineNumber"/],
] as const)("mount refuses bad input: %s", ([rest, message]) => {
  expect(() => mount(createText(), ...(rest as unknown as [HTMLElement]))).toThrow(message);
  expect(document.querySelector(".tktext")).toBeNull();
});
