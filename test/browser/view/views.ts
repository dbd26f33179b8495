import { createText, type Index, type TextOptions, type TextWidget } from "tktext";
import { mount, type ViewSettings } from "tktext/dom";
import { onTestFinished } from "vitest";
import { page } from "vitest/browser";
import { loadFonts, UNIFONT } from "../../support/fonts.js";
import { addToPage } from "../../support/browser-page.js";

await loadFonts(UNIFONT);

/** Cells of 12 by 24 pixels, starting at the view's corner, in colours that do not depend on the theme. */
export const GRID: TextOptions = {
  font: "Unifont -24",
  width: 30,
  height: 10,
  padX: 0,
  padY: 0,
  highlightThickness: 0,
  foreground: "black",
  background: "white",
  insertOffTime: 0,
};

export const square = (color: string) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="${color}"/></svg>`)}`;

export const repeatLines = (count: number, line: (number: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i + 1)).join("\n");

export function view(
  content: string | TextWidget,
  options: TextOptions = {},
  settings: ViewSettings = {},
  parent: HTMLElement | ShadowRoot = addToPage("div"),
) {
  const text = typeof content === "string" ? createText(content, { ...GRID, ...options }) : content;
  const { element, textbox, configure } = mount(text, parent, settings);
  onTestFinished(() => text.destroy());
  const scroller = element.querySelector<HTMLElement>(".tktext-scroller")!;
  const lines = () => [...textbox.querySelectorAll<HTMLElement>(".tktext-line")];

  /** The place in the window that is a little way into a character. */
  function spot(index: Index) {
    const box = text.bbox(index);
    if (!box) throw new Error(`${JSON.stringify(index)} is off screen`);
    const frame = element.getBoundingClientRect();
    const scale = frame.width / element.offsetWidth;
    return { x: frame.left + (box.x + 3) * scale, y: frame.top + (box.y + box.height / 2) * scale };
  }

  /** What the browser itself finds at a place: the line's text, and the character there. */
  function seenAt(index: Index) {
    const { x, y } = spot(index);
    const caret = document.caretPositionFromPoint(x, y);
    return {
      line: caret?.offsetNode.parentElement?.closest(".tktext-line")?.textContent,
      char: caret?.offsetNode.nodeValue?.[caret.offset],
    };
  }

  return { text, element, textbox, scroller, configure, lines, spot, seenAt };
}

/** Takes a screenshot, and gives the colour at a point of the element as "r,g,b". */
export async function colorsOf(element: HTMLElement) {
  const base64 = await page.screenshot({ element, save: false });
  const image = new Image();
  image.src = `data:image/png;base64,${base64}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
  canvas.drawImage(image, 0, 0);
  const scale = image.width / element.getBoundingClientRect().width;
  return (x: number, y: number) =>
    canvas
      .getImageData(x * scale, y * scale, 1, 1)
      .data.slice(0, 3)
      .join();
}

export const WHITE = "255,255,255";
export const RED = "255,0,0";
export const BLUE = "0,0,255";
export const YELLOW = "255,255,0";
