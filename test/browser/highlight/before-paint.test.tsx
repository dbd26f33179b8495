import { render } from "@testing-library/react";
import { createText, type HighlightRule, type TextWidget } from "tktext";
import { TextView, useHighlighter } from "tktext/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";

const [BLUE, GREEN] = ["rgb(0, 0, 255)", "rgb(0, 128, 0)"];
const RULES: HighlightRule[] = [
  { tag: "comment", begin: "/*", end: "*/", style: { foreground: GREEN } },
  { tag: "keyword", keywords: ["if"], style: { foreground: BLUE } },
];

function Editor({ text }: { text: TextWidget }) {
  useHighlighter(text, RULES);
  return <TextView text={text} height={20} aria-label="Code" />;
}

/** The colours of the word "if" on screen. */
function coloursIn(root: Element) {
  const { top, bottom } = root.getBoundingClientRect();
  const colours = new Set<string>();
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const element = walker.currentNode.parentElement!;
    const box = element.getBoundingClientRect();
    if (walker.currentNode.nodeValue!.includes("if") && box.bottom > top && box.top < bottom)
      colours.add(getComputedStyle(element).color);
  }
  return [...colours];
}

/** Runs `look` when the next frame is about to be painted: resize observers come after animation frames. */
function atNextPaint<T>(look: () => T) {
  return new Promise<T>((resolve) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      setTimeout(resolve, 0, look());
    });
    observer.observe(document.documentElement);
  });
}

function setUp(lines: number) {
  const text = createText("if x\n".repeat(lines));
  const root = render(<Editor text={text} />).container.firstElementChild!;
  return { text, root, painted: () => atNextPaint(() => coloursIn(root)) };
}

test("the first paint has colours", async () => {
  expect(await setUp(1_000_000).painted()).toEqual([BLUE]);
});

test("a keystroke that opens a comment recolours the screen in its own frame", async () => {
  const { text, painted } = setUp(1_000_000);
  text.focus();
  await userEvent.keyboard("/");
  const frame = new Promise((resolve) => text.on("change", () => resolve(painted())));
  await userEvent.keyboard("*");
  expect(await frame).toEqual([GREEN]);
});

test.each<[string, (text: TextWidget, root: Element) => void]>([
  ["see", (text) => text.see("900000.0")],
  ["yviewMoveTo", (text) => text.yviewMoveTo(0.9)],
  [
    "the scrollbar",
    (_, root) =>
      root.querySelector(".tktext-scroller")!.scrollTo(0, root.querySelector(".tktext-scroller")!.scrollHeight * 0.9),
  ],
])("a far jump by %s is painted in colour", async (_, jump) => {
  const { text, root, painted } = setUp(1_000_000);
  await painted();
  jump(text, root);
  expect(await painted()).toEqual([BLUE]);
  expect(text.position("@0,0").line).toBeGreaterThan(800_000);
});

test("what a peer shows is recoloured before the paint too", async () => {
  const { text } = setUp(1_000_000);
  const peer = text.peer.create();
  const root = render(<TextView text={peer} height={10} aria-label="Peer" />).container.firstElementChild!;
  peer.yviewTo("500000.0");
  await expect.poll(() => coloursIn(root)).toEqual([BLUE]);
  await new Promise((resolve) => setTimeout(resolve));
  text.insert("499999.0", "/*");
  expect(await atNextPaint(() => coloursIn(root))).toEqual([GREEN]);
});
