import { describe, expect, onTestFinished, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { dropFromOutside, mouse, shortcut } from "../../support/browser-input.js";
import { addToPage, nextFrame, numberedLines, show } from "../../support/browser-page.js";

const clipboardText = () => navigator.clipboard.readText();

test("a selection that is scrolled away is copied exactly", async () => {
  const { text } = show(numberedLines(10_000));
  text.tag.add("sel", "10.0", "5000.0");
  text.see("9000.0");
  await nextFrame();
  await shortcut("c");
  expect(await clipboardText()).toBe(text.get("10.0", "5000.0"));
});

test("a million read-only lines are selected and copied", async () => {
  const value = numberedLines(1_000_000);
  show(value, { state: "readonly" });
  await shortcut("a");
  await shortcut("c");
  expect((await clipboardText()) === value).toBe(true);
});

test.each(["platform", "tk"] as const)(
  "under keymap %s, cut and paste run their bindings once each",
  async (keymap) => {
    const { text, screen } = show("one two", { keymap });
    const log: string[] = [];
    for (const name of ["<<Cut>>", "<<Paste>>"]) text.bind(name, () => void log.push(name));
    text.tag.add("sel", "1.0", "1.4");
    await shortcut("x");
    await userEvent.keyboard("{End}");
    await shortcut("v");
    expect([await screen(), log]).toEqual(["twoone ", ["<<Cut>>", "<<Paste>>"]]);
    text.bind("<<Paste>>", () => "break");
    await shortcut("v");
    expect(await screen()).toBe("twoone ");
  },
);

test("paste is exact but for line ends, and is one undo step", async () => {
  const { text } = show("");
  await navigator.clipboard.writeText("  a\u00a0\t<b>&amp;</b>\r\n\r😀 \n");
  await shortcut("v");
  expect(text.value).toBe("  a\u00a0\t<b>&amp;</b>\n\n😀 \n");
  await shortcut("z");
  expect(text.value).toBe("");
});

test("copying nothing leaves the clipboard alone", async () => {
  show("abc");
  await navigator.clipboard.writeText("kept");
  await shortcut("c");
  expect(await clipboardText()).toBe("kept");
});

test("undo tags travel between widgets, and a textarea gets plain text", async () => {
  const source = show("a bold word").text;
  source.tag.configure("bold", { undo: true });
  source.tag.add("bold", "1.2", "1.6");
  await shortcut("a");
  await shortcut("c");
  const target = show("").text;
  await shortcut("v");
  expect(target.tag.ranges("bold")).toEqual([["1.2", "1.6"]]);
  const field = addToPage("textarea");
  field.focus();
  await shortcut("v");
  expect(field.value).toBe("a bold word");
});

test.each(["{", "7", "[null]", '[["x",0,99],["y",-1,1],["",0,1],["sel",0,1],["lock",0,1]]'])(
  "damaged tags %s paste as plain text",
  (json) => {
    const { text, textbox } = show("");
    text.tag.configure("lock", { readOnly: true });
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "ab");
    clipboardData.setData("application/x-tktext+json", json);
    textbox.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    expect([text.value, text.tag.names("1.0")]).toEqual(["ab", []]);
  },
);

test("tags keep their places where the clipboard turns LF into CRLF, as on Windows", () => {
  const { text, textbox } = show("");
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", "a\r\nbold");
  clipboardData.setData("application/x-tktext+json", '[["bold",2,6]]');
  textbox.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  expect(text.tag.ranges("bold")).toEqual([["2.0", "2.4"]]);
});

describe("from a menu", () => {
  test("<<Cut>>, <<Copy>> and <<Paste>> use the system's clipboard", async () => {
    const { text } = show("one two");
    addToPage("button").focus();
    text.tag.add("sel", "1.0", "1.4");
    text.eventGenerate("<<Cut>>");
    await expect.poll(() => text.value).toBe("two");
    expect(await clipboardText()).toBe("one ");
    await navigator.clipboard.writeText("1\r\n");
    text.eventGenerate("<<Paste>>");
    await expect.poll(() => text.value).toBe("1\ntwo");
    text.tag.add("sel", "2.0", "2.2");
    text.eventGenerate("<<Copy>>");
    await expect.poll(clipboardText).toBe("tw");
  });

  test.each(["<<Cut>>", "<<Paste>>"])("a refused %s changes nothing, and says so", async (sequence) => {
    onTestFinished(() => void vi.restoreAllMocks());
    for (const method of ["readText", "writeText"] as const) {
      vi.spyOn(navigator.clipboard, method).mockRejectedValue(new DOMException("no", "NotAllowedError"));
    }
    const { text, view } = show("one");
    let refusal: unknown;
    text.bind("<<ClipboardRefused>>", ({ native }) => void (refusal = native));
    text.tag.add("sel", "1.0", "1.3");
    text.eventGenerate(sequence);
    await expect.poll(() => refusal).toMatchObject({ name: "TextError", code: "clipboard-refused" });
    await expect.poll(() => view.element.querySelector("[aria-live=polite]")?.textContent).toContain("did not allow");
    expect(text.value).toBe("one");
  });
});

test("read-only takes no typing, paste, cut, drop or undo, but focus, selection, copy and API edits", async () => {
  const { text, textbox, spot, screen } = show("one", { state: "readonly" });
  text.insert("end", " two");
  textbox.blur();
  await navigator.clipboard.writeText("new");
  await mouse.click(spot("1.1"), { clickCount: 2 });
  expect(document.activeElement).toBe(textbox);
  await userEvent.keyboard("x{Enter}{Backspace}");
  for (const letter of "vxz") await shortcut(letter);
  await dropFromOutside(spot("1.5"), [{ mimeType: "text/plain", data: "new" }]);
  await shortcut("c");
  expect([text.value, await screen(), await clipboardText()]).toEqual(["one two", "one two", "one"]);
});

test("a disabled text can be selected and copied, as in Tk", async () => {
  const { spot } = show("one two", { state: "disabled" });
  await mouse.click(spot("1.5"), { clickCount: 2 });
  await shortcut("c");
  expect(await clipboardText()).toBe("two");
});
