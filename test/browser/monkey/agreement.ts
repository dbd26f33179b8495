import type { TextWidget } from "tktext";
import { expect } from "vitest";

const SHOWN = { displayChars: true };
/** Past this length a line may be drawn in part. */
const LONG = 3000;
const PAD_X = 9.5;

/** What shows from the start of a line to the next newline that shows. */
const shownFrom = (text: TextWidget, line: number) => text.get(`${line}.0`, "end", SHOWN).split("\n")[0];

/** Fails unless what the page holds, read without asking the view, is what the model says. */
export function expectScreenToAgree(text: TextWidget, root: HTMLElement) {
  const lines = [...root.querySelectorAll<HTMLElement>(".tktext-content > .tktext-line")];
  const numbers = [...root.querySelectorAll<HTMLElement>(".tktext-number")];
  const scroller = root.querySelector(".tktext-scroller")!;
  expect(numbers).toHaveLength(lines.length);
  expect(root.querySelector(".tktext-content")!.childNodes).toHaveLength(lines.length);

  let previous = 0;
  for (const [i, line] of lines.entries()) {
    const number = Number(numbers[i].textContent);
    expect(Math.abs(numbers[i].getBoundingClientRect().top - line.getBoundingClientRect().top)).toBeLessThan(1);
    if (!number) continue;
    const wanted = shownFrom(text, number);
    if (wanted.length > LONG) expect(wanted.includes(line.textContent), `line ${number}`).toBe(true);
    else expect(line.textContent, `line ${number}`).toBe(wanted);
    const between = previous && text.get(`${previous}.0`, `${number}.0`, SHOWN).split("\n").length - 1;
    expect(between, `newlines between lines ${previous} and ${number}`).toBe(previous ? 1 : 0);
    previous = number;
  }

  const top = scroller.getBoundingClientRect().top + scroller.clientTop;
  expect(lines[0].getBoundingClientRect().top).toBeLessThan(top + 1);
  if (scroller.scrollHeight > scroller.clientHeight) {
    expect(lines.at(-1)!.getBoundingClientRect().bottom).toBeGreaterThan(top + scroller.clientHeight - 1.5);
  }
  expectBoxesToAgree(text, root);
}

/** The browser must find each sampled letter where `bbox` puts it, and so must `@x,y`. */
function expectBoxesToAgree(text: TextWidget, root: HTMLElement) {
  const frame = root.getBoundingClientRect();
  const scroller = root.querySelector(".tktext-scroller")!;
  const textTop = scroller.getBoundingClientRect().top + scroller.clientTop;
  const textLeft = root.querySelector(".tktext-gutter")!.getBoundingClientRect().right + PAD_X;
  for (const share of [0.15, 0.5, 0.85]) {
    const index = text.index(`@${Math.round(frame.width * share)},${Math.round(frame.height * share)}`);
    const box = text.bbox(index);
    const letter = text.get(index, undefined, SHOWN);
    if (!box || box.width < 6 || box.height < 18 || !/^[a-z]$/.test(letter)) continue;
    // A box reaches past the top and left edges, where nothing can be found.
    if (frame.left + box.x < textLeft || frame.top + box.y < textTop) continue;
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    expect(text.index(`@${Math.floor(x)},${Math.floor(y)}`)).toBe(index);
    const { offsetNode, offset } = document.caretPositionFromPoint(frame.left + x, frame.top + y)!;
    // The caret lands on either side of the letter, and past any accent on it.
    const before = offsetNode.nodeValue
      ?.slice(0, offset)
      .replace(/\p{M}+$/u, "")
      .at(-1);
    expect([before, offsetNode.nodeValue?.[offset]], index).toContain(letter);
  }
}
