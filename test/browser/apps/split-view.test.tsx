import { expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { SplitView } from "../../../stories/apps/split-view/split-view.js";
import { failOnConsole } from "../../support/quiet-console.js";
import { shortcut } from "../../support/browser-input.js";
import { expectAccessible, role, shownIn, start } from "./desk.js";

failOnConsole();

const places = () => [...document.querySelectorAll(".split-place")].map((place) => place.textContent);

test("the panes share a text and a history, each with its own cursor, and the excerpt keeps to its lines", async () => {
  await start(<SplitView />);
  await expectAccessible();
  await userEvent.keyboard("Draft{Enter}");
  await expect.poll(places).toEqual(["Ln 2, Col 1", "Ln 24, Col 1", "Ln 8, Col 1"]);
  await expect.element(role("spinbutton", "First line")).toHaveValue(8);

  await role("textbox", "Excerpt").click();
  await shortcut("a");
  await userEvent.keyboard("Asleep");
  await expect.poll(() => shownIn("Excerpt")).toEqual(["Asleep"]);
  expect(shownIn("First view").slice(6, 10)).toEqual(["", "Asleep", "", "BY DAY"]);
  await role("button", "Undo").click();
  await expect.poll(() => shownIn("Excerpt").length).toBe(8);
  expect(shownIn("First view")[7]).toBe("THE NIGHT WATCH");
});

test("the excerpt is set from a selection or by numbers, and ignores a number out of range", async () => {
  await start(<SplitView />);
  await userEvent.keyboard("{Shift>}{ArrowDown}{/Shift}");
  await role("button", "Make the selection the excerpt").click();
  await expect.poll(() => shownIn("Excerpt")).toEqual(["THE LIGHTHOUSE HANDBOOK"]);
  await role("spinbutton", "Last line").fill("3");
  await expect.poll(() => shownIn("Excerpt").length).toBe(3);
  await role("spinbutton", "First line").fill("900");
  await expect.element(role("spinbutton", "First line")).toHaveAttribute("aria-invalid", "true");
  expect(shownIn("Excerpt").length).toBe(3);
});

test("the fields of the range are wide enough for a long text's numbers", async () => {
  await start(<SplitView />);
  await navigator.clipboard.writeText("\n".repeat(100_000));
  await shortcut("v");
  const field = role("spinbutton", "Last line");
  await expect.element(field).toHaveValue(100_014);
  expect(field.element().scrollWidth).toBeLessThanOrEqual(field.element().clientWidth);
});

test("with everything deleted there is 1 line, and the excerpt has no numbers until one is given", async () => {
  await start(<SplitView />);
  const [first, last] = [role("spinbutton", "First line"), role("spinbutton", "Last line")];
  await shortcut("a");
  await userEvent.keyboard("{Delete}");
  await expect.element(page.getByText("1 line", { exact: true })).toBeVisible();
  await expect.element(first).toHaveValue(null);
  await expect.element(last).toHaveValue(null);
  await expectAccessible();

  await last.fill("1");
  await expect.element(first).toHaveValue(1);
  await role("textbox", "Excerpt").click();
  await userEvent.keyboard("one{Enter}two");
  await expect.element(page.getByText("2 lines", { exact: true })).toBeVisible();
  await expect.element(last).toHaveValue(2);
  expect(shownIn("First view")).toEqual(["one", "two"]);
});

test("an excerpt whose lines were deleted runs from a new first line to the end", async () => {
  await start(<SplitView />);
  await shortcut("a");
  await userEvent.keyboard("one{Enter}two{Enter}three");
  await expect.element(role("spinbutton", "First line")).toHaveValue(null);
  await role("spinbutton", "First line").fill("2");
  await expect.poll(() => shownIn("Excerpt")).toEqual(["two", "three"]);
});
