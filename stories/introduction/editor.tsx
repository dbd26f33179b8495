import type { ReactNode } from "react";
import { LineNumbers, TextView, useBinding, useTag, useText } from "tktext/react";

export function Editor(): ReactNode {
  const text = useText("This editor is live.\nSelect a word and press Ctrl+B or ⌘B.");
  const bold = useTag(text, "bold", { font: { weight: "bold" }, undo: true });
  useBinding(text, "<Mod-b>", () => {
    bold.toggle();
    return "break";
  });
  return (
    <TextView text={text} height={5} wrap="word" aria-label="Draft">
      <LineNumbers />
    </TextView>
  );
}
