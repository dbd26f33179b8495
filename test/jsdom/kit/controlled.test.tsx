import { act, fireEvent, render, screen } from "@testing-library/react";
import { createRef, useState } from "react";
import type { TextWidget } from "tktext";
import { TextView } from "tktext/react";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { failOnConsole } from "../../support/quiet-console.js";

failOnConsole();
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (ms: number) => act(() => void vi.advanceTimersByTime(ms));

/** A parent that answers `onChange` in the given way. */
function controlled(first: string, answer: (value: string, set: (value: string) => void) => unknown, props = {}) {
  const ref = createRef<TextWidget>();
  const reported: string[] = [];
  const parent = { set: (_: string) => {} };
  function Parent() {
    const [value, setValue] = useState(first);
    parent.set = setValue;
    const onChange = (next) => (reported.push(next), answer(next, setValue));
    return <TextView ref={ref} value={value} onChange={onChange} {...props} />;
  }
  const { rerender, unmount } = render(<Parent />);
  const text = ref.current!;
  return {
    text,
    reported,
    unmount,
    set: (value: string) => act(() => parent.set(value)),
    renderAgain: () => rerender(<Parent />),
    type: (letter: string) => act(() => text.batch(() => text.insert("insert", letter), { origin: "user" })),
    shown: () => `${text.get("1.0", "insert")}|${text.get("insert", "end -1c")}`,
  };
}

const echo = (value, set) => set(value);
const after =
  (ms: number, change = (value) => value) =>
  (value, set) =>
    setTimeout(() => set(change(value)), ms);

test("late echoes never take the text back", () => {
  const { text, type, shown } = controlled("XY", after(100));
  text.mark.set("insert", "1.1");
  let typed = "";
  for (const letter of "abcdef") {
    type(letter);
    typed += letter;
    pass(40);
    expect(shown()).toBe(`X${typed}|Y`);
  }
  pass(2000);
  expect(shown()).toBe("Xabcdef|Y");
});

test("a render between the echoes of a text that came back to the old value loses nothing", () => {
  const { text, type, shown, renderAgain } = controlled("X", after(100));
  text.mark.set("insert", "end");
  type("a");
  pass(30);
  act(() => text.delete("insert -1c"));
  renderAgain();
  pass(30);
  type("b");
  for (let step = 0; step < 40; step++) {
    pass(20);
    expect(shown()).toBe("Xb|");
  }
});

test("a parent that answers only the last of several edits loses nothing", () => {
  let timer;
  const { type, shown } = controlled("", (value, set) => {
    clearTimeout(timer);
    timer = setTimeout(() => set(value), 300);
  });
  for (const letter of "abcdef") {
    type(letter);
    pass(200);
  }
  pass(2000);
  expect(shown()).toBe("abcdef|");
});

test.each([
  ["upper-cases an edit", "XY", "1.1", "a", (value) => value.toUpperCase(), "XA|Y"],
  ["upper-cases text on both sides of the cursor", "xyz", "1.1", "a", (value) => value.toUpperCase(), "XA|YZ"],
  ["changes only what follows the cursor", "xy", "1.0", "1", (value) => value.toUpperCase(), "1|XY"],
  ["makes an edit longer", "xy", "1.1", "ß", (value) => value.toUpperCase(), "XSS|Y"],
  ["cuts the end off", "abcd", "1.1", "x", (value) => value.slice(0, 4), "ax|bc"],
  ["adds a separator", "12", "1.2", "3", (value) => `${value}-`, "123-|"],
])("a parent that %s is followed at once, and the cursor stays", (_, first, cursor, letter, change, result) => {
  const { text, type, shown, reported } = controlled(first, (value, set) => set(change(value)));
  text.mark.set("insert", cursor);
  type(letter);
  expect(shown()).toBe(result);
  expect(reported).toHaveLength(1);
});

test("one undo takes back an edit with the parent's change to it", () => {
  const { text, type } = controlled("X", (value, set) => set(value.toUpperCase()));
  type("a");
  act(() => void text.edit.undo());
  expect(text.value).toBe("X");
});

test("a slow parent that changes every edit loses no keystroke", () => {
  const { type, shown } = controlled(
    "",
    after(100, (value) => value.toUpperCase()),
  );
  for (const letter of "abcdef") {
    type(letter);
    pass(40);
  }
  pass(40);
  pass(20);
  expect(shown()).toBe("ABCDEF|");
});

