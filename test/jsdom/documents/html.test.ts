import { createText, toHTML } from "tktext";
import { expect, test } from "vitest";

const parse = (html: string) => new DOMParser().parseFromString(html, "text/html");
const spansOf = (html: string) => [...parse(html).querySelectorAll("span")];

test("overlapping tags combine, and each line takes the layout of its first character", () => {
  const text = createText("bold both\n\nlast", { font: "Georgia 12" });
  text.tag.configure("bold", { font: { weight: "bold" }, justify: "center" });
  text.tag.configure("red", { foreground: "red4", justify: "right" });
  text.tag.add("bold", "1.0", "1.9");
  text.tag.add("red", "1.5", "1.9");
  text.tag.add("sel", "1.0", "end");
  const html = toHTML(text);
  expect(spansOf(html).map(({ textContent, style }) => [textContent, style.fontWeight, style.color])).toEqual([
    ["bold ", "bold", ""],
    ["both", "bold", "rgb(139, 0, 0)"],
  ]);
  const root = parse(html).querySelector("div")!;
  expect([root.textContent, root.style.fontSize]).toEqual([text.value, "16px"]);
  expect([...root.querySelectorAll("div")].map(({ style }) => style.textAlign)).toEqual(["center", "", ""]);
});

test("elided text and windows are left out, and a range can be chosen", () => {
  const text = createText("one secret\nsecret two three");
  text.tag.configure("hidden", { elide: true });
  text.tag.add("hidden", "1.4", "2.7");
  text.window.create("1.1", { window: "content" });
  expect(parse(toHTML(text)).body.textContent).toBe("one two three");
  expect(parse(toHTML(text, { from: "1.2", to: "2.10" })).body.textContent).toBe("ne two");
});

test("text, names, classes, fonts and the title stay data", () => {
  const odd = `"'></span></title><script>x()</script><b onclick="x()">&amp;\r;color:red`;
  const text = createText();
  text.insert("end", odd, [odd]);
  text.tag.configure(odd, { className: odd, font: { family: odd } });
  text.image.create("end", { image: `a.png${odd}`, alt: odd });
  const page = parse(toHTML(text, { title: odd }));
  expect(
    [...page.body.querySelectorAll("*")].map((node) => [node.localName, ...node.getAttributeNames()].join()),
  ).toEqual(["div,style", "div", "span,class,style", "img,src,alt,style"]);
  const span = page.querySelector("span")!;
  expect([span.textContent, span.className, page.querySelector("title")!.textContent, page.images[0].alt]).toEqual([
    odd,
    odd,
    odd,
    odd,
  ]);
  expect(span.getAttribute("style")).toMatch(/^font-family:[^;<]+$/);
});

test.each([
  ["https://example.org/a.png", true],
  ["../a:b.png", true],
  ["data:image/png;base64,AAAA", true],
  ["javascript:x()", false],
  [" Java\nScript:x()", false],
  ["data:text/html,<b>", false],
])("an image at %j keeps its address: %s", (image, kept) => {
  const text = createText();
  text.image.create("end", { image });
  expect(parse(toHTML(text)).images[0].getAttribute("src")).toBe(kept ? image : null);
});
