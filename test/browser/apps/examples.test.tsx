import { expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { BasicEditor } from "../../../stories/kit/examples/basic-editor.js";
import { MillionLines } from "../../../stories/kit/examples/million-lines.js";
import { failOnConsole } from "../../support/quiet-console.js";
import { shortcut } from "../../support/browser-input.js";
import { lines, start } from "./desk.js";

failOnConsole();

test.each([
  { Example: BasicEditor, one: "1 character", two: "2 characters" },
  { Example: MillionLines, one: "1 line", two: "2 lines" },
])("an example counts $one, and then $two", async ({ Example, one, two }) => {
  await start(<Example />);
  await userEvent.click(lines()[0]);
  await shortcut("a");
  await userEvent.keyboard("x");
  await expect.element(page.getByText(one, { exact: true })).toBeVisible();
  await userEvent.keyboard("{Enter}");
  await expect.element(page.getByText(two, { exact: true })).toBeVisible();
});