test("a refused edit is taken back half a second after the last keystroke", () => {
  const { type, shown, reported } = controlled("XY", () => {});
  type("a");
  pass(400);
  type("b");
  pass(490);
  expect(shown()).toBe("ab|XY");
  pass(20);
  expect(shown()).toBe("|XY");
  expect(reported).toEqual(["aXY", "abXY"]);
});

test("a filter that refuses one key and takes the next is followed at once", () => {
  const { type, shown } = controlled("", (value, set) => set(value.replace(/\d/g, "")));
  type("1");
  pass(50);
  type("a");
  expect(shown()).toBe("a|");
});

test("a new value causes no onChange, and keeps the tags and marks around what differs", () => {
  const { text, set, reported } = controlled("one two", echo);
  text.tag.add("first", "1.0", "1.3");
  text.mark.set("last", "1.4");
  set("one and two");
  expect([text.value, text.tag.ranges("first"), text.index("last")]).toEqual(["one and two", [["1.0", "1.3"]], "1.8"]);
  expect(reported).toEqual([]);
});

test("undo cannot bring the last document into the one that the parent has put in its place", () => {
  const { text, type, set, reported } = controlled("first", echo);
  type("a");
  set("second");
  type("b");
  act(() => void [text.edit.undo(), text.edit.undo(), text.edit.undo()]);
  expect([text.value, reported.at(-1)]).toEqual(["second", "second"]);
});

test("a value that only spells its line ends otherwise leaves the undo steps", () => {
  const { text, type, set } = controlled("a\nb", echo);
  type("x");
  set("xa\r\nb");
  act(() => void text.edit.undo());
  expect(text.value).toBe("a\nb");
});

describe.each([
  ["leaving the view", () => fireEvent.blur(screen.getByRole("textbox"))],
  ["submitting a form", () => fireEvent.submit(render(<form />).container.firstChild!)],
])("%s", (_, finish) => {
  test("takes back at once what a prompt parent has refused", () => {
    const { text, type } = controlled("", (value, set) => set(value.slice(0, 2)), { name: "code" });
    for (const letter of "1234") {
      type(letter);
      pass(40);
    }
    finish();
    expect([text.value, document.querySelector("[name=code]")!.getAttribute("value")]).toEqual(["12", "12"]);
  });

  test.each([
    ["has yet to answer", [100]],
    ["has answered late", [10, 100]],
    ["has answered both late and at once", [10, 0, 100]],
  ])("keeps the edit of a parent that %s", (_, delays) => {
    const { text, type } = controlled("", (value, set) => {
      const delay = delays[value.length - 1];
      return delay ? after(delay)(value, set) : set(value);
    });
    for (let count = delays.length; count--; pass(40)) type("x");
    finish();
    expect(text.value).toBe("x".repeat(delays.length));
  });
});

test("a value that an earlier edit once had is shown", () => {
  const { text, type, set } = controlled("", echo);
  type("a");
  type("b");
  set("a");
  expect(text.value).toBe("a");
});

test("a parent that keeps CRLF causes no loop and no extra onChange", () => {
  const { type, set, shown, reported } = controlled("a\r\nb", (value, set) => set(value.replaceAll("\n", "\r\n")));
  set("a\r\nb\r\nc");
  type("x");
  pass(2000);
  expect(shown()).toBe("x|a\nb\nc");
  expect(reported).toEqual(["xa\nb\nc"]);
});

test.each(["disabled", "readOnly"])("a %s view follows its value", (prop) => {
  const { text, set } = controlled("old", echo, { [prop]: true });
  set("new");
  expect([text.value, text.cget("state")]).toEqual(["new", prop.toLowerCase()]);
});

test("embedded items, which are no part of the value, outlast it", () => {
  const { text, set } = controlled("ab", echo);
  act(() => void text.image.create("1.1", { image: "data:," }));
  pass(2000);
  set("abc");
  expect([text.value, text.image.names().length]).toEqual(["abc", 1]);
});

test("an echo does not set the text", () => {
  const { text, type } = controlled("abc", echo);
  const setValue = vi.spyOn(text, "setValue");
  type("x");
  pass(2000);
  expect(setValue).not.toHaveBeenCalled();
});

test("an edit is not taken back after unmounting", () => {
  const { text, type, unmount } = controlled("", () => {});
  type("a");
  unmount();
  pass(2000);
  expect(text.value).toBe("a");
});
