import { createText } from "tktext";
import { mount } from "tktext/dom";
import { expect, onTestFinished, test } from "vitest";
import { failOnConsole } from "../../support/quiet-console.js";

failOnConsole();

test("the selection in a shadow root is read where getComposedRanges takes bare roots, as in Safari 17", async () => {
  const host = document.body.appendChild(document.createElement("div"));
  const text = createText("hello");
  const view = mount(text, host.attachShadow({ mode: "open" }));
  const node = document.createTreeWalker(view.textbox, NodeFilter.SHOW_TEXT).nextNode();
  let endOffset = 0;
  Object.assign(document.getSelection()!, {
    getComposedRanges(root: unknown) {
      if (!(root instanceof ShadowRoot)) throw new TypeError("not a ShadowRoot");
      return [{ startContainer: node, startOffset: 0, endContainer: node, endOffset }];
    },
  });
  onTestFinished(() => view.unmount());
  text.focus();
  await Promise.resolve();
  endOffset = 3;
  document.dispatchEvent(new Event("selectionchange"));
  expect(text.tag.ranges("sel")).toEqual([["1.0", "1.3"]]);
});
