import { expect, test, vi } from "vitest";
import { nextFrame, numberedLines } from "../../support/browser-page.js";
import { GRID, square, view } from "./views.js";

function frame(width: number, height: number) {
  const element = document.createElement("div");
  Object.assign(element.style, { width: `${width}px`, height: `${height}px` });
  return element;
}

test.for([
  ["top", 4],
  ["center", 35],
  ["bottom", 66],
  // Tk has this item, and the text beside it, one pixel higher.
  ["baseline", 39],
] as const)("an item aligned %s sits where Tk puts it in a taller row", ([align, y]) => {
  const { text } = view("ab");
  text.window.create("1.1", { window: frame(20, 80) });
  const window = text.window.create("1.2", { window: frame(10, 10), align, padX: 3, padY: 4 });
  const image = text.image.create("1.3", { image: square("red"), width: 10, height: 10, align, padY: 4 });
  expect(text.bbox(window)).toEqual({ x: 35, y, width: 10, height: 10 });
  expect(text.bbox(image)).toEqual({ x: 48, y, width: 10, height: 10 });
  expect(text.bbox("1.0")?.y).toBe(28);
});

test("a stretched window fills its row within its padding, and shrinks with it", () => {
  const { text } = view("ab");
  const content = frame(10, 10);
  const tall = text.window.create("1.1", { window: frame(20, 80) });
  const name = text.window.create("1.2", { window: content, stretch: true, padY: 5 });
  expect([text.bbox(name), content.offsetHeight]).toEqual([{ x: 32, y: 5, width: 10, height: 70 }, 70]);
  text.delete(tall);
  expect(text.bbox(name)).toMatchObject({ y: 5, height: 14 });
});

test("create runs once for each peer, when the window is first shown", async () => {
  const { text } = view(numberedLines(1000));
  const create = vi.fn((_peer: unknown) => frame(30, 30));
  text.window.create("500.0", { create });
  text.sync();
  expect(create).not.toHaveBeenCalled();
  for (const place of ["500.0", "1.0", "500.0"]) {
    text.see(place);
    await nextFrame();
  }
  expect(text.bbox("500.0")).toMatchObject({ width: 30, height: 30 });

  const peer = view(text.peer.create(GRID)).text;
  peer.see("500.0");
  await nextFrame();
  expect(create.mock.calls.map(([caller]) => [text, peer].indexOf(caller as never))).toEqual([0, 1]);
});

test("a window keeps its focus through edits beside it, and moves the lines below when it grows", async () => {
  const { text } = view("ab\ncd");
  const input = document.createElement("input");
  Object.assign(input.style, { boxSizing: "border-box", width: "50px", height: "30px" });
  text.window.create("1.1", { window: input });
  await nextFrame();
  input.focus();
  text.insert("1.0", "x", ["new"]);
  text.insert("1.end", "y");
  input.style.height = "60px";
  await expect.poll(() => text.bbox("2.0")?.y).toBe(60);
  expect(document.activeElement).toBe(input);
});

test("a deleted or hidden window leaves the page, and undo brings it back", async () => {
  const { text } = view("ab");
  const content = frame(10, 10);
  const name = text.window.create("1.1", { window: content });
  const isShown = async () => (await nextFrame(), content.isConnected);
  text.edit.separator();
  expect(await isShown()).toBe(true);
  text.delete(name);
  expect(await isShown()).toBe(false);
  text.edit.undo();
  expect(await isShown()).toBe(true);
  text.tag.configure("hidden", { elide: true });
  text.tag.add("hidden", name);
  expect(await isShown()).toBe(false);
});

test("configuring an image or a window shows at once", () => {
  const { text, textbox } = view("ab");
  const [first, second] = [frame(10, 10), frame(25, 10)];
  const image = text.image.create("1.1", { image: square("red"), alt: "A square", width: 10, height: 10 });
  const window = text.window.create("1.0", { window: first });
  expect(text.bbox(image)?.x).toBe(22);
  text.image.configure(image, { width: 50 });
  text.window.configure(window, { window: second });
  expect(text.bbox(image)).toMatchObject({ x: 37, width: 50 });
  expect([first.isConnected, textbox.querySelector("img")?.alt]).toEqual([false, "A square"]);
});
