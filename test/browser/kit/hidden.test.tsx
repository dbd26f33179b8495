import { render, screen } from "@testing-library/react";
import { Activity, StrictMode } from "react";
import { createText, type TextWidget } from "tktext";
import { mount } from "tktext/dom";
import { LineNumbers, TextView } from "tktext/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

const tab = (text: TextWidget, mode: "visible" | "hidden") => (
  <Activity mode={mode}>
    <TextView text={text} aria-label="Text">
      <LineNumbers />
    </TextView>
  </Activity>
);

test("a view in an Activity comes back where it was, with its windows as they were", async () => {
  const text = createText("line\n".repeat(20_000));
  text.window.create("10002.0", { window: <input aria-label="Field" /> });
  const { rerender } = render(tab(text, "visible"), { wrapper: StrictMode });
  text.see("10000.0");
  await userEvent.fill(await screen.findByLabelText("Field"), "typed");
  const top = text.index("@0,0");

  rerender(tab(text, "hidden"));
  await frame();
  await frame();
  rerender(tab(text, "visible"));
  await frame();
  await frame();
  expect(text.index("@0,0")).toBe(top);
  await expect.element(screen.getByLabelText("Field")).toHaveValue("typed");
  await expect.element(screen.getByLabelText("Field")).toBeInViewport();
});

test("a view that unmounts in a hidden Activity lets go of its widget", async () => {
  const text = createText("free");
  const { rerender, unmount, container } = render(tab(text, "visible"));
  rerender(tab(text, "hidden"));
  unmount();
  await frame();
  const view = mount(text, container);
  await expect.element(screen.getByRole("textbox")).toHaveTextContent("free");
  view.unmount();
});
