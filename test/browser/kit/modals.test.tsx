import { render, renderHook } from "@testing-library/react";
import { Dialog } from "radix-ui";
import { createText } from "tktext";
import { FindReplaceDialog, LineNumbers, TextView, useTextFile } from "tktext/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { addToPage } from "../../support/browser-page.js";
import { button, field, FIND, REPLACE } from "../search/page.js";

const element = (selector: string) => document.querySelector<HTMLElement>(selector)!;

function showNative() {
  const text = createText("");
  render(
    <dialog>
      <TextView text={text} height={8} aria-label="Notes">
        <LineNumbers />
        <FindReplaceDialog />
      </TextView>
    </dialog>,
  );
  document.querySelector("dialog")!.showModal();
  return text;
}

test("a <dialog> that opens gives the keyboard to the editor in it", async () => {
  const text = showNative();
  await userEvent.keyboard("Hello");
  expect(text.value).toBe("Hello");
});

test("the find dialog is usable at the width that a <dialog> shrinks to", async () => {
  showNative();
  await userEvent.click(field("Notes"));
  await userEvent.keyboard(REPLACE);
  await expect.element(button("Replace all")).toBeVisible();

  const input = element("[data-field=find]");
  const { paddingLeft, paddingRight } = getComputedStyle(input);
  expect(input.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight)).toBeGreaterThan(80);
  const { left, right } = element(".tktext").getBoundingClientRect();
  for (const control of element(".tktext-find").querySelectorAll("input, button")) {
    expect(control.getBoundingClientRect().left).toBeGreaterThanOrEqual(left);
    expect(control.getBoundingClientRect().right).toBeLessThanOrEqual(right);
  }
});

test.each(["Find", "Notes"])("Escape in %s closes the find dialog first, and a Radix modal next", async (name) => {
  render(
    <Dialog.Root defaultOpen>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Edit</Dialog.Title>
        <TextView height={12} aria-label="Notes">
          <FindReplaceDialog />
        </TextView>
      </Dialog.Content>
    </Dialog.Root>,
  );
  await userEvent.click(field("Notes"));
  await userEvent.keyboard(FIND);
  await userEvent.click(field(name), { position: { x: 10, y: 10 } });

  await userEvent.keyboard("{Escape}");
  await expect.element(field("Find")).not.toBeInTheDocument();
  await expect.element(field("Notes")).toHaveFocus();
  await userEvent.keyboard("{Escape}");
  await expect.element(field("Notes")).not.toBeInTheDocument();
});

test("the question about unsaved changes takes Escape and clicks over a Radix modal, which stays open", async () => {
  const text = createText("");
  function Notes() {
    const file = useTextFile(text);
    return (
      <Dialog.Root defaultOpen>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Edit</Dialog.Title>
          <button onClick={() => void file.newFile()}>New</button>
          <TextView text={text} height={4} aria-label="Notes" />
        </Dialog.Content>
      </Dialog.Root>
    );
  }
  render(<Notes />);
  await userEvent.type(field("Notes"), "draft");

  await userEvent.click(button("New"));
  await expect.element(button("Save")).toHaveFocus();
  await userEvent.keyboard("{Escape}");
  await expect.element(button("Save")).not.toBeInTheDocument();
  expect(text.value).toBe("draft");

  await userEvent.click(button("New"));
  await userEvent.click(button("Don't save"));
  await expect.poll(() => text.value).toBe("");
  await userEvent.type(field("Notes"), "next");
  expect(text.value).toBe("next");
});

test("the question keeps its place and its spacing under a page's reset", async () => {
  addToPage("style").textContent = "*, dialog, p, button { margin: 0; padding: 0 }";
  const text = createText("");
  const { result } = renderHook(() => useTextFile(text));
  text.insert("end", "draft");
  void result.current.newFile();
  await expect.element(button("Save")).toBeVisible();
  const [box, words, buttons] = ["", "p", "div"].map((part) =>
    element(`.tktext-question ${part}`).getBoundingClientRect(),
  );
  expect(box.left + box.width / 2).toBeCloseTo(document.documentElement.clientWidth / 2, 0);
  expect([words.left - box.left, buttons.top - words.bottom]).toEqual([21, 20]);
});
