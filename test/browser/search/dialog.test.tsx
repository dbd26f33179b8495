import { render } from "@testing-library/react";
import { useState } from "react";
import { createText, type TextWidget } from "tktext";
import { FindReplaceDialog, TextView } from "tktext/react";
import { describe, expect, test, vi } from "vitest";
import { cdp, userEvent } from "vitest/browser";
import { axeFindings } from "../../support/axe.js";
import { ime } from "../../support/browser-input.js";
import { nextFrame } from "../../support/browser-page.js";
import { button, dialog, expectCount, expectWords, field, FIND, REPLACE, show } from "./page.js";

const { keyboard, click } = userEvent;
const selected = (text: TextWidget) => text.tag.ranges("sel").join();

describe("keys", () => {
  test("Mod-F opens with the selection; Enter, Shift-Enter and F3 step; Escape closes and gives the focus back", async () => {
    const { text } = await show("cat dog\ncat\nCat");
    text.tag.add("sel", "2.0", "2.3");
    await keyboard(FIND);
    await expect.element(field("Find")).toHaveValue("cat");
    await expect.element(field("Find")).toHaveFocus();
    await expectCount("2 of 3");
    await keyboard("{Enter}");
    await expectCount("3 of 3");
    await keyboard("{F3}");
    await expectCount("1 of 3");
    await expectWords("wrapped");
    await keyboard("{Shift>}{Enter}{F3}{/Shift}");
    await expectCount("2 of 3");
    expect(dialog()?.textContent).not.toContain("wrapped");
    await keyboard("{Escape}");
    await expect.element(field("Notes")).toHaveFocus();
    expect([dialog(), text.tag.names(), selected(text)]).toEqual([null, ["sel"], "2.0,2.3"]);
    await keyboard("x");
    expect(text.value).toBe("cat dog\nx\nCat");
  });

  test("F3 and Escape work from the text, and F3 brings the last search back", async () => {
    const { text } = await show("a b a b a");
    await keyboard(`${FIND}a`);
    await expectCount("1 of 3");
    await keyboard("{Escape}{F3}");
    await expectCount("2 of 3");
    await expect.element(field("Notes")).toHaveFocus();
    await keyboard("{F3}");
    expect(selected(text)).toBe("1.8,1.9");
    await keyboard("{Escape}");
    await expect.poll(dialog).toBeNull();
  });

  test("Mod-F in an open dialog takes a new selection, and selects the field", async () => {
    const { text } = await show("one two");
    await keyboard(`${FIND}one`);
    text.focus();
    text.tag.remove("sel", "1.0", "end");
    text.tag.add("sel", "1.4", "1.7");
    await keyboard(FIND);
    await expect.element(field("Find")).toHaveValue("two");
    await keyboard("e");
    await expect.element(field("Find")).toHaveValue("e");
  });

  test("a whole replacement needs only the keyboard", async () => {
    const { text } = await show("a1 b2 c3");
    await keyboard(`${REPLACE}(\\w)(\\d){Tab}$2$1\\n{Tab}{Tab}{Tab} `);
    await expect.element(button("Regular expression")).toHaveAttribute("aria-pressed", "true");
    await expectCount("1 of 3");
    await keyboard(`${REPLACE}{Enter}`);
    expect(text.value).toBe("1a\n b2 c3");
    await keyboard("{ControlOrMeta>}{Enter}{/ControlOrMeta}");
    await expectWords("Replaced 2 matches");
    await keyboard("{Escape}{ControlOrMeta>}z{/ControlOrMeta}");
    expect(text.value).toBe("1a\n b2 c3");
  });

  test("the Enter that confirms a composition does not step", async () => {
    const { text } = await show("に に に");
    await keyboard(FIND);
    await ime.compose("に");
    await expectCount("1 of 3");
    await cdp().send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
    await ime.commit("に");
    await keyboard("{Enter}");
    await expectCount("2 of 3");
    await nextFrame();
    expect(selected(text)).toBe("1.2,1.3");
  });
});

test("each switch narrows the search, and the count is never capped", async () => {
  const { text } = await show("Cat cat cats\n".repeat(25_000));
  text.tag.add("sel", "2.0", "4.0");
  await keyboard(`${FIND}cat`);
  await expectCount("4 of 75,000");
  await click(button("Match case"));
  await expectCount("3 of 50,000");
  await click(button("Whole word"));
  await expectCount("2 of 25,000");
  await click(button("In selection"));
  await expectCount("1 of 2");
});

test("matches far down a large text are highlighted when they scroll into view", async () => {
  const { text, container } = await show("cat\n".repeat(50_000));
  await keyboard(`${FIND}cat`);
  await expectCount("1 of 50,000");
  text.yviewTo("40000.0");
  const lines = () => [...container.querySelectorAll(".tktext-content .tktext-line")].slice(-10);
  await expect.poll(() => text.tag.names("40005.0")).toHaveLength(1);
  await expect.poll(() => lines().filter((line) => line.querySelector(".tktext-search-match"))).toHaveLength(10);
});

