import type { ReactElement } from "react";
import { TextView, useText, useTextFile } from "tktext/react";
import "./files.css";

/** "Łódź, Kraków" with CRLF, in a code page that the bytes alone do not give away. */
const OLD_FILE = Uint8Array.of(0xa3, 0xf3, 0x64, 0xbc, 0x2c, 0x20, 0x4b, 0x72, 0x61, 0x6b, 0xf3, 0x77, 13, 10);

export function LegacyFile(): ReactElement {
  const text = useText();
  const file = useTextFile(text);

  return (
    <div className="file-demo">
      <div className="file-demo-bar">
        <strong>
          {file.name} ({file.format.encoding})
        </strong>
        <button onClick={() => void file.open(new File([OLD_FILE], "cities.txt"))}>Open an old Polish file</button>
        <button disabled={!file.canReopen} onClick={() => void file.reopen("iso-8859-2")}>
          Reopen as Latin-2
        </button>
      </div>
      {file.notes.map((note) => (
        <p className="file-demo-notice" role="status" key={note}>
          {note}
        </p>
      ))}
      <TextView text={text} height={3} placeholder="Press “Open an old Polish file”." aria-label="Text" />
    </div>
  );
}
