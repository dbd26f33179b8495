import type { ReactNode } from "react";
import type { FileFormat, TextFile, TextWidget } from "tktext";
import { useMark, useTextState } from "tktext/react";
import { Select, StatusBar } from "../shared/shell.js";

const LINE_ENDS = { "\n": "LF", "\r\n": "CRLF", "\r": "CR" };
const ENCODINGS: Record<string, string> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  "windows-1252": "Windows-1252",
};

export function InfoBar({ text, file }: { text: TextWidget; file: TextFile }): ReactNode {
  const { line, char } = useMark(text, "insert");
  const selected = useTextState(text, () =>
    text.tag.ranges("sel").reduce((sum, [from, to]) => sum + text.count(from, to), 0),
  );
  const { encoding, eol } = file.format;
  const setFormat = (format: Partial<FileFormat>): void => {
    file.setFormat(format);
    text.focus();
  };
  return (
    <StatusBar>
      <span>
        Line {line}, column {char + 1}
      </span>
      {selected > 0 && <span>{selected.toLocaleString()} selected</span>}
      <div className="app-spacer" />
      {file.status === "opening" && <progress value={file.progress ?? undefined} aria-label="Opening" />}
      <Select
        label="Encoding"
        value={encoding}
        options={{ ...ENCODINGS, [encoding]: ENCODINGS[encoding] ?? encoding }}
        onChange={(encoding) => setFormat({ encoding })}
      />
      <Select label="Line ends" value={eol} options={LINE_ENDS} onChange={(eol) => setFormat({ eol })} />
    </StatusBar>
  );
}
