import type { ReactElement } from "react";
import type { FileFormat } from "tktext";
import { TextView, useBinding, useText, useTextFile } from "tktext/react";
import "./files.css";

const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "windows-1252", "windows-1251", "iso-8859-2", "shift_jis"];
const LINE_ENDS = { LF: "\n", CRLF: "\r\n", CR: "\r" };

export interface FileEditorProps {
  /** The name of a new file. */
  untitled?: string;
  /** The largest file that opens, in bytes. */
  maxSize?: number;
  /** Whether a file that is dropped on the text opens. */
  drop?: boolean;
}

export function FileEditor(options: FileEditorProps): ReactElement {
  const text = useText();
  const file = useTextFile(text, options);
  const { encoding, eol } = file.format;

  useBinding(text, "<Mod-s>", () => {
    void file.save();
    return "break";
  });

  return (
    <div className="file-demo">
      <div className="file-demo-bar">
        <strong>
          {file.name}
          {file.dirty && " •"}
        </strong>
        <button onClick={() => void file.newFile()}>New</button>
        <button onClick={() => void file.open()}>Open…</button>
        <button onClick={() => void file.save()}>Save</button>
        <button onClick={() => void file.saveAs()}>Save as…</button>
      </div>
      {file.progress !== null && <progress value={file.progress} aria-label="Opening" />}
      {file.error && (
        <p className="file-demo-notice" role="alert">
          {file.error.message}
        </p>
      )}
      {file.notes.map((note) => (
        <p className="file-demo-notice" role="status" key={note}>
          {note}
        </p>
      ))}
      <TextView text={text} height={8} placeholder="Type something, or drop a text file here." aria-label="Text" />
      <div className="file-demo-bar">
        <label>
          Encoding{" "}
          <select value={encoding} onChange={(event) => file.setFormat({ encoding: event.target.value })}>
            {[...new Set([...ENCODINGS, encoding])].map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <label>
          Line ends{" "}
          <select value={eol} onChange={(event) => file.setFormat({ eol: event.target.value as FileFormat["eol"] })}>
            {Object.entries(LINE_ENDS).map(([name, value]) => (
              <option key={name} value={value}>
                {name}
              </option>
            ))}
          </select>
        </label>
      </div>
    </div>
  );
}
