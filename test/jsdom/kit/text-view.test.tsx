import { act, fireEvent, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { createRef, StrictMode, useState, version } from "react";
import { createText, TextError, type TextWidget } from "tktext";
import { LineNumbers, TextView, useWidget } from "tktext/react";
import { describe, expect, test, vi } from "vitest";
import { failOnConsole } from "../../support/quiet-console.js";

const logged = failOnConsole();
const textbox = () => screen.getByRole("textbox");

test.runIf(process.env.TKTEXT_REACT)("the run on another React really has that version", () => {
  expect(version).toBe(process.env.TKTEXT_REACT);
});

test("a user's own test types into it with no mocks", async () => {
  const onChange = vi.fn();
  render(<TextView aria-label="Notes" onChange={onChange} />);
  await userEvent.type(screen.getByRole("textbox", { name: "Notes" }), "Hi there");
  expect(textbox().textContent).toBe("Hi there");
  expect(onChange).toHaveBeenCalledTimes(8);
  expect(onChange).toHaveBeenLastCalledWith("Hi there", expect.objectContaining({ origin: "user" }));
});

test("the ref is the widget, and defaultValue is read once", () => {
  const ref = createRef<TextWidget>();
  const { rerender } = render(<TextView ref={ref} defaultValue="first" />);
  rerender(<TextView ref={ref} defaultValue="second" />);
  expect(ref.current!.value).toBe("first");
  expect(ref.current!.edit.canUndo()).toBe(false);
});

test("another text prop shows that widget, and frees the first for another view", () => {
  const [one, two] = [createText("one"), createText("two")];
  const { rerender } = render(<TextView text={one} wrap="none" />);
  rerender(<TextView text={two} wrap="none" />);
  expect(textbox().textContent).toBe("two");
  expect([one.cget("wrap"), two.cget("wrap")]).toEqual(["word", "none"]);
  render(<TextView text={one} aria-label="Again" />);
  expect(screen.getByRole("textbox", { name: "Again" }).textContent).toBe("one");
});

test("children find the widget by context", () => {
  function Lines() {
    return <output>{useWidget().lineCount}</output>;
  }
  render(
    <TextView defaultValue={"a\nb"}>
      <Lines />
    </TextView>,
  );
  expect(screen.getByText("2")).toBeDefined();
});

test("a widget that is destroyed while shown leaves the page, and later renders do no harm", () => {
  const text = createText("gone");
  const ui = (wrap) => (
    <TextView text={text} wrap={wrap}>
      <LineNumbers />
    </TextView>
  );
  const { rerender, unmount } = render(ui("none"));
  act(() => text.destroy());
  rerender(ui("char"));
  expect(screen.queryByRole("textbox")).toBeNull();
  unmount();
});

describe("refusals", () => {
  test.each([
    ["a bad option", <TextView wrap={"sideways" as never} />, /sideways/],
    ["a value that is no string", <TextView value={12 as never} />, /12/],
    ["a text that is no widget", <TextView text={"hello" as never} />, /hello/],
    ["LineNumbers with no widget", <LineNumbers />, /TextView/],
  ])("%s is a TextError", (_, ui, message) => {
    expect(() => render(ui)).toThrow(TextError);
    expect(() => render(ui)).toThrow(message);
    logged.length = 0;
  });

  test("a second view of one widget is refused, and changes nothing", () => {
    const text = createText("one");
    render(<TextView text={text} />);
    expect(() => render(<TextView text={text} wrap="none" />)).toThrow(/peer/);
    expect(text.cget("wrap")).toBe("word");
    expect(textbox().textContent).toBe("one");
    logged.length = 0;
  });
});

describe("options as props", () => {
  test("only the options given are touched, and one that is removed goes back to what it was", () => {
    const text = createText("", { tabSize: 2, wrap: "char" });
    const { rerender, unmount } = render(<TextView text={text} wrap="none" padX={3} />);
    expect([text.cget("tabSize"), text.cget("wrap"), text.cget("padX")]).toEqual([2, "none", 3]);
    rerender(<TextView text={text} disabled />);
    expect([text.cget("tabSize"), text.cget("wrap"), text.cget("padX")]).toEqual([2, "char", null]);
    unmount();
    expect(text.cget("state")).toBe("normal");
  });

  test("fresh inline objects configure nothing", () => {
    const text = createText("abc");
    const ui = () => <TextView text={text} font={{ size: 12 }} tabs={[{ at: 40 }]} style={{ height: 90 }} />;
    const { rerender } = render(ui());
    const element = textbox();
    const onConfigure = vi.fn();
    text.on("configure", onConfigure);
    rerender(ui());
    expect(onConfigure).not.toHaveBeenCalled();
    expect(textbox()).toBe(element);
  });

  test("readOnly stops the user but not the program", async () => {
    const ref = createRef<TextWidget>();
    const { rerender } = render(<TextView ref={ref} readOnly />);
    await userEvent.type(textbox(), "x");
    ref.current!.insert("end", "api");
    expect(ref.current!.value).toBe("api");
    expect(textbox().getAttribute("aria-readonly")).toBe("true");
    rerender(<TextView ref={ref} readOnly={false} />);
    expect(ref.current!.cget("state")).toBe("normal");
  });
});

describe("DOM props", () => {
  test("the textbox gets what describes a field, and the outer element the rest", () => {
    const ui = (props) => <TextView data-testid="outer" {...props} />;
    const field = { id: "notes", dir: "rtl", lang: "he", tabIndex: 3, spellCheck: true, "aria-invalid": true };
    const { rerender } = render(ui({ ...field, className: "mine", style: { height: 50 }, placeholder: "Say it" }));
    const read = (...names) => names.map((name) => textbox().getAttribute(name));
    const names = ["id", "dir", "lang", "tabindex", "spellcheck", "aria-invalid", "aria-placeholder"];
    expect(read(...names)).toEqual(["notes", "rtl", "he", "3", "true", "true", "Say it"]);
    const outer = screen.getByTestId("outer");
    expect([outer.className, outer.style.height, outer.id]).toEqual(["tktext mine", "50px", ""]);

    rerender(ui({}));
    expect(read(...names)).toEqual([null, null, null, "0", "false", null, null]);
  });

  test("a given tabIndex outlasts other options, and does not apply while disabled", () => {
    const { rerender } = render(<TextView tabIndex={3} />);
    rerender(<TextView tabIndex={3} readOnly />);
    expect(textbox().tabIndex).toBe(3);
    rerender(<TextView tabIndex={3} disabled />);
    expect(textbox().tabIndex).toBe(-1);
    rerender(<TextView tabIndex={3} />);
    expect(textbox().tabIndex).toBe(3);
    rerender(<TextView />);
    expect(textbox().tabIndex).toBe(0);
  });

  test("autoFocus takes the focus, in StrictMode too", () => {
    render(<TextView autoFocus />, { wrapper: StrictMode });
    expect(document.activeElement).toBe(textbox());
  });

  test("focus and key handlers hear the textbox, and not the inputs of children", async () => {
    const handlers = { onFocus: vi.fn(), onBlur: vi.fn(), onKeyDown: vi.fn() };
    render(
      <TextView aria-label="Text" {...handlers}>
        <input aria-label="Other" />
      </TextView>,
    );
    await userEvent.type(screen.getByLabelText("Text"), "a");
    await userEvent.type(screen.getByLabelText("Other"), "bc");
    await userEvent.click(document.body);
    expect(Object.values(handlers).map((handler) => handler.mock.calls.length)).toEqual([1, 1, 1]);
  });

  test("preventDefault in onKeyDown stops the key", async () => {
    const ref = createRef<TextWidget>();
    render(<TextView ref={ref} onKeyDown={(event) => event.key !== "a" && event.preventDefault()} />);
    await userEvent.type(textbox(), "aab{Enter}{Backspace}");
    expect(ref.current!.value).toBe("aa");
  });
});

describe("StrictMode", () => {
  test("there is one textbox, and one callback for an edit", async () => {
    const onChange = vi.fn();
    function Notes() {
      const [value, setValue] = useState("");
      return <TextView value={value} onChange={(next) => (onChange(next), setValue(next))} font={{ size: 12 }} />;
    }
    render(<Notes />, { wrapper: StrictMode });
    await userEvent.type(textbox(), "ab");
    expect(onChange.mock.calls).toEqual([["a"], ["ab"]]);
  });

  test("unmounting leaves no listener on the page or the widget", () => {
    const text = createText("abc");
    // React and jsdom's selectors add listeners of their own, once for a document.
    render(<TextView id="first" />).unmount();
    const spies = [window, document].map((target) => ({
      added: vi.spyOn(target, "addEventListener").mock.calls,
      removed: vi.spyOn(target, "removeEventListener").mock.calls,
    }));
    const onChange = vi.fn();
    const { container, rerender } = render(
      <TextView text={text} name="n" id="n" required onChange={onChange}>
        <LineNumbers />
      </TextView>,
      { wrapper: StrictMode },
    );
    fireEvent.focus(textbox());
    rerender(<></>);

    expect(spies[1].added.length).toBeGreaterThan(0);
    for (const { added, removed } of spies) {
      const left = added.filter(
        ([type, listener, options]) =>
          !(options as AddEventListenerOptions | undefined)?.signal?.aborted &&
          !removed.some((call) => call[0] === type && call[1] === listener),
      );
      expect(left.map(([type]) => type)).toEqual([]);
    }
    text.insert("end", "d");
    expect(onChange).not.toHaveBeenCalled();
    expect(container.innerHTML).toBe("");
  });
});
