import { expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { Markdown } from "../../../stories/apps/markdown/markdown.js";
import { failOnConsole } from "../../support/quiet-console.js";
import { shortcut } from "../../support/browser-input.js";
import { expectAccessible, linesOf, role, shownIn, start } from "./desk.js";

failOnConsole();

const wordsOf = (name: string) => shownIn(name).filter(Boolean);
const lineWith = (name: string, words: string) => linesOf(name).find((line) => line.textContent.includes(words));
const scrollerOf = (name: string) => role("textbox", name).element().closest(".tktext-scroller")!;

test("the preview follows the typing, with styles for markup and HTML as text", async () => {
  await start(<Markdown />);
  await expectAccessible();
  await shortcut("a");
  await userEvent.keyboard("# Rye{Enter}{Enter}1. sift{Enter}");
  await shortcut("b");
  await userEvent.keyboard("knead{End}{Enter}{Enter}a <b>tag</b>");
  await expect.poll(() => wordsOf("Markdown")).toEqual(["# Rye", "1. sift", "2. **knead**", "a <b>tag</b>"]);
  await expect.poll(() => wordsOf("Preview")).toEqual(["Rye", "1.\tsift", "2.\tknead", "a <b>tag</b>"]);
  await expect.element(role("textbox", "Preview").getByText("knead")).toHaveStyle({ fontWeight: "700" });
  await role("textbox", "Preview").getByText("Rye").click();
  await userEvent.keyboard("x");
  expect(wordsOf("Preview")[0]).toBe("Rye");
});

test("either pane takes the other along when it scrolls", async () => {
  await start(<Markdown />);
  const left = (name: string) =>
    scrollerOf(name).scrollHeight - scrollerOf(name).clientHeight - scrollerOf(name).scrollTop;
  const y = (name: string) => lineWith(name, "Baker's percentages")?.getBoundingClientRect().y ?? NaN;

  await userEvent.wheel(scrollerOf("Markdown"), { delta: { y: 420 } });
  await expect.poll(() => scrollerOf("Markdown").scrollTop).toBeGreaterThan(400);
  await expect.poll(() => Math.abs(y("Markdown") - y("Preview"))).toBeLessThan(40);
  await shortcut("{End}");
  await expect.poll(() => left("Preview")).toBeLessThan(2);
  await userEvent.wheel(scrollerOf("Preview"), { delta: { y: -5000 } });
  await expect.poll(() => scrollerOf("Markdown").scrollTop).toBe(0);
});

test("in one pane the markup shows only on the cursor's line", async () => {
  await start(<Markdown />);
  await role("button", "One pane").click();
  await expect.poll(() => wordsOf("Markdown")).toContain("What you need");
  expect(wordsOf("Markdown")[0]).toBe("# A sourdough notebook");
  await page.getByText("What you need").click();
  await expect.poll(() => wordsOf("Markdown")).toContain("## What you need");
  expect(wordsOf("Markdown")[0]).toBe("A sourdough notebook");
  await expectAccessible();
  await role("button", "Side by side").click();
  await expect.poll(() => wordsOf("Markdown")[0]).toBe("# A sourdough notebook");
});

test("in one pane, find shows the hidden markup that it matches", async () => {
  await start(<Markdown />);
  await role("button", "One pane").click();
  await shortcut("f");
  await userEvent.keyboard("wikipedia");
  await expect.element(page.getByText("1 of 1")).toBeVisible();
  await expect.element(role("textbox", "Markdown").getByText("wikipedia", { exact: true })).toBeInViewport();
});

test("a rule in the preview is a thin line", async () => {
  await start(<Markdown />);
  await shortcut("a");
  await userEvent.keyboard("above{Enter}{Enter}---{Enter}{Enter}below");
  await expect.poll(() => shownIn("Preview").slice(0, 5)).toEqual(["above", "", "", "", "below"]);
  const rule = linesOf("Preview")[2];
  expect(getComputedStyle(rule).backgroundColor).toBe("rgb(213, 218, 224)");
  expect(rule.getBoundingClientRect().height).toBeGreaterThanOrEqual(1);
  expect(rule.getBoundingClientRect().height).toBeLessThanOrEqual(2);
});
