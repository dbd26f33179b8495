import { expect, test } from "vitest";
import { mouse, shortcut } from "../../support/browser-input.js";
import { nextFrame, show } from "../../support/browser-page.js";

const SQUARE = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'><rect width='16' height='16'/></svg>";

async function withImage(from: string, to: string) {
  const shown = show("ab cd");
  shown.text.image.create("1.1", { image: SQUARE, name: "square", width: 16, height: 16 });
  shown.text.tag.add("sel", from, to);
  await nextFrame();
  return shown;
}

test.each([
  ["1.0", "1.3", " cdab", "1.4"],
  ["1.1", "1.2", "ab cd", "1.5"],
])("the keys cut %s to %s and paste it with its image", async (from, to, value, place) => {
  const { text } = await withImage(from, to);
  await shortcut("x");
  expect(text.image.names()).toEqual([]);
  text.mark.set("insert", "end");
  await shortcut("v");
  expect([text.value, text.index("square")]).toEqual([value, place]);
});

test("a dragged selection keeps its image, and one undo restores it", async () => {
  const { text, spot } = await withImage("1.0", "1.3");
  await mouse.drag(spot("1.0", 0.5), spot("1.6"));
  await expect.poll(() => text.value).toBe(" cdab");
  expect([text.index("square"), text.tag.ranges("sel")]).toEqual(["1.4", [["1.3", "1.6"]]]);
  await shortcut("z");
  expect([text.value, text.index("square")]).toEqual(["ab cd", "1.1"]);
});
