import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { pressKey } from "../../support/browser-input.js";
import { nextFrame, numberedLines, show } from "../../support/browser-page.js";

function textNode(root: Element, content: string) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) if (walker.currentNode.nodeValue?.includes(content)) return walker.currentNode as Text;
  throw new Error(`"${content}" is not drawn`);
}

test.each<[string, (textbox: HTMLElement) => void]>([
  ["rewrites text", (textbox) => (textNode(textbox, "two").data = "deux")],
  [
    "wraps text",
    (textbox) =>
      textNode(textbox, "two").replaceWith(Object.assign(document.createElement("font"), { textContent: "x" })),
  ],
  ["removes a line", (textbox) => textbox.querySelector(".tktext-line")?.remove()],
  ["empties the textbox", (textbox) => (textbox.textContent = "gone")],
])("after something else %s, the screen shows the model and typing goes on", async (_, damage) => {
  const { text, textbox, screen } = show("one\ntwo");
  text.mark.set("insert", "2.1");
  await nextFrame();
  damage(textbox);
  await expect.poll(screen).toBe("one\ntwo");
  await userEvent.keyboard("x");
  expect([text.value, await screen(), textbox.textContent]).toEqual(["one\ntxwo", "one\ntxwo", "onetxwo"]);
});

test("an embedded window may change itself without being drawn again", async () => {
  const { text, textbox } = show("one");
  const counter = document.createElement("output");
  text.window.create("1.1", { window: counter });
  await nextFrame();
  const node = textNode(textbox, "ne");
  counter.textContent = "1";
  await nextFrame();
  expect(textNode(textbox, "ne")).toBe(node);
});

test("an extension's execCommand is an edit", async () => {
  const { text, textbox, screen } = show("teh aaa\n");
  await nextFrame();
  const node = textNode(textbox, "teh");
  getSelection()?.setBaseAndExtent(node, 0, node, 3);
  document.execCommand("insertText", false, "the");
  expect([text.value, await screen()]).toEqual(["the aaa\n", "the aaa\n"]);
  await userEvent.keyboard("{End}{ArrowLeft}");
  document.execCommand("delete");
  expect([text.value, text.index("insert")]).toEqual(["the aa\n", "1.5"]);
  await userEvent.keyboard("{ArrowDown}");
  document.execCommand("insertText", false, "x\ny");
  expect([text.value, await screen()]).toEqual(["the aa\nx\ny", "the aa\nx\ny"]);
});

// No protocol opens the spelling menu, so this is the event that it sends.
test("a spelling correction replaces its word, and leaves a cursor that is past it", async () => {
  const { text, textbox, screen } = show("teh cat");
  text.mark.set("insert", "1.7");
  await nextFrame();
  const node = textNode(textbox, "teh");
  const dataTransfer = new DataTransfer();
  dataTransfer.setData("text/plain", "these");
  const targetRanges = [new StaticRange({ startContainer: node, startOffset: 0, endContainer: node, endOffset: 3 })];
  textbox.dispatchEvent(
    new InputEvent("beforeinput", {
      inputType: "insertReplacementText",
      dataTransfer,
      targetRanges,
      cancelable: true,
      bubbles: true,
    }),
  );
  expect([await screen(), text.index("insert")]).toEqual(["these cat", "1.9"]);
});

test("a deletion that the browser will not cancel happens once", async () => {
  const { text, textbox, screen } = show("abc");
  text.mark.set("insert", "1.3");
  await nextFrame();
  const init = { inputType: "deleteContentBackward", bubbles: true };
  textbox.dispatchEvent(new InputEvent("beforeinput", init));
  textNode(textbox, "ab").deleteData(1, 1);
  textbox.dispatchEvent(new InputEvent("input", init));
  expect([text.value, await screen()]).toEqual(["ab", "ab"]);
});

test("the browser's selection follows the widget's, and the widget's follows the browser's", async () => {
  const { text, textbox, selected } = show("one two\nthree");
  await userEvent.keyboard("{End}{Control>}{Shift>}{ArrowLeft}{/Shift}{/Control}");
  expect([String(getSelection()), getSelection()?.direction]).toEqual(["two", "backward"]);
  const node = textNode(textbox, "three");
  getSelection()?.setBaseAndExtent(node, 4, node, 1);
  await expect.poll(selected).toBe("hre");
  expect(text.index("insert")).toBe("2.1");
});

test("the browser's own Select All takes the whole text, not only what is drawn", async () => {
  const { text } = show(numberedLines(10_000));
  text.see("5000.0");
  await nextFrame();
  await pressKey({ key: "F9", commands: ["selectAll"] });
  await expect.poll(() => text.tag.ranges("sel")).toEqual([["1.0", "10000.10"]]);
});

test.each(["none", "char"] as const)("Select All takes the whole of a huge line with wrap %s", async (wrap) => {
  const { text } = show("word ".repeat(200_000), { wrap });
  text.see("1.500000");
  await nextFrame();
  await pressKey({ key: "F9", commands: ["selectAll"] });
  await expect.poll(() => text.tag.ranges("sel")).toEqual([["1.0", "1.1000000"]]);
});

test("scrolling never changes a selection that is not drawn", async () => {
  const { text } = show(numberedLines(10_000));
  text.tag.add("sel", "10.0", "5000.0");
  for (const place of ["1.0", "2000.0", "5000.0", "9000.0"]) {
    text.see(place);
    await nextFrame();
    expect(text.tag.ranges("sel")).toEqual([["10.0", "5000.0"]]);
  }
});
