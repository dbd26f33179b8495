import { createText, type Index, type TextWidget } from "tktext";
import { mount, type MountedView } from "tktext/dom";

// The page that the checks drive. They reach these functions as `page.NAME`.

export let text: TextWidget;
export let view: MountedView | undefined;
export const errors: string[] = [];

addEventListener("error", ({ message }) => errors.push(message));
addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));

export function show(value: string | number) {
  view?.unmount();
  const content =
    typeof value === "string" ? value : Array.from({ length: value }, (_, i) => `line ${i + 1}`).join("\n");
  text = createText(content, { width: 40, height: 10 });
  view = mount(text, document.body);
}

/** The place in the window just inside a character's left edge. */
export function spot(index: Index) {
  const box = text.bbox(index);
  const frame = view?.element.getBoundingClientRect();
  if (!box || !frame) throw new Error(`${JSON.stringify(index)} is off screen`);
  return { x: Math.round(frame.left + box.x + 2), y: Math.round(frame.top + box.y + box.height / 2) };
}

export function lines() {
  return [...document.querySelectorAll(".tktext-content .tktext-line")].map((line) => line.textContent);
}

/** The text, as long as the screen agrees with the model. */
export function shown() {
  const screen = lines().join("\n");
  return screen === text.value ? screen : { screen, model: text.value };
}

export function selected() {
  return text.tag.ranges("sel").length ? text.get("sel.first", "sel.last") : "";
}

/** The line that the browser itself finds at a place in the window. */
export function lineAt({ x, y }: { x: number; y: number }) {
  return document.elementFromPoint(x, y)?.closest(".tktext-line")?.textContent;
}

export function embedField(index: Index) {
  text.window.create(index, { window: Object.assign(document.createElement("input"), { size: 5 }) });
}
