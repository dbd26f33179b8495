import { describe, expect, onTestFinished, test, vi } from "vitest";
import { cdp, userEvent } from "vitest/browser";
import { CONTROL, dropFromOutside, mouse, SHIFT, tap } from "../../support/browser-input.js";
import { addToPage, nextFrame, numberedLines, show } from "../../support/browser-page.js";

const PROSE = "one two three\nfour five six\nseven";

describe("keymap platform", () => {
  test("a click puts the cursor in the nearest gap, and takes the focus", async () => {
    const { text, textbox, spot } = show(PROSE);
    textbox.blur();
    await mouse.click(spot("2.2", 0.8));
    await userEvent.keyboard("!");
    expect(text.get("2.0", "2.5")).toBe("fou!r");
    await mouse.click({ x: spot("1.0").x + 250, y: spot("1.0").y });
    expect(text.index("insert")).toBe("1.13");
  });

  test("double and triple clicks select a word and a line, and Shift extends", async () => {
    const { spot, selected } = show(PROSE);
    await mouse.click(spot("1.6", 0.8), { clickCount: 2 });
    expect(selected()).toBe("two");
    await mouse.click(spot("2.1"), { clickCount: 3 });
    expect(selected()).toBe("four five six\n");
    await mouse.click(spot("1.4"));
    await mouse.click(spot("2.4"), { modifiers: SHIFT });
    expect(selected()).toBe("two three\nfour");
    await mouse.click(spot("1.1"), { modifiers: SHIFT });
    expect(selected()).toBe("ne ");
  });

  test("a drag selects characters, and after a double click words", async () => {
    const { text, spot, selected } = show(PROSE);
    await mouse.drag(spot("2.2"), spot("1.9"));
    expect([selected(), text.index("insert")]).toEqual(["hree\nfo", "1.9"]);
    await mouse.click(spot("2.6"));
    await mouse.drag(spot("2.6"), spot("1.5"), { clickCount: 2 });
    expect(selected()).toBe("two three\nfour five");
  });

  test("a click on the selection clears it, and a right click keeps it", async () => {
    const { text, spot, selected } = show(PROSE);
    const menus: boolean[] = [];
    document.addEventListener("contextmenu", (event) => menus.push(event.defaultPrevented), { once: true });
    text.bind("<Button-3>", () => "break");
    text.tag.add("sel", "1.0", "1.7");
    await mouse.click(spot("1.2"), { button: "right" });
    expect([selected(), menus]).toEqual(["one two", [true]]);
    await mouse.click(spot("1.2"));
    expect([selected(), text.index("insert")]).toEqual(["", "1.2"]);
  });

  test("a drag past the edge scrolls and selects until the release", async () => {
    const { text, view, spot } = show(numberedLines(5000));
    const below = { x: spot("1.2").x, y: view.element.getBoundingClientRect().bottom + 60 };
    await mouse.down(spot("2.0"));
    await mouse.move(below);
    await expect.poll(() => text.position("insert").line).toBeGreaterThan(100);
    await mouse.up(below);
    const top = text.index("@0,0");
    await nextFrame();
    expect([text.index("sel.first"), text.index("@0,0")]).toEqual(["2.0", top]);
  });

  test("a drag out of the window scrolls the page under a view that grows with its text", async () => {
    onTestFinished(() => scrollTo(0, 0));
    const { text, spot } = show(numberedLines(500), { height: "auto" });
    const below = { x: spot("1.2").x, y: innerHeight + 60 };
    await mouse.down(spot("2.0"));
    await mouse.move(below);
    await expect.poll(() => text.position("insert").line).toBeGreaterThan(100);
    await mouse.up(below);
    expect(scrollY).toBeGreaterThan(0);
  });

  test.each([{ transform: "scale(0.5)" }, { zoom: "1.5" }])(
    "clicks land on the right character under %j",
    async (style) => {
      const parent = addToPage("div");
      Object.assign(parent.style, style);
      const { spot, selected } = show(PROSE, {}, {}, parent);
      await mouse.drag(spot("1.8"), spot("2.9"));
      expect(selected()).toBe("three\nfour five");
    },
  );
});

describe("keymap tk", () => {
  test("a double click leaves the cursor at the word's start, and Shift moves the nearer end", async () => {
    const { text, spot, selected } = show(PROSE, { keymap: "tk" });
    await mouse.click(spot("1.9"), { clickCount: 2 });
    expect([selected(), text.index("insert")]).toEqual(["three", "1.8"]);
    await mouse.click(spot("1.4"), { modifiers: SHIFT });
    expect(selected()).toBe("two three");
    await mouse.click(spot("1.11"), { modifiers: SHIFT });
    expect(selected()).toBe("two thr");
    await mouse.click(spot("2.6"), { modifiers: SHIFT, clickCount: 2 });
    expect(selected()).toBe("two three\nfour five");
    await mouse.click(spot("2.6"), { clickCount: 3 });
    expect([selected(), text.index("insert")]).toEqual(["four five six\n", "2.0"]);
  });

  test("Control with a click keeps the selection, and the middle button copies it", async () => {
    const { text, spot, selected } = show(PROSE, { keymap: "tk" });
    await mouse.drag(spot("1.0"), spot("1.4"));
    await mouse.click(spot("2.2"), { modifiers: CONTROL });
    await userEvent.keyboard("!");
    await mouse.click(spot("3.0"), { button: "middle" });
    expect([text.value, selected()]).toEqual(["one two three\nfo!ur five six\none seven", "one "]);
  });

  test("dragging with the middle button scans, and pastes nothing", async () => {
    const { text, spot } = show(numberedLines(500), { keymap: "tk" });
    text.tag.add("sel", "1.0", "1.4");
    await mouse.drag(spot("5.0"), spot("3.0"), { button: "middle" });
    expect([text.index("@0,5"), text.edit.modified()]).toEqual(["21.0", false]);
  });
});

