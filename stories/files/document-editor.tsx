import { type ReactElement, useState } from "react";
import { toHTML } from "tktext";
import { TextView, useTag, useText, useTextFile } from "tktext/react";
import "./files.css";

const TKINTER_FILE = JSON.stringify({
  content: "Seed list\nSow the beans in May, and the garlic in October.\n",
  tags: { bold: [["1.0", "1.9"]], marked: [["2.8", "2.13"], ["2.30", "2.36"], []] },
});

export function DocumentEditor(): ReactElement {
  const text = useText("Select some words and style them, then see what would be saved.");
  const bold = useTag(text, "bold", { font: { weight: "bold" }, undo: true });
  const marked = useTag(text, "marked", { background: "khaki1", foreground: "black", undo: true });
  const file = useTextFile(text, {
    extensions: [".json"],
    importExtensions: [".rte"],
    read: (content) => JSON.parse(content) as object,
    write: (widget) => JSON.stringify(widget),
  });
  const [source, setSource] = useState("");

  return (
    <div className="file-demo">
      <div className="file-demo-bar">
        <strong>
          {file.name}
          {file.dirty && " •"}
        </strong>
        <button aria-pressed={bold.active} onClick={() => bold.toggle()}>
          Bold
        </button>
        <button aria-pressed={marked.active} onClick={() => marked.toggle()}>
          Mark
        </button>
        <button onClick={() => void file.open()}>Open…</button>
        <button onClick={() => void file.save()}>Save</button>
      </div>
      {file.error && (
        <p className="file-demo-notice" role="alert">
          {file.error.message}
        </p>
      )}
      <TextView text={text} font="17px/1.5 Georgia" height={5} aria-label="Document" />
      <div className="file-demo-bar">
        <button onClick={() => void file.open(new File([TKINTER_FILE], "seeds.rte"))}>Open a Tkinter file</button>
        <button onClick={() => setSource(JSON.stringify(text))}>Show JSON</button>
        <button onClick={() => setSource(toHTML(text))}>Show HTML</button>
      </div>
      {source && <TextView value={source} readOnly wrap="char" height="auto" aria-label="Source" />}
    </div>
  );
}
