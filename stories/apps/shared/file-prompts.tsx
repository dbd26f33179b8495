import type { ReactNode } from "react";
import type { TextFile, TextWidget } from "tktext";
import { Dialog } from "./dialog.js";
import { Notice } from "./shell.js";

/** What `useTextFile` has to say: its errors, its notes and, under `customDialog`, its question. */
export function FilePrompts({ text, file }: { text: TextWidget; file: TextFile }): ReactNode {
  const message = file.error?.message ?? file.notes.join(" ");
  const dismiss = (): void => {
    file.dismiss();
    text.focus();
  };
  return (
    <>
      {message && (
        <Notice error={file.error !== null && file.error.code !== "save-cancelled"} onDismiss={dismiss}>
          {message}
        </Notice>
      )}
      {file.question && (
        <Dialog
          text={text}
          title={`Save the changes to ${file.question.name}?`}
          description="They will be lost if you don’t."
          onClose={() => file.answer("cancel")}
        >
          <div className="app-actions">
            <button className="app-button app-primary" onClick={() => file.answer("save")}>
              Save
            </button>
            <button className="app-button" onClick={() => file.answer("discard")}>
              Don’t save
            </button>
            <button className="app-button" onClick={() => file.answer("cancel")}>
              Cancel
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
