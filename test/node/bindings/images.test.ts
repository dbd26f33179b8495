import { createText, type TextWidget } from "tktext";
import { expect, test } from "vitest";

function withImages() {
  const text = createText("ab cd");
  text.image.create("1.1", { image: "one.png", name: "one", alt: "One" });
  text.image.create("1.2", { image: "two.png", name: "two" });
  return text;
}

const contentOf = (text: TextWidget) =>
  text
    .dump("1.0", "end -1c", ["text", "image"])
    .map(({ key, value }) => (key === "image" ? `<${value}>` : value))
    .join("");

test.each([
  ["1.0", "1.4", " cda<one><two>b"],
  ["1.1", "1.3", "ab cd<one><two>"],
  ["1.2", "1.4", "a<one> cd<two>b"],
])("cutting %s to %s and pasting moves the images too", (from, to, moved) => {
  const text = withImages();
  text.tag.add("sel", from, to);
  text.eventGenerate("<<Cut>>");
  text.mark.set("insert", "end");
  text.eventGenerate("<<Paste>>");
  expect(contentOf(text)).toBe(moved);
  expect(text.image.cget("one", "alt")).toBe("One");
  expect(text.index("insert")).toBe("1.7");
  text.edit.undo();
  text.edit.undo();
  expect(contentOf(text)).toBe("a<one><two>b cd");
});

test("a copy in a peer gets new names, and another widget gets the text alone", () => {
  const text = withImages();
  text.tag.add("sel", "1.0", "1.2");
  text.eventGenerate("<<Copy>>");
  text.peer.create().eventGenerate("<<Paste>>");
  expect(contentOf(text)).toBe("a<one#1>a<one><two>b cd");
  const other = createText();
  other.eventGenerate("<<Paste>>");
  expect(contentOf(other)).toBe("a");
});
