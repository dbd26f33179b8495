import { act, fireEvent, render, renderHook, screen } from "@testing-library/react";
import { StrictMode, useEffect, useLayoutEffect, useState } from "react";
import { flushSync } from "react-dom";
import { createText, type TextWidget } from "tktext";
import { TextView, useBinding, useMark, usePeer, useTag, useText, useTextEvent, useTextState } from "tktext/react";
import { describe, expect, test, vi } from "vitest";
import { failOnConsole } from "../../support/quiet-console.js";

failOnConsole();
const strict = { wrapper: StrictMode };

describe("useText", () => {
  test("keeps one widget, reads a function once, and does not render on edits", () => {
    const initial = vi.fn(() => "made");
    const hook = vi.fn(() => useText(initial));
    const { result, rerender } = renderHook(hook);
    const text = result.current;
    act(() => text.insert("end", "!"));
    expect(hook).toHaveBeenCalledOnce();
    rerender();
    expect([result.current === text, text.value, initial.mock.calls.length]).toEqual([true, "made!", 1]);
  });

  test("follows the options that change, and leaves the others", () => {
    const initialProps: object = { wrap: "none", tabSize: 2, undo: false };
    const { result, rerender } = renderHook((options) => useText("", options), { initialProps, ...strict });
    result.current.configure({ tabSize: 3 });
    rerender({ wrap: "char", tabSize: 2 });
    expect((["wrap", "tabSize", "undo"] as const).map((name) => result.current.cget(name))).toEqual(["char", 3, true]);
  });
});

describe("useTextState", () => {
  test("renders only when the result changes, though the selector makes fresh objects", () => {
    const text = createText("ab");
    const hook = vi.fn(() => useTextState(text, (text) => ({ lines: text.lineCount, sel: text.tag.ranges("sel") })));
    const { result } = renderHook(hook);
    act(() => text.insert("end", "c"));
    expect(hook).toHaveBeenCalledOnce();
    act(() => text.tag.add("sel", "1.0", "1.1"));
    expect(result.current).toEqual({ lines: 1, sel: [["1.0", "1.1"]] });
    expect(hook).toHaveBeenCalledTimes(2);
  });

  test.each([
    ["the modified flag", (text) => text.edit.modified(), (text) => text.edit.modified(false)],
    ["the undo stack", (text) => text.edit.canUndo(), (text) => text.edit.reset()],
    ["an option", (text) => text.cget("wrap"), (text) => text.configure({ wrap: "none" })],
    [
      "a tag option",
      (text) => text.tag.cget("sel", "underline"),
      (text) => text.tag.configure("sel", { underline: true }),
    ],
    ["the marks", (text) => text.mark.names(), (text) => text.mark.set("here", "1.0")],
    ["a load", (text) => text.value, (text) => text.load("other")],
    ["an edit in a peer", (text) => text.value, (text) => text.peer.create().insert("end", "!")],
  ])("follows %s", (_, select, change) => {
    const text = createText();
    text.insert("end", "abc");
    const { result } = renderHook(() => useTextState(text, select), strict);
    const before = result.current;
    act(() => void change(text));
    expect(result.current).not.toEqual(before);
    expect(result.current).toEqual(select(text));
  });

  test("follows another selector and another widget, and takes an equality of one's own", () => {
    const sameLength = (a, b) => a.length === b.length;
    const [one, two] = [createText("one"), createText("two")];
    const { result, rerender } = renderHook(({ text, to }) => useTextState(text, (t) => t.get("1.0", to), sameLength), {
      initialProps: { text: one, to: "1.1" },
    });
    act(() => one.replace("1.0", "1.1", "O"));
    expect(result.current).toBe("o");
    rerender({ text: one, to: "1.2" });
    expect(result.current).toBe("On");
    rerender({ text: two, to: "1.2" });
    expect(result.current).toBe("tw");
  });

  test("runs its selector once for an edit, and keeps the last result of a destroyed widget", () => {
    const text = createText("a");
    const selector = vi.fn((text) => text.lineCount);
    const { result, rerender } = renderHook(() => useTextState(text, selector));
    selector.mockClear();
    act(() => text.batch(() => (text.insert("end", "\n"), text.mark.set("insert", "end"))));
    expect(selector).toHaveBeenCalledOnce();
    act(() => text.destroy());
    rerender();
    expect(result.current).toBe(2);
  });
});

