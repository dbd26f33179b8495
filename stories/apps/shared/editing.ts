import type { Range, TextWidget } from "tktext";

/** The selection, or else the empty range at the cursor. */
export function selectionOf(text: TextWidget): Range {
  return text.tag.nextRange("sel", "1.0") ?? ["insert", "insert"];
}

/** Makes one undo step, which puts the cursor back as the user's own edits do. A binding can return the result. */
export function editAsUser(text: TextWidget, change: () => void): "break" {
  text.edit.separator();
  text.batch(change, { origin: "user" });
  text.see("insert");
  return "break";
}
