import { expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { Playground } from "../../../stories/apps/playground/playground.js";
import { failOnConsole } from "../../support/quiet-console.js";
import { expectAccessible, role, start, styleOf } from "./desk.js";

failOnConsole();

const landing = () => document.querySelector("output")!.textContent;
const dump = () =>
  Array.from(document.querySelectorAll("tr"), (row) => Array.from(row.cells, (cell) => cell.textContent).join(" "));

test("an index shows where it lands, or why it does not", async () => {
  await start(<Playground />);
  await expectAccessible();
  await role("textbox", "Text").getByText("The boats").hover();
  expect(dump()).toContain('2.0 text "The boats stood up out of the mud,\\n"');
  await role("textbox", "Index").fill("sea.first +4c");
  await expect.poll(landing).toBe('Lands on 3.19, before "o"');
  await expect.element(page.getByText("3.19", { exact: true }).first()).toHaveAttribute("data-kind", "index");
  await role("textbox", "Index").fill("nowhere");
  await expect.poll(landing).toMatch(/"nowhere"/);
  await expect.element(role("button", "Set at the index")).toBeDisabled();
  for (const example of document.querySelectorAll(".play-examples button")) {
    await userEvent.click(example);
    await expect.poll(landing).toMatch(/^Lands on/);
  }
});

test("tags are added to the selection, and the higher one wins", async () => {
  await start(<Playground />);
  expect(styleOf("the open").backgroundColor).toBe("rgb(181, 236, 223)");
  await role("button", "Raise sun").click();
  await expect.poll(() => styleOf("the open").backgroundColor).toBe("rgb(253, 230, 138)");
  await role("textbox", "Text").getByText("tide").dblClick();
  await role("button", "Add sea").click();
  await expect.poll(dump).toContain("1.4 tagon sea");
  await expect.element(role("textbox", "Events")).toHaveTextContent('text.tag.add("sea", "1.4", "1.8")');
});

test("a new mark keeps to the side that its gravity names", async () => {
  await start(<Playground />);
  await role("textbox", "Name of a new mark").fill("pin");
  await userEvent.keyboard("{Enter}");
  await role("button", "Type at pin").click();
  await userEvent.keyboard("ab");
  await expect.poll(dump).toContain("2.11 mark pin");
  await role("button", "Switch the gravity of pin").click();
  await userEvent.keyboard("cd");
  await expect.poll(dump).toContain("2.13 mark insert");
  expect(dump()).toContain("2.11 mark pin");
  await expect.element(role("textbox", "Events")).toHaveTextContent('"d" (user)');
});
