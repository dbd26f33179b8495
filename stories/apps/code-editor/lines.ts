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
