import type { TextWidget } from "tktext";
import { useBinding } from "tktext/react";
import { editAsUser, selectionOf } from "../shared/editing.js";
import type { Language } from "./languages.js";
import { indentOf, insertPrefix, lineOf, selectedLines } from "./lines.js";

const OPENS_BLOCK = /[:([{]\s*$/;
const LEAVES_BLOCK = /^\s*(return|raise|break|continue|pass)\b/;

/** Breaks the line, and indents the new one as the code before it asks. */
function newline(text: TextWidget, { indent: step, name }: Language): void {
  text.delete(...selectionOf(text));
  const before = text.get("insert linestart", "insert");
  const after = text.get("insert", "insert lineend");
  const outer = indentOf(before + after);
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
  for (const line of selectedLines(text)) if (lineOf(text, line)) insertPrefix(text, `${line}.0`, step);
}

function outdent(text: TextWidget, step: string): void {
  for (const line of selectedLines(text)) {
    const blanks = indentOf(lineOf(text, line));
    const width = blanks.startsWith("\t") ? 1 : Math.min(blanks.length, step === "\t" ? 4 : step.length);
    text.delete(`${line}.0`, `${line}.${width}`);
  }
}

/** Enter keeps the indentation, Tab and Shift-Tab change it, and Backspace takes back a level. */
export function useIndentation(text: TextWidget, language: Language): void {
  const step = language.indent;
  const edit = (change: () => void): "break" => editAsUser(text, change);

  useBinding(text, "<<InsertNewline>>", () => edit(() => newline(text, language)));
  useBinding(text, "<<InsertTab>>", () => edit(() => indent(text, step)));
  useBinding(text, "<Shift-Tab>", () => edit(() => outdent(text, step)));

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
