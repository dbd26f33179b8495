import type { TextWidget } from "tktext";
import { selectionOf } from "../shared/editing.js";

export const lineOf = (text: TextWidget, line: number): string => text.get(`${line}.0`, `${line}.end`);
export const indentOf = (line: string): string => /^[ \t]*/.exec(line)![0];

/** The selected lines, or else the cursor's. A selection that ends at the start of a line leaves that line out. */
export function selectedLines(text: TextWidget): number[] {
  const [from, to] = selectionOf(text).map((index) => text.position(index));
  const last = to.char === 0 && to.line > from.line ? to.line - 1 : to.line;
  return Array.from({ length: last - from.line + 1 }, (_, i) => from.line + i);
}

/** Inserts a line's prefix. A selection that starts just there takes it in, and so keeps to whole lines. */
export function insertPrefix(text: TextWidget, index: string, prefix: string): void {
  const startsHere = text.tag.nextRange("sel", "1.0")?.[0] === index;
  const cursorIsHere = text.compare("insert", "==", index);
  text.insert(index, prefix);
  if (!startsHere) return;
  text.tag.add("sel", index, "sel.first");
  if (cursorIsHere) text.mark.set("insert", index);
}
