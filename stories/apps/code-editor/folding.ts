import type { Range, TextWidget } from "tktext";
import { useBinding, useTag, useTextEvent } from "tktext/react";
import { selectionOf } from "../shared/editing.js";
import { indentOf, lineOf } from "./lines.js";

// A block is the lines that are indented under a head line. To fold it is to add a tag that elides, from the end of
// the head to the end of the block. The text itself never changes.

/** The numbers of the lines in the block under `head`, but for blank ones. */
function* blockUnder(text: TextWidget, head: number): Generator<number, void> {
  const code = lineOf(text, head);
  if (!code.trim()) return;
  for (let line = head + 1; line <= text.lineCount; line++) {
    const inner = lineOf(text, line);
    if (!inner.trim()) continue;
    if (indentOf(inner).length <= indentOf(code).length) return;
    yield line;
  }
}

export function canFold(text: TextWidget, head: number): boolean {
  return !blockUnder(text, head).next().done;
}

export function foldUnder(text: TextWidget, head: number): Range | null {
  return text.tag.nextRange("folded", `${head}.end`, `${head}.end +1c`);
}

/** Returns the last line of the block, or `head` if it has none. */
function fold(text: TextWidget, head: number): number {
  const last = [...blockUnder(text, head)].at(-1) ?? head;
  const [from, to] = [`${head}.end`, `${last}.end`];
  if (text.compare("insert", ">", from) && text.compare("insert", "<=", to)) {
    text.tag.remove("sel", "1.0", "end");
    text.mark.set("insert", from);
  }
  text.tag.add("folded", from, to);
  return last;
}

export function toggleFold(text: TextWidget, head: number): void {
  const folded = foldUnder(text, head);
  if (folded) text.tag.remove("folded", ...folded);
  else fold(text, head);
}

export function foldAll(text: TextWidget): void {
  text.batch(() => {
    for (let line = 1; line <= text.lineCount;) line = fold(text, line) + 1;
  });
}

export function unfoldAll(text: TextWidget): void {
  text.tag.remove("folded", "1.0", "end");
}

function unfoldAround(text: TextWidget, index: string): void {
  const range = text.tag.prevRange("folded", index);
  if (range && text.compare(index, "<", range[1])) text.tag.remove("folded", ...range);
}

/** The head of the innermost block that the cursor is on or in. */
function headAtCursor(text: TextWidget): number | undefined {
  const { line } = text.position("insert display linestart");
  if (canFold(text, line)) return line;
  const depth = indentOf(lineOf(text, line)).length;
  if (depth === 0) return undefined;
  const head = text.search(new RegExp(`^[ \\t]{0,${depth - 1}}\\S`), `${line}.0`, { backwards: true, stop: "1.0" });
  return head ? text.position(head.from).line : undefined;
}

/** Mod-. folds and unfolds. A fold opens when the cursor jumps into it, or when the text at its edge is edited. */
export function useFolding(text: TextWidget): void {
  useTag(text, "folded", { elide: true });

  useBinding(text, "<Mod-period>", () => {
    const head = headAtCursor(text);
    if (head) toggleFold(text, head);
    return "break";
  });

  useTextEvent(text, "mark", () => unfoldAround(text, "insert"));
  // A match that ends with its fold leaves the cursor at the edge, which shows.
  useTextEvent(text, "selection", () => unfoldAround(text, selectionOf(text)[0]));
  useTextEvent(text, "change", ({ changes }) => {
    for (const { from, insert } of changes) {
      const range = text.tag.prevRange("folded", { offset: from + insert.length + 1 });
      if (range && text.offset(range[1]) >= from) text.tag.remove("folded", ...range);
    }
  });
}
