import { ChevronsDownUp, ChevronsUpDown, Code, Play, Square } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { TextWidget } from "tktext";
import { FindReplaceDialog, LineNumbers, TextView, useHighlighter, useMark, useText, useTextFile } from "tktext/react";
import { FilePrompts } from "../shared/file-prompts.js";
import { AppWindow, Divider, Select, StatusBar, TitleBar, Tool, Toolbar } from "../shared/shell.js";
import { keyLabel, useShortcuts } from "../shared/shortcuts.js";
import { FileTools, FindTool } from "../shared/tools.js";
import { useBracketMatching } from "./brackets.js";
import "./code-editor.css";
import { useCommenting } from "./comments.js";
import { Console } from "./console.js";
import { FoldMarkers } from "./fold-markers.js";
import { foldAll, unfoldAll, useFolding } from "./folding.js";
import { useIndentation } from "./indentation.js";
import { LanguagePanel, useYamlLanguage } from "./language-panel.js";
import { LANGUAGE_NAMES, type LanguageId, languageOf, LANGUAGES, useShiki } from "./languages.js";
import { EXAMPLE_NAMES, EXAMPLES } from "./samples.js";
import { usePython } from "./use-python.js";

export function CodeEditor(): ReactNode {
  const text = useText(EXAMPLES["tides.py"], { wrap: "none", tabSize: 4, padX: 22, padY: 10 });
  const file = useTextFile(text, { untitled: "tides.py", customDialog: true });

  // The file's name decides the language, until the user picks another for it.
  const [picked, setPicked] = useState<{ name: string; id: LanguageId }>();
  const id = picked?.name === file.name ? picked.id : languageOf(file.name);
  const yaml = useYamlLanguage();
  const grammar = useShiki(id);
  useHighlighter(text, id === "custom" ? yaml.tokenizer : grammar);
  useIndentation(text, LANGUAGES[id]);
  useCommenting(text, LANGUAGES[id]);
  useBracketMatching(text, LANGUAGES[id]);
  useFolding(text);

  const python = usePython(text, file.name);
  const run = (): void => (id === "python" ? python.run() : undefined);
  useShortcuts(text, { "<Mod-Return>": run, "<Mod-o>": file.open, "<Mod-s>": file.save });

  async function openExample(name: string): Promise<void> {
    if (!name) return;
    if (await file.open(new File([EXAMPLES[name]], name))) text.focus();
  }

  return (
    <AppWindow className="code-editor">
      <TitleBar icon={Code} title={file.name} dirty={file.dirty}>
        <Select<string>
          label="Open an example"
          value=""
          options={EXAMPLE_NAMES}
          onChange={(name) => void openExample(name)}
        />
      </TitleBar>
      <Toolbar label="Commands">
        <Tool
          icon={Play}
          label="Run"
          keys="<Mod-Return>"
          className="app-primary code-run"
          disabled={id !== "python" || python.busy}
          onClick={run}
        >
          Run
        </Tool>
        <Tool icon={Square} label="Stop" disabled={!python.busy} onClick={python.stop}>
          Stop
        </Tool>
        <Divider />
        <FileTools file={file} />
        <FindTool text={text} />
        <Divider />
        <Tool icon={ChevronsDownUp} label="Fold all" onClick={() => foldAll(text)} />
        <Tool icon={ChevronsUpDown} label="Unfold all" onClick={() => unfoldAll(text)} />
      </Toolbar>
      <FilePrompts text={text} file={file} />
      <div className="code-panes">
        <TextView text={text} className="app-text code-source" aria-label="Code" autoFocus>
          <LineNumbers />
          <FoldMarkers />
          {/* Folded code is elided, and is searched and replaced like the rest. */}
          <FindReplaceDialog elide />
        </TextView>
        {id === "python" && <Console python={python} />}
        {id === "custom" && <LanguagePanel language={yaml} />}
      </div>
      <StatusBar>
        <CursorPlace text={text} />
        <span className="code-hint">{keyLabel("<Mod-slash>")} comments</span>
        <span className="code-hint">{keyLabel("<Mod-period>")} folds</span>
        <span className="code-hint">Esc, Tab leaves the editor</span>
        <span className="app-spacer" />
        <Select
          label="Language"
          value={id}
          options={LANGUAGE_NAMES}
          onChange={(id) => setPicked({ name: file.name, id })}
        />
      </StatusBar>
    </AppWindow>
  );
}

function CursorPlace({ text }: { text: TextWidget }): ReactNode {
  const { line, char } = useMark(text, "insert");
  return (
    <span>
      Line {line}, column {char + 1}
    </span>
  );
}
