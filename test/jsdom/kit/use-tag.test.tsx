import { act, render, renderHook, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { StrictMode } from "react";
import { createText } from "tktext";
import { TextView, useTag, type UseTagOptions } from "tktext/react";
import { describe, expect, test, vi } from "vitest";
import { failOnConsole } from "../../support/quiet-console.js";

failOnConsole();

function withBold(value: string, options: UseTagOptions = {}) {
  const text = createText(value);
  const { result } = renderHook(() => useTag(text, "bold", { font: { weight: "bold" }, undo: true, ...options }), {
    wrapper: StrictMode,
  });
  return {
    text,
    bold: () => result.current,
    boldText: () => text.tag.ranges("bold").map((range) => text.get(...range)),
    focus() {
      render(<TextView text={text} />);
      screen.getByRole("textbox").focus();
    },
  };
}

test("it follows its options, and fresh but equal ones configure nothing", () => {
  const text = createText();
  const initialProps: UseTagOptions = { font: { size: 9 }, underline: true };
  const { rerender } = renderHook((options) => useTag(text, "note", options), { initialProps });
  const onTag = vi.fn();
  text.on("tag", onTag);
  rerender({ font: { size: 9 }, underline: true });
  expect(onTag).not.toHaveBeenCalled();
  rerender({ font: { size: 10 } });
  expect([text.tag.cget("note", "font"), text.tag.cget("note", "underline")]).toEqual([{ size: 10 }, null]);
});

test("toggle acts on every range of the selection, as one undo step", () => {
  const { text, bold, boldText } = withBold("one two three");
  act(() => {
    text.tag.add("bold", "1.0", "1.3");
    text.tag.add("sel", [
      ["1.0", "1.3"],
      ["1.8", "1.13"],
    ]);
  });
  expect(bold().active).toBe(false);
  act(() => bold().toggle());
  expect([bold().active, boldText()]).toEqual([true, ["one", "three"]]);
  act(() => bold().toggle());
  expect([bold().active, boldText()]).toEqual([false, []]);
  act(() => void text.edit.undo());
  expect(boldText()).toEqual(["one", "three"]);
});

test("the commands take a range, or one character", () => {
  const { bold, boldText } = withBold("abcdef");
  act(() => {
    bold().add("1.0", "1.4");
    bold().remove("1.1");
    bold().toggle("1.5");
    bold().toggle("1.2", "1.3");
  });
  expect(boldText()).toEqual(["a", "d", "f"]);
  act(() => bold().clear());
  expect(boldText()).toEqual([]);
});

test("a tag that was deleted has its options again when it is next used", () => {
  const { text, bold } = withBold("abc");
  act(() => text.tag.delete("bold"));
  act(() => bold().add("1.0"));
  expect(text.tag.cget("bold", "font")).toEqual({ weight: "bold" });
});

describe("ranges", () => {
  test("are not worked out, and cause no render, unless they are read", () => {
    const text = createText("abcdef");
    text.tag.add("hit", "1.2", "1.4");
    const ranges = vi.spyOn(text.tag, "ranges");
    const hook = vi.fn(() => useTag(text, "hit").active);
    renderHook(hook);
    act(() => text.insert("1.0", "x"));
    expect([hook.mock.calls.length, ranges.mock.calls.length]).toEqual([1, 0]);
  });

  test("are followed while they are read, and render only when they change", () => {
    const text = createText("abcdef");
    text.tag.add("hit", "1.2", "1.4");
    const hook = vi.fn(() => useTag(text, "hit").ranges);
    const { result } = renderHook(hook);
    act(() => text.insert("end", "x"));
    act(() => text.insert("1.0", "x"));
    act(() => text.insert("1.0", "x"));
    expect([result.current, hook.mock.calls.length]).toEqual([[["1.4", "1.6"]], 3]);
  });
});

describe("with nothing selected", () => {
  test("toggle applies to what is typed next, which one undo takes back", async () => {
    const { text, bold, boldText, focus } = withBold("");
    focus();
    await userEvent.keyboard("a");
    act(() => bold().toggle());
    expect(bold().active).toBe(true);
    await userEvent.keyboard("bc");
    expect(bold().active).toBe(true);
    act(() => bold().toggle());
    await userEvent.keyboard("d");
    expect([text.value, boldText(), bold().active]).toEqual(["abcd", ["bc"], false]);
    act(() => void text.edit.undo());
    expect(text.value).toBe("");
  });

  test("toggle inside a range keeps the tag off what is typed", async () => {
    const { text, bold, boldText, focus } = withBold("ab");
    act(() => (bold().add("1.0", "1.2"), text.mark.set("insert", "1.1")));
    focus();
    expect(bold().active).toBe(true);
    act(() => bold().toggle());
    await userEvent.keyboard("xy");
    expect(boldText()).toEqual(["a", "b"]);
  });

  test("moving the cursor drops the choice", async () => {
    const { bold, boldText, focus } = withBold("ab");
    focus();
    act(() => bold().toggle());
    await userEvent.keyboard("{ArrowRight}{ArrowLeft}x");
    expect([bold().active, boldText()]).toEqual([false, []]);
  });

  test.each([
    [false, "ab"],
    [true, "abc"],
  ])("with extend %s, typing at the end of a range gives %s", async (extend, result) => {
    const { text, bold, boldText, focus } = withBold("ab", { extend });
    act(() => (bold().add("1.0", "1.2"), text.mark.set("insert", "1.2")));
    focus();
    expect(bold().active).toBe(extend);
    await userEvent.keyboard("c");
    expect(boldText()).toEqual([result]);
  });
});

test.each([
  ["ab", "1.0", ["cdab"]],
  ["x\nab", "2.0", ["cdab"]],
  ["x ab", "1.2", ["ab"]],
])("with extend, typing before a range takes its tag only at the start of a line: %j", async (value, at, result) => {
  const { text, bold, boldText, focus } = withBold(value, { extend: true });
  act(() => (bold().add(at, `${at} +2c`), text.mark.set("insert", at)));
  focus();
  expect(bold().active).toBe(at.endsWith(".0"));
  await userEvent.keyboard("cd");
  expect(boldText()).toEqual(result);
});

test("with extend, typing over a tagged word keeps the tag", async () => {
  const { text, bold, boldText, focus } = withBold("a word", { extend: true });
  focus();
  act(() => (bold().add("1.2", "1.6"), text.tag.add("sel", "1.2", "1.6"), text.mark.set("insert", "1.6")));
  await userEvent.keyboard("new");
  expect(boldText()).toEqual(["new"]);
});
