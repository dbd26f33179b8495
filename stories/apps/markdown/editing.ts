import type { TextWidget } from "tktext";
import { useBinding } from "tktext/react";
import { editAsUser, selectionOf } from "../shared/editing.js";

/** What starts a line of a list or of a quotation. */
const PREFIX = /^\s*(?:[-*+] +|\d+[.)] +|> ?)/;

/** Puts `marker` on both sides of the selection or the cursor, or takes it away if it is there. */
export function toggleMarkup(text: TextWidget, marker: string): void {
  const range = selectionOf(text);
  const selected = text.get(...range);
  const words = selected.trim();
  // Markdown allows no space just inside a marker.
  const from = text.offset(range[0]) + selected.indexOf(words);
  const to = from + words.length;
  const at = (offset: number): { offset: number } => ({ offset: Math.max(0, offset) });
  const size = marker.length;
  const marked = text.get(at(from - size), at(to + size)) === marker + words + marker;

  editAsUser(text, () => {
    if (marked) text.replace(at(from - size), at(to + size), words);
    else text.replace(at(from), at(to), marker + words + marker);
    const shift = marked ? -size : size;
    text.tag.remove("sel", "1.0", "end");
    text.tag.add("sel", at(from + shift), at(to + shift));
    text.mark.set("insert", at(to + shift));
  });
  text.focus();
}

/** Enter starts the next item of a list, and on an empty item it ends the list. */
export function useListContinuation(text: TextWidget): void {
  useBinding(text, "<<InsertNewline>>", () => {
    const prefix = PREFIX.exec(text.get("insert linestart", "insert"))?.[0];
    if (!prefix || text.tag.nextRange("sel", "1.0") || text.tag.names("insert").includes("code")) return;
    return editAsUser(text, () => {
      if (text.get("insert linestart", "insert lineend") === prefix) text.replace("insert linestart", "insert", "\n");
      else text.insert("insert", `\n${prefix.replace(/\d+/, (number) => `${Number(number) + 1}`)}`);
    });
  });
}
