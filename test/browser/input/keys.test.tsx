import { render } from "@testing-library/react";
import { createText } from "tktext";
import { mount } from "tktext/dom";
import { TextView } from "tktext/react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { axeFindings } from "../../support/axe.js";
import { ALT, CONTROL, ime, mouse, pressKey } from "../../support/browser-input.js";
import { addToPage, nextFrame, numberedLines, show } from "../../support/browser-page.js";

test("typing, Return and Backspace reach the model and the screen, and undo goes by words", async () => {
  const { text, screen } = show("");
  await userEvent.keyboard("one twoo{Backspace}{Enter}three four");
  expect([text.value, await screen()]).toEqual(["one two\nthree four", "one two\nthree four"]);
  await userEvent.keyboard("{Control>}z{/Control}");
  expect([await screen(), text.index("insert")]).toEqual(["one two\nthree ", "2.6"]);
  await userEvent.keyboard("{Control>}{Shift>}z{/Shift}{/Control}");
  expect(await screen()).toBe("one two\nthree four");
});

test("a binding gets the browser's event, and its break stops the letter", async () => {
  const { text } = show("");
  const log: unknown[] = [];
  text.bind("<Key-b>", ({ native, index }) => (log.push(index, (native as KeyboardEvent).code), "break"));
  text.bind("<KeyRelease-c>", () => void log.push(text.value));
  text.bind("<Control-x><Control-s>", () => (log.push("save"), "break"));
  await userEvent.keyboard("abc{Control>}x{/Control}{Control>}s{/Control}");
  expect(log).toEqual(["1.1", "KeyB", "ac", "save"]);
});

test("a key that is pressed twice in a row is a Double, and the keypad's keys have two names", async () => {
  const { text } = show("");
  const log: string[] = [];
  for (const name of ["<Double-Escape>", "<KP_Add>", "<plus>", "<Return>"]) text.bind(name, () => void log.push(name));
  const timestamp = Date.now() / 1000;
  for (const later of [0, 0.1, 2]) await pressKey({ key: "Escape", timestamp: timestamp + later });
  await pressKey({ key: "+", code: "NumpadAdd" });
  await pressKey({ key: "Enter", code: "NumpadEnter" });
  expect(log).toEqual(["<Double-Escape>", "<KP_Add>", "<Return>"]);
});

test("<<WidgetViewSync>> tells when the heights are exact", async () => {
  const { text } = show("word ".repeat(30));
  const states: unknown[] = [];
  text.bind("<<WidgetViewSync>>", ({ native }) => void states.push(native));
  text.insert("end", `\n${"word ".repeat(30)}`.repeat(2000));
  await expect.poll(() => states.slice(-2)).toEqual([false, true]);
});

test("a tag's key bindings run while the cursor is in it", async () => {
  const { text } = show("ab");
  text.tag.add("digits", "1.1");
  text.tag.bind("digits", "<Key-x>", () => "break");
  await userEvent.keyboard("x{ArrowRight}x");
  expect(text.value).toBe("xab");
});

describe.each(["platform", "tk"] as const)("under keymap %s", (keymap) => {
  test("AltGr and a Mac's Option type, and run no binding", async () => {
    const { text } = show("", { keymap });
    const handler = vi.fn();
    for (const sequence of ["<Control-z>", "<Alt-z>", "<Control-ż>", "<Alt-Key-5>", "<Alt-bracketleft>", "<<Undo>>"])
      text.bind(sequence, handler);
    await userEvent.keyboard("a");
    await pressKey({ key: "ż", text: "ż", code: "KeyZ", modifiers: CONTROL | ALT, windowsVirtualKeyCode: 90 });
    const platform = vi.spyOn(navigator, "platform", "get").mockReturnValue("MacIntel");
    onTestFinished(() => platform.mockRestore());
    await pressKey({ key: "[", text: "[", code: "Digit5", modifiers: ALT, windowsVirtualKeyCode: 53 });
    expect(text.value).toBe("aż[");
    expect(handler).not.toHaveBeenCalled();
  });

  test("a shortcut works on a layout with no Latin letters", async () => {
    const { text } = show("", { keymap });
    await userEvent.keyboard("a");
    await pressKey({ key: "я", code: "KeyZ", modifiers: CONTROL, windowsVirtualKeyCode: 90 });
    expect(text.value).toBe("");
  });

  test("Tab types a tab, and leaves after Escape, with Shift, when read-only, and with tabMovesFocus", async () => {
    const before = addToPage("button");
    const { text, view } = show("", { keymap });
    const next = addToPage("button");
    const focusAfter = async (keys: string) => {
      text.focus();
      await userEvent.keyboard(keys);
      return document.activeElement;
    };
    expect(await focusAfter("{Tab}")).toBe(view.textbox);
    expect(await focusAfter("{Escape}a{Tab}")).toBe(view.textbox);
    expect(await focusAfter("{Escape}{Tab}")).toBe(next);
    expect(await focusAfter("{Shift>}{Tab}{/Shift}")).toBe(before);
    text.configure({ state: "readonly" });
    expect(await focusAfter("{Tab}")).toBe(next);
    text.configure({ state: "normal" });
    view.configure({ tabMovesFocus: true });
    expect(await focusAfter("{Tab}")).toBe(next);
    expect(text.value).toBe("\ta\t");
  });
});

