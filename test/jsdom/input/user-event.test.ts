import { screen } from "@testing-library/dom";
import userEvent from "@testing-library/user-event";
import { createText } from "tktext";
import { mount } from "tktext/dom";
import { expect, onTestFinished, test } from "vitest";
import { failOnConsole } from "../../support/quiet-console.js";

failOnConsole();

/** A view as a user's own test has it, with no mocks. */
function setUp(value: string) {
  const text = createText(value);
  const view = mount(text, document.body);
  onTestFinished(() => view.unmount());
  return { text, textbox: screen.getByRole("textbox"), user: userEvent.setup() };
}

test.each(["", "one", "one\ntwo", "one\n"])("type appends to %j, as in a textarea", async (value) => {
  const { text, textbox, user } = setUp(value);
  await user.type(textbox, "a b{Enter}cd{Backspace}");
  expect(text.value).toBe(`${value}a b\nc`);
  await expect.poll(() => textbox.textContent).toBe(text.value.replaceAll("\n", ""));
});

test("keyboard moves, selects and undoes", async () => {
  const { text, textbox, user } = setUp("one\ntwo");
  await user.click(textbox);
  await user.keyboard("{ArrowUp}{Home}{ArrowRight}{Shift>}{End}{/Shift}x");
  expect(text.value).toBe("ox\ntwo");
  await user.keyboard("{Control>}z{/Control}");
  expect(text.value).toBe("one\ntwo");
});

test.each([1, 3, 5000])("clear empties %i lines", async (count) => {
  const { text, textbox, user } = setUp(Array(count).fill("line").join("\n"));
  await user.clear(textbox);
  await user.type(textbox, "new");
  expect(text.value).toBe("new");
});

test("paste, cut and copy go through the model", async () => {
  const { text, textbox, user } = setUp("one ");
  await user.click(textbox);
  await user.paste("two\r\nthree");
  await user.keyboard("{Shift>}{Home}{/Shift}");
  expect((await user.cut())?.getData("text/plain")).toBe("three");
  expect(text.value).toBe("one two\n");
});

test("Tab comes in, and typing with no delay loses nothing", async () => {
  const { text } = setUp("");
  const user = userEvent.setup({ delay: null });
  await user.tab();
  await user.keyboard("abc{ArrowLeft}d{Enter}e");
  expect(text.value).toBe("abd\nec");
});

test("taking the focus leaves the cursor where the program put it", async () => {
  const { text, user } = setUp("ab");
  text.mark.set("insert", "1.1");
  text.focus();
  await user.keyboard("xy");
  expect(text.value).toBe("axyb");
});
