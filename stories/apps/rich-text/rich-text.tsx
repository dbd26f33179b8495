import { FileCode, FilePlus, LetterText } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { type TextWidget, toHTML } from "tktext";
import { onFileDrop } from "tktext/dom";
import { FindReplaceDialog, TextView, useTextFile } from "tktext/react";
import { FilePrompts } from "../shared/file-prompts.js";
import { AppWindow, Notice, TitleBar, Tool, Toolbar } from "../shared/shell.js";
import { useShortcuts } from "../shared/shortcuts.js";
import { FileTools } from "../shared/tools.js";
import { FormatBar } from "./format-bar.js";
import { insertImage, isImage } from "./images.js";
import "./rich-text.css";
import { createSample } from "./sample.js";

export function RichText(): ReactNode {
  const desk = useRef<HTMLDivElement>(null);
  const [text] = useState(createSample);
  const [problem, setProblem] = useState<string>();
  const file = useTextFile(text, {
    extensions: [".json"],
    importExtensions: [".rte"],
    read: (content) => JSON.parse(content) as object,
    write: (widget) => JSON.stringify(widget),
    customDialog: true,
    drop: false,
  });
  const addImage = (image: File): void => {
    insertImage(text, image).catch(() => setProblem(`Could not read "${image.name}" as an image.`));
  };

  useShortcuts(text, { "<Mod-o>": () => file.open(), "<Mod-s>": file.save, "<Mod-Shift-s>": () => file.saveAs() });
  useEffect(() =>
    onFileDrop(
      () => desk.current,
      (dropped) => (isImage(dropped) ? addImage(dropped) : void file.open(dropped)),
    ),
  );

  return (
    <AppWindow className="rich">
      <TitleBar icon={LetterText} title={file.name} dirty={file.dirty}>
        <Toolbar label="File">
          <Tool icon={FilePlus} label="New" onClick={() => void file.newFile()} />
          <FileTools file={file} />
          <Tool icon={FileCode} label="Export HTML" onClick={() => exportHTML(text, file.name)}>
            <span className="rich-wide">Export HTML</span>
          </Tool>
        </Toolbar>
      </TitleBar>
      <FormatBar text={text} onImage={addImage} />
      <FilePrompts text={text} file={file} />
      {problem && (
        <Notice error onDismiss={() => setProblem(undefined)}>
          {problem}
        </Notice>
      )}
      <div className="rich-desk" ref={desk}>
        <TextView
          text={text}
          className="app-text"
          aria-label="Document"
          placeholder="Write something"
          autoFocus
          onPaste={(event) => {
            const { files, types } = event.clipboardData;
            const image = Array.from(files).find(isImage);
            // Word processors put a picture of the text beside the text itself.
            if (!image || types.includes("text/plain")) return;
            event.preventDefault();
            addImage(image);
          }}
        >
          <FindReplaceDialog />
        </TextView>
      </div>
    </AppWindow>
  );
}

function exportHTML(text: TextWidget, name: string): void {
  const title = name.replace(/\.\w+$/, "");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([toHTML(text, { title })], { type: "text/html" }));
  link.download = `${title}.html`;
  link.click();
  URL.revokeObjectURL(link.href);
}
