import { render, screen } from "@testing-library/react";
import { createContext, StrictMode, useContext, useState } from "react";
import { createText } from "tktext";
import { TextView } from "tktext/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";

const Unit = createContext("none");

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{`${count} ${useContext(Unit)}`}</button>;
}

test("an embedded counter keeps its count and its context through edits above and a long scroll", async () => {
  const text = createText("line\n".repeat(20_000));
  const name = text.window.create("3.2", { window: <Counter /> });
  const ui = (unit) => (
    <Unit.Provider value={unit}>
      <TextView text={text} />
    </Unit.Provider>
  );
  const { rerender } = render(ui("apples"), { wrapper: StrictMode });
  await userEvent.click(await screen.findByText("0 apples"));
  await screen.findByText("1 apples");

  text.insert("1.0", "above\n".repeat(5));
  text.see("10010.0");
  expect(text.bbox(name)).toBeNull();
  rerender(ui("pears"));
  text.see(name);
  await expect.element(await screen.findByText("1 pears")).toBeInViewport();
  await userEvent.click(screen.getByText("1 pears"));
  await screen.findByText("2 pears");
});

test("an embedded field takes its own typing, and the text takes none of it", async () => {
  function Field() {
    const [value, setValue] = useState("");
    return <input aria-label="Field" value={value} onChange={(event) => setValue(event.target.value.toUpperCase())} />;
  }
  const text = createText("ab");
  text.window.create("1.1", { window: <Field /> });
  const heard: string[] = [];
  render(<TextView text={text} onKeyDown={(event) => heard.push(event.key)} />);
  await userEvent.click(await screen.findByLabelText("Field"));
  await userEvent.keyboard("xyz{Backspace}");
  await expect.element(screen.getByLabelText("Field")).toHaveValue("XY");
  expect([text.value, heard]).toEqual(["ab", []]);
});
