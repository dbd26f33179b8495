import type { ReactElement } from "react";
import { FindReplaceDialog, LineNumbers, TextView, useText, type FindReplaceDialogProps } from "tktext/react";

export function FindEditor({
  value,
  readOnly,
  height = 16,
  ...dialog
}: FindReplaceDialogProps & { value: string; readOnly?: boolean; height?: number }): ReactElement {
  const text = useText(value);
  return (
    <div className="demo">
      <div className="demo-bar">
        <button onClick={() => text.eventGenerate("<<Find>>")}>Find…</button>
        {!readOnly && <button onClick={() => text.eventGenerate("<<Replace>>")}>Replace…</button>}
      </div>
      <TextView text={text} height={height} state={readOnly ? "readonly" : "normal"} aria-label="Log">
        <LineNumbers />
        <FindReplaceDialog {...dialog} />
      </TextView>
    </div>
  );
}
