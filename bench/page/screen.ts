import { check } from "../work/check.js";

/** The box that every editor fills. `page.css` has its size and font. */
export const host = document.getElementById("host")!;

export const LINE_HEIGHT = 20;
export const ROWS = 30;

/** Waits until the next frame has been through style, layout and paint. */
export function painted(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

export function isDrawn(text: string): boolean {
  return host.textContent.includes(text);
}

export function checkDrawn(text: string): void {
  check(isDrawn(text), `"${text}" to be drawn`);
}

export async function untilDrawn(text: string): Promise<void> {
  for (let frames = 0; frames < 60; frames++) {
    await painted();
    if (isDrawn(text)) return;
  }
  checkDrawn(text);
}
