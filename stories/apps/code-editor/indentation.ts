import type { Range, TextWidget } from "tktext";
import { useBinding } from "tktext/react";
import type { Language } from "./languages.js";

const OPENS_BLOCK = /[:([{]\s*$/;
const LEAVES_BLOCK = /^\s*(return|raise|break|continue|pass)\b/;

export const lineOf = (text: TextWidget, line: number): string => text.get(`${line}.0`, `${line}.end`);
export const indentOf = (line: string): string => /^[ \t]*/.exec(line)![0];

const selectionOf = (text: TextWidget): Range => text.tag.nextRange("sel", "1.0") ?? ["insert", "insert"];

/** The selected lines, or else the cursor's. A selection that ends at the start of a line leaves that line out. */
function selectedLines(text: TextWidget): number[] {
  const [from, to] = selectionOf(text).map((index) => text.position(index));
  const last = to.char === 0 && to.line > from.line ? to.line - 1 : to.line;
  return Array.from({ length: last - from.line + 1 }, (_, i) => from.line + i);
}

/** Breaks the line, and indents the new one as the code before it asks. */
function newline(text: TextWidget, { indent: step, name }: Language): void {
  text.delete(...selectionOf(text));
  const before = text.get("insert linestart", "insert");
  const after = text.get("insert", "insert lineend");
  const outer = indentOf(before);
  const opens = OPENS_BLOCK.test(before);
  const leaves = name === "Python" && LEAVES_BLOCK.test(before);
  const inner = opens ? outer + step : leaves ? outer.slice(0, -step.length) : outer;

  const blanksBefore = before.length - before.trimEnd().length;
  text.replace(`insert -${blanksBefore}c`, `insert +${indentOf(after).length}c`, `\n${inner}`);
  if (opens && /^\s*[)\]}]/.test(after)) {
    const cursor = text.index("insert");
    text.insert("insert", `\n${outer}`);
    text.mark.set("insert", cursor);
  }
}

function indent(text: TextWidget, step: string): void {
  if (!text.tag.nextRange("sel", "1.0")) {
    return text.insert("insert", step.slice(text.position("insert").char % step.length));
  }
  for (const line of selectedLines(text)) if (lineOf(text, line)) text.insert(`${line}.0`, step);
}

function outdent(text: TextWidget, step: string): void {
  for (const line of selectedLines(text)) {
    const blanks = indentOf(lineOf(text, line));
    const width = blanks.startsWith("\t") ? 1 : Math.min(blanks.length, step === "\t" ? 4 : step.length);
    text.delete(`${line}.0`, `${line}.${width}`);
  }
}

function toggleComment(text: TextWidget, marker: string): void {
  const lines = selectedLines(text)
    .map((line) => ({ line, code: lineOf(text, line) }))
    .filter(({ code }) => code.trim());
  const commented = lines.every(({ code }) => code.trimStart().startsWith(marker));
  const column = lines.reduce((least, { code }) => Math.min(least, indentOf(code).length), Infinity);
  for (const { line, code } of lines) {
    const from = code.indexOf(marker);
    const to = from + marker.length + Number(code[from + marker.length] === " ");
    if (commented) text.delete(`${line}.${from}`, `${line}.${to}`);
    else text.insert(`${line}.${column}`, `${marker} `);
  }
}

/** Enter keeps the indentation, Tab and Shift-Tab change it, Backspace takes back a level, and Mod-/ comments. */
export function useIndentation(text: TextWidget, language: Language): void {
  const { indent: step, comment } = language;

  /** Makes one undo step, which puts the cursor back as the user's own edits do. */
  function edit(change: () => void): "break" {
    text.edit.separator();
    text.batch(change, { origin: "user" });
    text.see("insert");
    return "break";
  }

  useBinding(text, "<<InsertNewline>>", () => edit(() => newline(text, language)));
  useBinding(text, "<<InsertTab>>", () => edit(() => indent(text, step)));
  useBinding(text, "<Shift-Tab>", () => edit(() => outdent(text, step)));
  useBinding(text, "<Mod-slash>", () => (comment ? edit(() => toggleComment(text, comment)) : undefined));

  useBinding(text, "<<DeletePrevChar>>", () => {
    const before = text.get("insert linestart", "insert");
    if (!/^ +$/.test(before) || text.tag.nextRange("sel", "1.0")) return;
    return edit(() => text.delete(`insert -${before.length % step.length || step.length}c`, "insert"));
  });

  // A closing bracket goes back a level, if it is the first thing typed on a line at the depth of the block.
  useBinding(text, "<<Typed>>", () => {
    const { line } = text.position("insert");
    const code = lineOf(text, line);
    if (line === 1 || !/^\s+[)\]}]$/.test(code) || text.compare("insert", "!=", "insert lineend")) return;
    const above = lineOf(text, line - 1);
    const blockDepth = indentOf(above).length + (OPENS_BLOCK.test(above) ? step.length : 0);
    if (indentOf(code).length >= blockDepth) outdent(text, step);
  });
}
