import { createText, type Index, type TextOptions, type TextWidget } from "tktext";
import { mount, type ViewSettings } from "tktext/dom";
import { onTestFinished } from "vitest";
import type { Spot } from "./browser-input.js";

export function addToPage<K extends keyof HTMLElementTagNameMap>(tag: K) {
  const element = document.body.appendChild(document.createElement(tag));
  onTestFinished(() => element.remove());
  return element;
}

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

/** A mounted widget that has the focus. */
export function show(
  content: string | TextWidget,
  options: TextOptions = {},
  settings: ViewSettings = {},
  parent?: HTMLElement,
) {
  const text = typeof content === "string" ? createText(content, { width: 40, height: 8, ...options }) : content;
  const view = mount(text, parent ?? addToPage("div"), settings);
  onTestFinished(() => view.unmount());
  view.textbox.setAttribute("aria-label", "Notes");
  text.focus();

  /** The place in the window that is some way across a character. */
  function spot(index: Index, across = 0.2): Spot {
    const box = text.bbox(index);
    if (!box) throw new Error(`${JSON.stringify(index)} is off screen`);
    const frame = view.element.getBoundingClientRect();
    const scale = frame.width / view.element.offsetWidth;
    const zoomed = (length: number) => length * scale;
    return {
      x: frame.left + zoomed(box.x + Math.min(box.width, 12) * across),
      y: frame.top + zoomed(box.y + box.height / 2),
    };
  }

  async function screen() {
    await nextFrame();
    return [...view.textbox.querySelectorAll(".tktext-line")].map((line) => line.textContent).join("\n");
  }

  const selected = () =>
    text.tag
      .ranges("sel")
      .map(([from, to]) => text.get(from, to))
      .join("|");
  return { text, view, textbox: view.textbox, spot, screen, selected };
}

export const numberedLines = (count: number) => Array.from({ length: count }, (_, i) => `line ${i + 1}`).join("\n");