describe("useMark", () => {
  test("follows a mark through edits, and renders only when its place reads differently", () => {
    const text = createText("one\ntwo");
    const hook = vi.fn(() => useMark(text, "insert"));
    const { result } = renderHook(hook);
    const { set } = result.current;
    act(() => set("2.1"));
    act(() => text.insert("1.0", "above "));
    expect(hook).toHaveBeenCalledTimes(2);
    act(() => text.insert("1.0", "\n"));
    expect(result.current).toMatchObject({ line: 3, char: 1, index: "3.1", exists: true, set });
    expect(text.get(result.current)).toBe("w");
  });

  test.each(["bookmark", "with space", "__proto__"])("follows the mark %s as it is set and unset", (name) => {
    const text = createText("abc");
    const { result } = renderHook(() => useMark(text, name), strict);
    expect(result.current.exists).toBe(false);
    act(() => result.current.set("1.2"));
    expect(result.current.index).toBe("1.2");
    act(() => result.current.unset());
    expect(result.current.exists).toBe(false);
  });

  test("makes a mark with its gravity, but does not move one that is set", () => {
    const text = createText("abc");
    const { result } = renderHook(() => useMark(text, "prompt", { initial: "1.1", gravity: "left" }), strict);
    act(() => text.insert("1.1", "xyz"));
    renderHook(() => useMark(text, "prompt", { initial: "end" }));
    expect(result.current.index).toBe("1.1");
  });
});

describe("useBinding", () => {
  test("calls the latest handler once, until it is switched off or unmounted", () => {
    const text = createText();
    const calls: string[] = [];
    const { rerender, unmount } = renderHook(
      ({ word, enabled }) => useBinding(text, "<Control-s>", () => void calls.push(word), { enabled }),
      { initialProps: { word: "first", enabled: true }, ...strict },
    );
    for (const props of [
      { word: "second", enabled: true },
      { word: "off", enabled: false },
      { word: "on", enabled: true },
    ]) {
      rerender(props);
      text.eventGenerate("<Control-s>");
    }
    unmount();
    text.eventGenerate("<Control-s>");
    expect(calls).toEqual(["second", "on"]);
  });

  test("binds on a tag, and can stop the default", () => {
    const text = createText("ab");
    text.tag.add("fixed", "1.0");
    renderHook(() => useBinding(text, "<Delete>", () => "break", { tag: "fixed" }));
    text.eventGenerate("<Delete>");
    text.mark.set("insert", "1.1");
    text.eventGenerate("<Delete>");
    expect(text.value).toBe("a");
  });
});

test("useTextEvent calls the latest listener once for an event, until it unmounts", () => {
  const text = createText();
  const [first, second] = [vi.fn(), vi.fn()];
  const { rerender, unmount } = renderHook((listener) => useTextEvent(text, "modified", listener), {
    initialProps: first,
    ...strict,
  });
  rerender(second);
  text.insert("end", "a");
  unmount();
  text.edit.modified(false);
  expect([first.mock.calls, second.mock.calls]).toEqual([[], [[true]]]);
});

