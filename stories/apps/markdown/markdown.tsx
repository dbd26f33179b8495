import { Bold, Code, Columns2, FileText, Italic, Square } from "lucide-react";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { FindReplaceDialog, TextView, useText, useTextFile } from "tktext/react";
import { FilePrompts } from "../shared/file-prompts.js";
import { AppWindow, Divider, StatusBar, TitleBar, Tool, Toolbar } from "../shared/shell.js";
import { useShortcuts } from "../shared/shortcuts.js";
import { FileTools, FindTool } from "../shared/tools.js";
import { toggleMarkup, useListContinuation } from "./editing.js";
import "./markdown.css";
import { Preview } from "./preview.js";
import { SAMPLE } from "./sample.js";
import { revealAtCursor, tagSource } from "./source-tags.js";
import { applyStyles, ONE_PANE_STYLES, SOURCE_STYLES } from "./styles.js";
import { watchTree } from "./tree.js";

export function Markdown(): ReactNode {
  const text = useText(SAMPLE, { wrap: "word", tabSize: 4 });
  const file = useTextFile(text, {
    untitled: "Sourdough.md",
    extensions: [".md", ".markdown", ".txt"],
    customDialog: true,
  });
  const [onePane, setOnePane] = useState(false);

  // The two modes differ only in what the source's tags look like.
  useLayoutEffect(() => {
    const ends = [
      applyStyles(text, onePane ? ONE_PANE_STYLES : SOURCE_STYLES),
      watchTree(text, (tree) => tagSource(text, tree)),
      revealAtCursor(text),
    ];
    return () => ends.forEach((end) => end());
  }, [text, onePane]);

  const bold = (): void => toggleMarkup(text, "**");
  const italic = (): void => toggleMarkup(text, "_");
  const code = (): void => toggleMarkup(text, "`");
  useShortcuts(text, {
    "<Mod-o>": file.open,
    "<Mod-s>": file.save,
    "<Mod-b>": bold,
    "<Mod-i>": italic,
    "<Mod-e>": code,
  });
  useListContinuation(text);

  return (
    <AppWindow className="markdown">
      <TitleBar icon={FileText} title={file.name} dirty={file.dirty} />
      <Toolbar label="Commands">
        <FileTools file={file} />
        <FindTool text={text} />
        <Divider />
        <Tool icon={Bold} label="Bold" keys="<Mod-b>" onClick={bold} />
        <Tool icon={Italic} label="Italic" keys="<Mod-i>" onClick={italic} />
        <Tool icon={Code} label="Code" keys="<Mod-e>" onClick={code} />
        <span className="app-spacer" />
        <Tool icon={Columns2} label="Side by side" pressed={!onePane} onClick={() => setOnePane(false)}>
          <span className="markdown-mode">Side by side</span>
        </Tool>
        <Tool icon={Square} label="One pane" pressed={onePane} onClick={() => setOnePane(true)}>
          <span className="markdown-mode">One pane</span>
        </Tool>
      </Toolbar>
      <FilePrompts text={text} file={file} />
      <div className="markdown-panes">
        <TextView
          text={text}
          className={`app-text ${onePane ? "markdown-prose" : "markdown-source"}`}
          padX={onePane ? "max(20px, 50vw - 360px)" : 24}
          padY={12}
          aria-label="Markdown"
          placeholder="Write some Markdown"
          autoFocus
        >
          {/* In one pane the markup is elided, and it can still be found. */}
          <FindReplaceDialog elide />
        </TextView>
        {!onePane && <Preview source={text} />}
      </div>
      <StatusBar>
        <span>CommonMark</span>
        <span>{onePane ? "The markup shows on the cursor’s line" : "Scroll either pane, and the other follows"}</span>
      </StatusBar>
    </AppWindow>
  );
}
