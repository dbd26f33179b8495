import { render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { StrictMode } from "react";
import { renderToString } from "react-dom/server";
import { createText } from "tktext";
import { LineNumbers, TextView, useMark, usePeer, useTag, useText, useTextState } from "tktext/react";
import { expect, test, vi } from "vitest";
import { failOnConsole } from "../../support/quiet-console.js";

failOnConsole();

function served(ui) {
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(ui);
  return container;
}

test("the markup has the first screen of a long text, and no more", () => {
  const value = Array.from({ length: 100_000 }, (_, line) => `line ${line + 1};`).join("\n");
  const markup = renderToString(<TextView value={value} />);
  expect(markup).toContain("line 24;");
  expect(markup.length).toBeLessThan(20_000);
});

test("the markup has the text as text, with its tags and without what is elided", () => {
  const text = createText("<b>red</b> secret");
  text.tag.configure("red", { foreground: "red" });
  text.tag.add("red", "1.3", "1.6");
  text.tag.configure("hidden", { elide: true });
  text.tag.add("hidden", "1.10", "1.end");
  const container = served(<TextView text={text} />);
  expect(container.textContent).toBe("<b>red</b>");
  expect(screen.getByText("red").style.color).toBe("red");
  container.remove();
});

test("rendering on the server leaves a widget as it was", () => {
  const text = createText("a");
  renderToString(<TextView text={text} wrap="none" />);
  expect([text.cget("wrap"), text.peer.list()]).toEqual(["word", []]);
});

test("a form has the whole text before hydration, and once after it", () => {
  const value = "line\n".repeat(500);
  const ui = (
    <form>
      <TextView name="notes" defaultValue={value} />
    </form>
  );
  const container = served(ui);
  expect([...new FormData(document.forms[0])]).toEqual([["notes", value]]);
  render(ui, { container, hydrate: true });
  expect([...new FormData(document.forms[0])]).toEqual([["notes", value]]);
});

test("an editor with every hook hydrates with no warning, and takes typing", async () => {
  const onChange = vi.fn();
  function Editor() {
    const text = useText("one\ntwo");
    const peer = usePeer(text);
    const bold = useTag(text, "bold", { font: { weight: "bold" } });
    const cursor = useMark(text, "insert");
    const lines = useTextState(peer, (peer) => peer.lineCount);
    return (
      <>
        <TextView text={text} height={5} onChange={onChange} data-testid="outer">
          <LineNumbers />
        </TextView>
        <p>{`${cursor.index} of ${lines}, ${bold.active}`}</p>
      </>
    );
  }
  const ui = (
    <StrictMode>
      <Editor />
    </StrictMode>
  );
  const container = served(ui);
  expect(screen.getByText("1.0 of 2, false")).toBeDefined();
  const outer = screen.getByTestId("outer");
  const style = outer.style.cssText;
  expect(style).toContain("--tk-height");

  render(ui, { container, hydrate: true });
  expect(screen.getByTestId("outer")).toBe(outer);
  expect(outer.style.cssText).toContain(style);
  expect(screen.getAllByText("one")).toHaveLength(1);
  screen.getByRole("textbox").focus();
  await userEvent.keyboard("x");
  expect(onChange.mock.calls.map(([value]) => value)).toEqual(["xone\ntwo"]);
});
