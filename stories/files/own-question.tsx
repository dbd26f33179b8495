import type { ReactElement } from "react";
import { TextView, useText, useTextFile } from "tktext/react";
import "./files.css";

export function OwnQuestion(): ReactElement {
  const text = useText("Change this line, then press Close.");
  const file = useTextFile(text, { untitled: "note.txt", customDialog: true });

  return (
    <div className="file-demo">
      <div className="file-demo-bar">
        <strong>
          {file.name}
          {file.dirty && " •"}
        </strong>
        <button onClick={() => void file.close()}>Close</button>
      </div>
      {file.question && (
        <div className="file-demo-bar file-demo-notice" role="alertdialog" aria-label="Unsaved changes">
          <strong>{file.question.name} has unsaved changes.</strong>
          <button autoFocus onClick={() => file.answer("save")}>
            Save them
          </button>
          <button onClick={() => file.answer("discard")}>Throw them away</button>
          <button onClick={() => file.answer("cancel")}>Keep writing</button>
        </div>
      )}
      <TextView text={text} height={6} aria-label="Note" />
    </div>
  );
}
