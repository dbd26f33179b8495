import * as api from "tktext";
import { mount } from "tktext/dom";
import { beforeAll, expect, test } from "vitest";
import { page } from "vitest/browser";
import { readCases, replay } from "../../oracle/player.js";
import { loadFonts, UNIFONT } from "../../support/fonts.js";

const recordings = import.meta.glob<string>("../../oracle/cases/view-*.json.gz", {
  eager: true,
  query: "?url",
  import: "default",
});

const host = {
  show(text: api.TextWidget) {
    const { element } = mount(text, document.body);
    // Tk's widget has no scrollbars of its own, and no page to keep it narrow.
    element.style.maxWidth = "none";
    element.querySelector<HTMLElement>(".tktext-scroller")!.style.scrollbarWidth = "none";
  },
  makeFrame({ width, height }: { width?: unknown; height?: unknown }) {
    const frame = document.createElement("div");
    Object.assign(frame.style, { width: `${Number(width)}px`, height: `${Number(height)}px` });
    return frame;
  },
};

beforeAll(async () => {
  await loadFonts(UNIFONT);
  await page.viewport(1300, 720);
});

test("all five families are recorded", () => {
  expect(Object.keys(recordings)).toHaveLength(5);
});

test.for(Object.entries(recordings))("the view answers as Tk did in %s", async ([, url]) => {
  const cases = await readCases(new Uint8Array(await (await fetch(url)).arrayBuffer()));
  const differences = cases.flatMap((oneCase) => replay(oneCase, api, host) ?? []);
  expect(cases.length).toBeGreaterThanOrEqual(60);
  expect(differences.slice(0, 3), `${differences.length} of ${cases.length} differ`).toEqual([]);
});