test("an invalid pattern shows its reason", async () => {
  await show("a");
  await keyboard(`${FIND}(a`);
  await expectCount("No results");
  await click(button("Regular expression"));
  await expect.element(field("Find")).toHaveAccessibleDescription("Invalid pattern: Unterminated group");
  await expect.element(field("Find")).toBeInvalid();
});

test("replace is hidden while the widget is read-only", async () => {
  const { text } = await show("a");
  await keyboard(REPLACE);
  await expect.element(button("Replace all")).toBeVisible();
  text.configure({ state: "readonly" });
  await expect.element(field("Replace with")).not.toBeInTheDocument();
  await expect.element(button("Toggle replace")).not.toBeInTheDocument();
});

describe("the current match stays in sight", () => {
  test.each([
    ["a tall editor", { height: 12 }],
    ["an editor of two lines", { height: 2 }],
    ["an editor that grows with its text", { height: "auto" as const }],
    ["an editor 50 px high", { style: { height: 50 } }],
    ["a narrow editor", { style: { width: 320, height: 300 } }],
  ])("in %s", async (_, view) => {
    const { text, container } = await show(`${" ".repeat(100)}pin\n`.repeat(20), { ...view, wrap: "none" });
    const isClear = () => {
      const [from] = text.tag.ranges("sel")[0];
      const [box, root] = [text.bbox(from), container.firstElementChild!.getBoundingClientRect()];
      if (!box) return false;
      return [2, box.height - 2].every((down) =>
        document.elementFromPoint(root.x + box.x + 2, root.y + box.y + down)?.closest(".tktext-content"),
      );
    };
    await keyboard(`${FIND}pin`);
    await expect.poll(isClear).toBe(true);
    await keyboard(REPLACE);
    await expect.poll(isClear).toBe(true);
    for (const key of ["{Shift>}{F3}{/Shift}", "{F3}", ...Array<string>(13).fill("{Shift>}{F3}{/Shift}")]) {
      await keyboard(key);
      await expect.poll(isClear).toBe(true);
    }
    expect(dialog()!.scrollWidth).toBeLessThanOrEqual(dialog()!.clientWidth);
  });
});

test("an app can control it, open it from a menu in either mode, and word it", async () => {
  const text = createText("a");
  function App() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <button onClick={() => setOpen(true)}>Open</button>
        <button onClick={() => text.eventGenerate("<<Replace>>")}>Swap</button>
        <TextView text={text} aria-label="Notes" />
        <FindReplaceDialog
          text={text}
          open={open}
          onOpenChange={setOpen}
          labels={{ find: "Suchen" }}
          className="mine"
          style={{ top: 20 }}
        />
      </>
    );
  }
  render(<App />);
  await click(button("Open"));
  await expect.element(field("Suchen")).toHaveFocus();
  expect(dialog()?.matches(".tktext > .mine[data-mode=find]")).toBe(true);
  expect(dialog()?.offsetTop).toBe(20);
  await click(button("Close"));
  await expect.element(field("Notes")).toHaveFocus();
  await click(button("Swap"));
  await expect.element(field("Replace with")).toBeVisible();
});

test("a dialog that is held open only asks to close", async () => {
  const onOpenChange = vi.fn();
  await show("a", {}, { open: true, onOpenChange });
  await keyboard(`${FIND}{Escape}`);
  expect(onOpenChange.mock.calls).toEqual([[false]]);
  expect(dialog()).not.toBeNull();
});

test("it takes no part in a form around it", async () => {
  const [onSubmit, onChange] = [vi.fn((event: { preventDefault(): void }) => event.preventDefault()), vi.fn()];
  render(
    <form onSubmit={onSubmit} onChange={onChange}>
      <TextView name="notes" defaultValue="a" aria-label="Notes">
        <FindReplaceDialog defaultOpen defaultMode="replace" />
      </TextView>
      <button>Send</button>
    </form>,
  );
  await expect.element(field("Find")).toHaveFocus();
  await keyboard("x{Enter}{Tab}y{Enter}");
  await click(button("Next match"), { force: true });
  expect([onSubmit.mock.calls, onChange.mock.calls]).toEqual([[], []]);
  expect([...new FormData(document.forms[0])]).toEqual([["notes", "a"]]);
});

test.each(["light", "dark"])("it speaks, and axe finds nothing in the %s theme", async (theme) => {
  const { container } = await show("one\nthe cat sat", { "data-theme": theme } as object);
  await keyboard(`${REPLACE}cat`);
  await expect.poll(() => container.querySelector(".tktext-live")?.textContent).toContain("Line 2: the cat sat");
  expect(await axeFindings(container)).toEqual([]);
  await click(button("Regular expression"));
  await userEvent.type(field("Find"), "(");
  await expectWords("Invalid");
  expect(await axeFindings(container)).toEqual([]);
});
