import { expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { Notepad } from "../../../stories/apps/notepad/notepad.js";
import { failOnConsole } from "../../support/quiet-console.js";
import { shortcut } from "../../support/browser-input.js";
import { expectAccessible, lines, pickable, role, shown, start } from "./desk.js";

failOnConsole();

const textbox = role("textbox", "Text");

async function choose(menu: string, item: RegExp) {
  await role("menuitem", menu).click();
  await role("menu").getByText(item).click();
  await expect.element(role("menu")).not.toBeInTheDocument();
}

test("a file is opened, edited and saved with its own line ends, by the keys that the menu shows", async () => {
  const saved = await pickable("list.txt", "rope\r\noil");
  await start(<Notepad />);
  await shortcut("o");
  await expect.element(role("heading", "list.txt")).toBeVisible();
  await expect.element(role("combobox", "Line ends")).toHaveDisplayValue("CRLF");
  await shortcut("{End}");
  await userEvent.keyboard("{Enter}tea");
  await expect.element(page.getByText("Line 3, column 4")).toBeVisible();
  await expect.element(page.getByText("Edited")).toBeVisible();
  await shortcut("f");
  await expect.element(role("textbox", "Find")).toHaveFocus();
  await shortcut("s");
  await expect.element(page.getByText("Edited")).not.toBeInTheDocument();
  expect(await saved()).toBe("rope\r\noil\r\ntea");
});

test("unsaved text goes only when the user says so", async () => {
  await start(<Notepad />);
  await userEvent.keyboard("Mine. ");
  await shortcut("{Alt>}n{/Alt}");
  await expect.element(role("dialog")).toBeVisible();
  await expectAccessible();
  await userEvent.keyboard("{Escape}");
  await expect.element(textbox).toHaveFocus();
  expect(shown()[0]).toBe("Mine. Welcome to Notepad");
  await choose("File", /^Close/);
  await role("button", "Don’t save").click();
  await expect.poll(shown).toEqual([""]);
  await expect.element(textbox).toHaveFocus();
});

test("menus act on the selection and give the focus back", async () => {
  await start(<Notepad />);
  await choose("Edit", /^Select all/);
  await expect.element(textbox).toHaveFocus();
  await userEvent.keyboard("one two{Shift>}{Home}{/Shift}");
  await page.getByText("one two").click({ button: "right", position: { x: 20, y: 10 } });
  await role("menuitem", /^Cut/).click();
  await expect.poll(shown).toEqual([""]);
  await role("button", "Paste").click();
  await expect.poll(shown).toEqual(["one two"]);
  await choose("Edit", /^Replace/);
  await expect.poll(() => document.activeElement?.closest("[role=dialog]")).toBeTruthy();
});

test("go to line moves the cursor, and refuses a line that is not there", async () => {
  await start(<Notepad />);
  await shortcut("g");
  await userEvent.keyboard("999{Enter}");
  await expect.element(role("spinbutton", "Line")).toBeInvalid();
  await shortcut("a");
  await userEvent.keyboard("5{Enter}");
  await expect.element(textbox).toHaveFocus();
  await userEvent.keyboard("> ");
  await expect.poll(() => shown()[4]).toBe("> Things to try");
});

test("the View menu switches the parts and the theme, and none of it is an edit", async () => {
  await start(<Notepad />);
  await expectAccessible();
  for (const theme of [/^Paper/, /^Mint/, /^Midnight/, /^Ember/]) {
    await choose("View", theme);
    await expectAccessible();
  }
  await expect.element(textbox).toHaveStyle({ color: "rgb(243, 226, 211)" });
  await choose("View", /^Info bar/);
  await expect.element(role("combobox", "Encoding")).not.toBeInTheDocument();
  const tinted = () => lines().filter((line) => getComputedStyle(line).backgroundColor !== "rgba(0, 0, 0, 0)");
  await userEvent.keyboard("{ArrowDown}");
  await expect.poll(tinted).toEqual([lines()[1]]);
  await choose("View", /^Highlight/);
  await expect.poll(tinted).toEqual([]);
  await choose("View", /^Line numbers/);
  await expect.poll(() => document.querySelector(".tktext-number")).toBeNull();
  await expect.element(role("button", "Undo")).toBeDisabled();
});