describe("usePeer", () => {
  test("gives one working peer in StrictMode, and leaves none behind", async () => {
    const text = createText("one\ntwo");
    const created = vi.spyOn(text.peer, "create").mock.results;
    function Lower({ startLine }) {
      return <TextView text={usePeer(text, { startLine })} />;
    }
    const { rerender, unmount } = render(<Lower startLine={2} />, strict);
    await act(() => Promise.resolve());
    expect(screen.getByRole("textbox").textContent).toBe("two");
    const [peer, ...others] = text.peer.list();
    expect(others).toEqual([]);
    rerender(<Lower startLine={1} />);
    expect(peer.value).toBe("one\ntwo");

    unmount();
    expect(text.peer.list()).toEqual([]);
    await Promise.resolve();
    for (const { value } of created) expect(() => value.index("end")).toThrow(/destroyed/);
  });

  test("another widget gets a peer of its own", () => {
    const [one, two] = [createText("one"), createText("two")];
    const { result, rerender } = renderHook((text) => usePeer(text), { initialProps: one, ...strict });
    rerender(two);
    expect([result.current.value, one.peer.list().length, two.peer.list().length]).toEqual(["two", 0, 1]);
  });

  test("the peer still works while effects are cleaned up", () => {
    const text = createText("abc");
    const { unmount } = renderHook(() => {
      const peer = usePeer(text);
      useEffect(() => {
        peer.tag.add("seen", "1.0");
        return () => peer.tag.delete("seen");
      }, [peer]);
    }, strict);
    unmount();
    expect(text.tag.names()).toEqual(["sel"]);
  });
});

describe("a burst of edits", () => {
  /** Only the last of its edits changes a hook's value. */
  function burst(text: TextWidget): void {
    for (let n = 0; n < 2000; n++) text.insert("end", "x");
    text.insert("1.0", "\n", ["bold"]);
  }
  const Lines = ({ text }: { text: TextWidget }) => useTextState(text, (text) => text.lineCount);
  const Cursor = ({ text }: { text: TextWidget }) => useMark(text, "insert").line;
  const Bold = ({ text }: { text: TextWidget }) => useTag(text, "bold").ranges.at(-1)?.[1][0] ?? 1;
  const All = ({ text }: { text: TextWidget }) => [Lines, Cursor, Bold].map((Hook, n) => <Hook key={n} text={text} />);

  test("shows at the end of act and of flushSync, and so does the next edit", () => {
    const text = createText("a");
    const { container } = render(<All text={text} />, strict);
    act(() => burst(text));
    expect(container.textContent).toBe("222");
    act(() => {
      flushSync(() => burst(text));
      expect(container.textContent).toBe("333");
      flushSync(() => text.insert("1.0", "\n"));
      expect(container.textContent).toBe("444");
    });
  });

  test("in an event handler, reaches every component in one commit", () => {
    const text = createText("a");
    const commits: unknown[] = [];
    function Button() {
      const [clicks, setClicks] = useState(0);
      useLayoutEffect(() => void commits.push(document.body.textContent));
      return <button onClick={() => [setClicks(clicks + 1), burst(text)]}>{clicks}:</button>;
    }
    render([<Button key="button" />, <All key="all" text={text} />]);
    fireEvent.click(screen.getByRole("button"));
    expect(commits).toEqual(["0:111", "1:222"]);
  });

  test("stops running selectors, and commits nothing for a value that is as before", () => {
    const text = createText("a");
    const [selector, effect, Child] = [vi.fn(() => "same"), vi.fn(), vi.fn(() => null)];
    function Unchanged() {
      useEffect(() => void effect());
      return [useTextState(text, selector), <Child key="child" />];
    }
    const { container } = render(<Unchanged />);
    act(() => burst(text));
    expect(selector.mock.calls.length).toBeLessThan(300);
    expect([container.textContent, effect.mock.calls.length, Child.mock.calls.length]).toEqual(["same", 1, 1]);
  });

  test("is not made of edits that come one at a time", async () => {
    const text = createText("a");
    const hook = vi.fn(() => useMark(text, "insert"));
    renderHook(hook);
    for (let n = 0; n < 600; n++) await Promise.resolve(text.insert("end", "x"));
    expect(hook).toHaveBeenCalledOnce();
  });
});