describe("dragging text", () => {
  test("moves it, and one undo restores it", async () => {
    const { text, spot, selected, screen } = show("abc def");
    await mouse.click(spot("1.1"), { clickCount: 2 });
    await mouse.drag(spot("1.1"), spot("1.7"));
    await expect.poll(screen).toBe(" defabc");
    expect(selected()).toBe("abc");
    await userEvent.keyboard("{Control>}z{/Control}");
    expect([text.value, text.edit.canUndo()]).toEqual(["abc def", false]);
  });

  test.each([
    ["normal", " def"],
    ["readonly", "abc def"],
  ] as const)("from a %s widget to another leaves %j", async (state, left) => {
    const target = show("12");
    const { text, spot } = show("abc def", { state });
    text.tag.add("sel", "1.0", "1.3");
    target.text.focus();
    await mouse.drag(spot("1.1"), target.spot("1.1"));
    await expect.poll(() => [text.value, target.text.value]).toEqual([left, "1abc2"]);
  });

  test("text from outside lands where it is dropped, and files are left to the app", async () => {
    const { text, spot } = show("ab");
    text.bind("<<Pasted>>", ({ index }) => text.tag.add("dropped", index, "insert"));
    await dropFromOutside(spot("1.1"), [{ mimeType: "text/plain", data: "1\r\n2" }]);
    await expect.poll(() => text.value).toBe("a1\n2b");
    expect(text.tag.ranges("dropped")).toEqual([["1.1", "2.1"]]);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["x"], "x.txt"));
    dataTransfer.setData("text/plain", "x.txt");
    const drop = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
    document.activeElement?.dispatchEvent(drop);
    expect([text.value, drop.defaultPrevented]).toEqual(["a1\n2b", false]);
  });
});

test("a tap places the cursor and runs a tag's binding, and the browser's selection is mirrored", async () => {
  const { text, textbox, spot, selected } = show(PROSE);
  const handler = vi.fn();
  text.tag.add("link", "2.5", "2.9");
  text.tag.bind("link", "<Button-1>", handler);
  textbox.blur();
  await tap(spot("2.5"));
  await expect.poll(() => text.index("insert")).toBe("2.5");
  expect(handler).toHaveBeenCalledOnce();
  await nextFrame();
  getSelection()?.modify("extend", "forward", "word");
  await expect.poll(selected).toBe("five");
  await userEvent.keyboard("5");
  expect(text.get("2.0", "2.end")).toBe("four 5 six");
});

describe("tag bindings", () => {
  async function linked(value: string) {
    await mouse.move({ x: 900, y: 600 });
    const shown = show(value);
    const log: string[] = [];
    shown.text.tag.add("link", "1.4", "1.7");
    for (const name of ["Enter", "Leave", "Button-1", "Double-1", "ButtonRelease-1"]) {
      shown.text.tag.bind("link", `<${name}>`, ({ index }) => void log.push(`${name} ${index}`));
    }
    return { ...shown, log };
  }

  test("follow the pointer, with the current mark", async () => {
    const { text, spot, log } = await linked(PROSE);
    for (const index of ["1.1", "1.4", "1.6"]) await mouse.move(spot(index, 0.8));
    expect(text.index("current")).toBe("1.6");
    await mouse.click(spot("1.5"), { clickCount: 2 });
    await mouse.move({ x: 900, y: 600 });
    expect(log).toEqual([
      "Enter 1.4",
      "Button-1 1.5",
      "ButtonRelease-1 1.5",
      "Double-1 1.5",
      "ButtonRelease-1 1.5",
      "Leave 1.5",
    ]);
  });

  test("stay with the pressed tag until the release", async () => {
    const { spot, log } = await linked(PROSE);
    await mouse.drag(spot("1.5"), spot("2.2"));
    expect(log).toEqual(["Enter 1.5", "Button-1 1.5", "ButtonRelease-1 2.2", "Leave 2.2"]);
  });

  test("notice an edit, a tag change and a scroll under a still pointer", async () => {
    const { text, spot, log } = await linked(numberedLines(100));
    await mouse.move(spot("1.4"));
    const steps = [
      () => text.insert("1.0", "abc"),
      () => text.tag.add("link", "1.4"),
      () => text.yviewScroll(1, "units"),
    ];
    for (const [done, step] of steps.entries()) {
      step();
      await expect.poll(() => log.length).toBe(done + 2);
    }
    expect(log).toEqual(["Enter 1.4", "Leave 1.4", "Enter 1.4", "Leave 2.4"]);
    expect(text.index("current")).toBe("2.4");
  });

  test("do not reach below the last line, and give a point that @x,y reads", async () => {
    const { text, spot, log } = await linked("one two");
    const seen: string[] = [];
    text.bind("<Button-1>", ({ x, y }) => void seen.push(text.index(`@${x},${y}`)));
    await mouse.click({ x: spot("1.5").x, y: spot("1.5").y + 80 });
    await mouse.click(spot("1.2"));
    expect([log, seen[1]]).toEqual([[], "1.2"]);
  });

  test("a <MouseWheel> binding can stop the scroll", async () => {
    const { text, spot } = show(numberedLines(100));
    const handler = vi.fn(() => "break" as const);
    text.bind("<MouseWheel>", handler);
    await cdp().send("Input.dispatchMouseEvent", { type: "mouseWheel", ...spot("3.2"), deltaX: 0, deltaY: 120 });
    await expect.poll(() => handler.mock.calls.length).toBe(1);
    await nextFrame();
    expect(text.index("@0,5")).toBe("1.0");
  });
});
