import type { Range } from "../../api/places.js";
import type { Surface } from "../surface.js";

/** How many units two texts start with in common, up to a limit and never half a surrogate pair. */
export function commonStart(a: string, b: string, limit: number = a.length): number {
  let length = 0;
  while (length < limit && a[length] === b[length]) length++;
  return /[\ud800-\udbff]/.test(a[length - 1] ?? "") ? length - 1 : length;
}

/** What the browser means to replace, unless that is nothing. `text` is given if it lies in one node. */
export function targetOf(surface: Surface, event: InputEvent): { range: Range<number>; text?: string } | undefined {
  const [target] = event.getTargetRanges?.() ?? [];
  if (!target) return undefined;
  const { startContainer, startOffset, endContainer, endOffset } = target;
  const from = surface.offsetAt(startContainer, startOffset);
  const to = surface.offsetAt(endContainer, endOffset);
  // An empty range is no help: beside hidden text, one place in the DOM stands for many in the model.
  if (from === null || to === null || from >= to) return undefined;
  const whole = startContainer === endContainer ? startContainer.nodeValue : null;
  return whole === null ? { range: [from, to] } : { range: [from, to], text: whole.slice(startOffset, endOffset) };
}
