import { render } from "@testing-library/react";
import { type ReactNode, StrictMode } from "react";
import { expect, onTestFinished, vi } from "vitest";
import { page } from "vitest/browser";
import "../../../.storybook/preview.css";
import { axeFindings } from "../../support/axe.js";

export const role = (role: string, name?: string | RegExp) => page.getByRole(role, { name, exact: true });
export const lines = () => Array.from(document.querySelectorAll<HTMLElement>(".tktext-content > .tktext-line"));
export const shown = () => lines().map((line) => line.textContent);
export const linesOf = (name: string) => [...role("textbox", name).element().querySelectorAll(".tktext-line")];
export const shownIn = (name: string) => linesOf(name).map((line) => line.textContent);

export async function start(app: ReactNode) {
  render(<StrictMode>{app}</StrictMode>);
  await expect.poll(() => lines().length).toBeGreaterThan(0);
}

/** The computed style of the drawn text that holds some words. */
export function styleOf(words: string) {
  const walker = document.createTreeWalker(document.querySelector(".tktext-content")!, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    if (walker.currentNode.textContent!.includes(words)) return getComputedStyle(walker.currentNode.parentElement!);
  }
  throw new Error(`"${words}" is not drawn in one style`);
}

/** A real file, which the system's pickers are made to choose. */
export async function pickable(name: string, content = "") {
  const handle = await (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
  await new Blob([content]).stream().pipeTo(await handle.createWritable());
  vi.stubGlobal("showOpenFilePicker", () => Promise.resolve([handle]));
  vi.stubGlobal("showSaveFilePicker", () => Promise.resolve(handle));
  onTestFinished(() => void vi.unstubAllGlobals());
  return async () => (await handle.getFile()).text();
}

export async function expectAccessible() {
  onTestFinished(() => document.documentElement.removeAttribute("data-theme"));
  for (const theme of ["dark", "light"]) {
    document.documentElement.dataset.theme = theme;
    expect(await axeFindings(document.querySelector(".app")!)).toEqual([]);
  }
}
