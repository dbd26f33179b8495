import { render, waitFor } from "@testing-library/react";
import { StrictMode } from "react";
import { createText } from "tktext";
import { LineNumbers, TextView } from "tktext/react";
import { expect, test } from "vitest";
import { failOnConsole } from "../../support/quiet-console.js";

failOnConsole();
const labels = () => [...document.querySelectorAll(".tktext-number")].map((node) => node.textContent);

test("the numbers come, follow their format, and go", async () => {
  const ui = (numbers) => <TextView defaultValue={"a\nb"}>{numbers}</TextView>;
  const { rerender } = render(ui(<LineNumbers />), { wrapper: StrictMode });
  await waitFor(() => expect(labels()).toEqual(["1", "2"]));
  rerender(ui(<LineNumbers format={(line, current) => `+${line - current}`} />));
  await waitFor(() => expect(labels()).toEqual(["+0", "+1"]));
  rerender(ui(null));
  await waitFor(() => expect(labels()).toEqual([]));
});

test("with a text prop, they work outside the view, and wait for it", async () => {
  const text = createText("a\nb");
  render(<LineNumbers text={text} />);
  render(<TextView text={text} />);
  await waitFor(() => expect(labels()).toEqual(["1", "2"]));
});

test("the gutter gets the classes, style and data attributes, and loses them again", async () => {
  const ui = (props) => (
    <TextView>
      <LineNumbers {...props} />
    </TextView>
  );
  const { rerender } = render(ui({ className: "mine", style: { paddingLeft: 20, opacity: 0.5 }, "data-side": "left" }));
  const gutter = document.querySelector<HTMLElement>(".tktext-gutter")!;
  const read = () => [gutter.matches(".mine"), gutter.style.paddingLeft, gutter.style.opacity, gutter.dataset.side];
  await waitFor(() => expect(read()).toEqual([true, "20px", "0.5", "left"]));
  rerender(ui({}));
  await waitFor(() => expect(read()).toEqual([false, "", "", undefined]));
});
