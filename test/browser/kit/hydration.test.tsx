import { render } from "@testing-library/react";
import { renderToString } from "react-dom/server";
import { LineNumbers, TextView } from "tktext/react";
import { expect, test } from "vitest";
import { adoptStyles } from "../../../packages/core/src/dom/styles/adopt.js";
import { VIEW_CSS } from "../../../packages/core/src/dom/styles/sheet.js";
import { failOnConsole } from "../../support/quiet-console.js";

failOnConsole();

const LINES = `first\n\n${"a line that wraps ".repeat(12)}\n\tlast`;

const Gutter = () => <LineNumbers />;

/** The boxes of the whole view, and of the first letter of its first and fourth lines. */
function boxes(container: HTMLElement) {
  const letter = (word: string) => {
    const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && !walker.currentNode.textContent!.includes(word));
    const at = walker.currentNode.textContent!.indexOf(word);
    const range = new Range();
    range.setStart(walker.currentNode, at);
    range.setEnd(walker.currentNode, at + 1);
    return range;
  };
  return [container.firstElementChild!, letter("first"), letter("last")].flatMap((target) => {
    const { x, y, width, height } = target.getBoundingClientRect();
    return [x, y, width, height];
  });
}

test.each([
  ["the defaults", <TextView defaultValue={LINES} />],
  ["options", <TextView defaultValue={LINES} width={40} height={12} padX={20} font={{ size: 18 }} spacing1={4} />],
  ["a height that grows", <TextView defaultValue={LINES} height="auto" />],
  ["a height from CSS", <TextView defaultValue={LINES} style={{ height: 200 }} wrap="none" />],
  ["line numbers", <TextView defaultValue={LINES} children={<LineNumbers />} />],
  ["line numbers of a long text", <TextView defaultValue={LINES + "\n".repeat(5000)} children={<LineNumbers />} />],
  ["line numbers in a component", <TextView defaultValue={LINES} children={<Gutter />} />],
  ["a format", <TextView defaultValue={LINES} children={<LineNumbers format={(line) => `L${line}:`} />} />],
  ["a styled gutter", <TextView defaultValue={LINES} children={<LineNumbers style={{ paddingLeft: 40 }} />} />],
])("nothing moves when a view with %s hydrates", async (_, ui) => {
  adoptStyles(document.body, VIEW_CSS);
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(ui);
  const served = boxes(container);

  render(ui, { container, hydrate: true });
  for (let frame = 0; frame < 3; frame++) {
    await new Promise(requestAnimationFrame);
    const moves = boxes(container).map((value, at) => (Math.abs(value - served[at]) > 0.5 ? value - served[at] : 0));
    expect(moves).toEqual(served.map(() => 0));
  }
  expect(container.querySelector(".tktext-preview")).toBeNull();
});
