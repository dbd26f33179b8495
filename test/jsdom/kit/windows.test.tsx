import { act, render, screen, waitFor } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { createContext, lazy, StrictMode, Suspense, useContext, useEffect, useState } from "react";
import { createText } from "tktext";
import { TextView, useWidget } from "tktext/react";
import { expect, test, vi } from "vitest";
import { failOnConsole } from "../../support/quiet-console.js";

const logged = failOnConsole();
const Unit = createContext("none");

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{`${count} ${useContext(Unit)}`}</button>;
}

test("a React node keeps its state and follows its context", async () => {
  const text = createText("ab");
  text.window.create("1.1", { window: <Counter /> });
  const ui = (unit) => (
    <Unit.Provider value={unit}>
      <TextView text={text} />
    </Unit.Provider>
  );
  const { rerender } = render(ui("apples"), { wrapper: StrictMode });
  await userEvent.click(await screen.findByText("0 apples"));
  text.insert("1.0", "above\n");
  rerender(ui("pears"));
  expect(await screen.findByText("1 pears")).toBeDefined();
});

test("create makes a node for each peer, which finds that peer by context", async () => {
  const text = createText("", { tabSize: 1 });
  const peer = text.peer.create({ tabSize: 2 });
  function Size() {
    return <i>{`size ${useWidget().cget("tabSize")}`}</i>;
  }
  text.window.create("1.0", { create: () => <Size /> });
  render([<TextView key="a" text={text} />, <TextView key="b" text={peer} />]);
  expect((await screen.findAllByText(/size/)).map((node) => node.textContent)).toEqual(["size 1", "size 2"]);
});

test("deleting a window unmounts its node", async () => {
  const onUnmount = vi.fn();
  function Watched() {
    useEffect(() => onUnmount, []);
    return <i>here</i>;
  }
  const text = createText();
  text.window.create("1.0", { window: <Watched /> });
  render(<TextView text={text} />);
  await screen.findByText("here");
  act(() => text.delete("1.0"));
  await waitFor(() => expect(onUnmount).toHaveBeenCalledOnce());
});

test("a node that throws is reported, harms nothing else, and can be replaced", async () => {
  function Broken(): never {
    throw new Error("broken window");
  }
  const text = createText("text");
  const name = text.window.create("1.0", { window: <Broken /> });
  text.window.create("end", { window: <i>sound</i> });
  render(<TextView text={text} />);
  await screen.findByText("sound");
  expect(screen.getByRole("textbox").textContent).toBe("textsound");
  expect(logged.splice(0).flat().map(String).join()).toContain("broken window");

  act(() => text.window.configure(name, { window: <i>mended</i> }));
  expect(await screen.findByText("mended")).toBeDefined();
});

test("a node that suspends does not hide the editor", async () => {
  const Never = lazy(() => new Promise<never>(() => {}));
  const text = createText("text");
  text.window.create("1.0", { window: <Never /> });
  text.window.create("end", { window: <i>ready</i> });
  render(
    <Suspense fallback="waiting">
      <TextView text={text} />
    </Suspense>,
  );
  await screen.findByText("ready");
  expect(screen.queryByText("waiting")).toBeNull();
});
