import type { ReactNode } from "react";
import { FindReplaceDialog, LineNumbers, TextView, useTag, useText } from "tktext/react";

export function Editor(): ReactNode {
  const text = useText("This editor is live.\nSelect a word and press Bold, then undo it.\nCtrl+F or ⌘F finds.");
  const bold = useTag(text, "bold", { font: { weight: "bold" }, undo: true });
  return (
    <>
      <button aria-pressed={bold.active} onClick={() => bold.toggle()}>
        Bold
      </button>
      <TextView text={text} height={6} wrap="word" aria-label="Draft">
        <LineNumbers />
        <FindReplaceDialog />
      </TextView>
    </>
  );
}