test("coming in by Tab keeps the cursor and the scroll position, and raises FocusIn", async () => {
  const before = addToPage("button");
  const { text } = show(numberedLines(1000));
  const log: string[] = [];
  for (const name of ["<FocusIn>", "<FocusOut>"]) text.bind(name, () => void log.push(name));
  text.mark.set("insert", "500.2");
  text.see("insert");
  before.focus();
  const top = text.index("@0,0");
  await userEvent.keyboard("{Tab}");
  await nextFrame();
  expect([text.index("insert"), text.index("@0,0"), log]).toEqual(["500.2", top, ["<FocusOut>", "<FocusIn>"]]);
});

test("typing while the cursor is scrolled away lands at the cursor, and shows it", async () => {
  const { text } = show(numberedLines(50_000));
  text.mark.set("insert", "10.4");
  text.see("40000.0");
  await nextFrame();
  await userEvent.keyboard("!");
  expect([text.get("10.0", "10.end"), text.bbox("insert")]).toEqual(["line! 10", expect.anything()]);
  text.see("40000.0");
  await nextFrame();
  await ime.commit("?");
  expect(text.get("10.0", "10.end")).toBe("line!? 10");
});

test("Android's double space is exactly a deletion and an insertion", async () => {
  const { text, screen } = show("hi ");
  const changes: unknown[] = [];
  text.on("change", (event) => changes.push(...event.changes));
  await userEvent.keyboard("{End}");
  await pressKey({ key: "Unidentified", windowsVirtualKeyCode: 229, commands: ["deleteBackward"] });
  await pressKey({ key: "Unidentified", windowsVirtualKeyCode: 229 });
  await ime.commit(". ");
  expect(changes).toEqual([
    { from: 2, to: 3, insert: "" },
    { from: 2, to: 2, insert: ". " },
  ]);
  expect(await screen()).toBe("hi. ");
});

test("a phone's Enter, which has no key name, runs the <Return> binding", async () => {
  const { text } = show("");
  const handler = vi.fn(() => "break" as const);
  text.bind("<Return>", handler);
  await pressKey({ key: "Unidentified", windowsVirtualKeyCode: 229, commands: ["insertNewline"] });
  expect([text.value, handler.mock.calls.length]).toEqual(["", 1]);
});

test("keys and clicks inside an embedded window are its own", async () => {
  const { text, screen } = show("ab");
  const field = document.createElement("input");
  const handler = vi.fn();
  text.window.create("1.1", { window: field });
  for (const sequence of ["<Key>", "<Button>"]) text.bind(sequence, handler);
  await nextFrame();
  await userEvent.click(field);
  await userEvent.keyboard("xyz{Backspace}{Control>}a{/Control}q");
  expect([field.value, await screen(), handler.mock.calls, document.activeElement]).toEqual(["q", "ab", [], field]);
});

test("typing and selecting work in a shadow root", async () => {
  const parent = addToPage("div").attachShadow({ mode: "open" }).appendChild(document.createElement("div"));
  const { text, spot, screen } = show("one two", {}, {}, parent);
  await mouse.click(spot("1.5"), { clickCount: 2 });
  await userEvent.keyboard("2");
  await ime.compose("ni");
  await ime.commit("你");
  expect([text.value, await screen()]).toEqual(["one 2你", "one 2你"]);
});

test("a React handler on the view or above it can prevent a key, and stopping it loses nothing", async () => {
  const text = createText("ab");
  render(
    <div onKeyDown={(event) => (event.key === "ArrowRight" ? event.preventDefault() : event.stopPropagation())}>
      <TextView
        text={text}
        aria-label="Notes"
        onKeyDown={(event) => /^(Enter|x)$/.test(event.key) && event.preventDefault()}
      />
    </div>,
  );
  text.focus();
  await userEvent.keyboard("{Enter}x{ArrowRight}y{Tab}{Delete}");
  expect(text.value).toBe("y\tb");
});

test("the view tells of its size, and axe finds nothing after editing", async () => {
  const { text, view } = show("one", {}, { lineNumbers: true });
  const handler = vi.fn();
  await nextFrame();
  text.bind("<Configure>", handler);
  text.configure({ height: 4 });
  await expect.poll(() => handler.mock.calls.length).toBeGreaterThan(0);
  await userEvent.keyboard("two {Shift>}{End}{/Shift}");
  expect(await axeFindings(view.element)).toEqual([]);
});

test("unmounting removes every listener on the page", async () => {
  const added = vi.spyOn(document, "addEventListener");
  const removed = vi.spyOn(document, "removeEventListener");
  onTestFinished(() => void vi.restoreAllMocks());
  const text = createText("ab");
  const view = mount(text, addToPage("div"));
  text.bind("<Escape>", () => view.unmount());
  await userEvent.click(view.textbox);
  await userEvent.keyboard("{ArrowLeft}{Escape}");
  const listeners = (spy: typeof added) => new Set(spy.mock.calls.map(([, listener]) => listener));
  expect(listeners(removed)).toEqual(listeners(added));
  expect(added).toHaveBeenCalled();
});
