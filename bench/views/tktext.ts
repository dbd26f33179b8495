import { createText } from "tktext";
import { mount as mountView } from "tktext/dom";
import type { View } from "../types.js";

export function mount(parent: HTMLElement, content: string, { wrap = false, log = false }): View {
  const text = createText(content, { wrap: wrap ? "word" : "none", undo: !log, follow: log });
  mountView(text, parent, { lineNumbers: true });
  return {
    goTo({ offset }) {
      text.focus();
      text.mark.set("insert", { offset });
      text.see("insert");
    },
    scrollTo: (line) => text.yviewTo({ line: line + 1, char: 0 }),
    append: (more) => text.insert("end", more),
    value: () => text.value,
    topLine: () => text.position("@0,0").line - 1,
  };
}
