import { render, screen } from "@testing-library/react";
import { createRef, StrictMode, useState } from "react";
import type { TextWidget } from "tktext";
import { TextView } from "tktext/react";
import { afterEach, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { ime } from "../../support/browser-input.js";

afterEach(() => void vi.useRealTimers());

async function controlled(
  first: string,
  cursor: string,
  answer: (value: string, set: (value: string) => void) => unknown,
) {
  const ref = createRef<TextWidget>();
  const reported: string[] = [];
  const parent = { value: first, set: (_: string) => {} };
  function Parent() {
    const [value, set] = useState(first);
    Object.assign(parent, { value, set });
    return <TextView ref={ref} value={value} onChange={(next) => (reported.push(next), answer(next, set))} />;
  }
  render(<Parent />, { wrapper: StrictMode });
  const text = ref.current!;
  await userEvent.click(screen.getByRole("textbox"));
  text.mark.set("insert", cursor);
  return { text, parent, reported, onScreen: () => screen.getByRole("textbox").textContent };
}

test("typing quickly while the parent echoes 100 ms late loses nothing", async () => {
  const { text, parent, reported, onScreen } = await controlled("XY", "1.1", (value, set) =>
    setTimeout(() => set(value), 100),
  );
  await userEvent.keyboard("abc");
  await expect.poll(() => parent.value).toBe("XabcY");
  await expect.poll(onScreen).toBe("XabcY");
  expect([text.index("insert"), reported]).toEqual(["1.4", ["XaY", "XabY", "XabcY"]]);
});

test("a parent that upper-cases is followed before the next key, and the cursor stays", async () => {
  const { text, reported, onScreen } = await controlled("xy", "1.1", (value, set) => set(value.toUpperCase()));
  await userEvent.keyboard("abc");
  expect([text.value, text.index("insert"), reported]).toEqual(["XABCY", "1.4", ["xay", "XAbY", "XABcY"]]);
  await expect.poll(onScreen).toBe("XABCY");
});

test("an edit that the parent ignores is taken back", async () => {
  const { text, reported, onScreen } = await controlled("XY", "1.1", () => {});
  await userEvent.keyboard("a");
  expect(reported).toEqual(["XaY"]);
  await expect.poll(() => text.value).toBe("XY");
  await expect.poll(onScreen).toBe("XY");
  expect(text.index("insert")).toBe("1.1");
});

test("an edit that the parent ignores is not taken back during a composition", async () => {
  const { text, onScreen } = await controlled("XY", "1.1", () => {});
  // The clock stands still until the composition has begun, however slow the machine.
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  await userEvent.keyboard("a");
  await ime.compose("ni");
  vi.advanceTimersByTime(5000);
  expect(onScreen()).toBe("XaniY");
  await ime.commit("你");
  expect(text.value).toBe("Xa你Y");
  vi.advanceTimersByTime(5000);
  expect(text.value).toBe("XY");
});

test("a parent that upper-cases does not break a composition", async () => {
  const { text, onScreen } = await controlled("XY", "1.1", (value, set) => set(value.toUpperCase()));
  for (const letters of ["n", "ni"]) {
    await ime.compose(letters);
  }
  await ime.commit("你a");
  await expect.poll(() => text.value).toBe("X你AY");
  await expect.poll(onScreen).toBe("X你AY");
});

test("a new value causes no onChange; typing, undo, redo and Backspace cause one each", async () => {
  const { text, parent, reported } = await controlled("old", "1.0", (value, set) => set(value));
  parent.set("one\r\ntwo");
  await expect.poll(() => text.value).toBe("one\ntwo");
  text.mark.set("insert", "end");
  await userEvent.keyboard("x{ControlOrMeta>}z{Shift>}Z{/Shift}{/ControlOrMeta}{Backspace}");
  expect(reported).toEqual(["one\ntwox", "one\ntwo", "one\ntwox", "one\ntwo"]);
});

test("preventDefault in onKeyDown stops the key, so Enter can send a message", async () => {
  const sent: string[] = [];
  function Chat() {
    const [value, setValue] = useState("");
    function onKeyDown(event) {
      if (event.key !== "Enter" || event.shiftKey) return;
      event.preventDefault();
      sent.push(value);
      setValue("");
    }
    return <TextView autoFocus value={value} onChange={setValue} onKeyDown={onKeyDown} />;
  }
  render(<Chat />);
  await userEvent.click(screen.getByRole("textbox"));
  await userEvent.keyboard("a{Shift>}{Enter}{/Shift}b{Enter}c{Enter}");
  expect(sent).toEqual(["a\nb", "c"]);
});
