import type { TextWidget } from "tktext";
import { useBinding } from "tktext/react";
import { editAsUser } from "../shared/editing.js";
import type { Language } from "./languages.js";
import { indentOf, insertPrefix, lineOf, selectedLines } from "./lines.js";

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
    else insertPrefix(text, `${line}.${column}`, `${marker} `);
  }
}

/** Mod-/ makes comments of the selected lines, or code again if they all are comments. */
export function useCommenting(text: TextWidget, { comment }: Language): void {
  useBinding(text, "<Mod-slash>", () => (comment ? editAsUser(text, () => toggleComment(text, comment)) : undefined));
}
