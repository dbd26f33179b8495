import { NotepadText } from "lucide-react";
import { type ReactNode, useState } from "react";
import { FindReplaceDialog, LineNumbers, TextView, useBinding, useText, useTextFile } from "tktext/react";
import { FilePrompts } from "../shared/file-prompts.js";
import { AppWindow, Divider, Notice, TitleBar, Tool, Toolbar } from "../shared/shell.js";
import { useShortcuts } from "../shared/shortcuts.js";
import { type Command, type DialogName, useCommands } from "./commands.js";
import { CurrentLine } from "./current-line.js";
import { AboutDialog, GoToLineDialog, ShortcutsDialog } from "./dialogs.js";
import { InfoBar } from "./info-bar.js";
import { ContextMenu, MenuBar } from "./menus.js";
import "./notepad.css";
import { SAMPLE } from "./sample.js";
import { THEMES, useSettings } from "./settings.js";

export function Notepad(): ReactNode {
  const text = useText(SAMPLE);
  const file = useTextFile(text, { untitled: "Untitled.txt", customDialog: true });
  const [settings, change] = useSettings();
  const [dialog, showDialog] = useState<DialogName>();
  const [refusal, setRefusal] = useState<string>();
  const commands = useCommands({ text, file, settings, change, showDialog });
  const close = (): void => showDialog(undefined);

  useShortcuts(text, shortcutsOf(Object.values(commands.all)));
  useBinding(text, "<<ClipboardRefused>>", ({ native }) => setRefusal((native as Error).message));

  return (
    <AppWindow className="notepad" data-palette={settings.theme} data-theme={THEMES[settings.theme].scheme}>
      <TitleBar icon={NotepadText} title={file.name} dirty={file.dirty}>
        <MenuBar text={text} menus={commands.menus} />
      </TitleBar>
      <Toolbar label="Commands">
        {commands.toolbar.map((entry, i) => (entry === "-" ? <Divider key={i} /> : <CommandTool key={i} {...entry} />))}
      </Toolbar>
      <FilePrompts text={text} file={file} />
      {refusal && (
        <Notice error onDismiss={() => setRefusal(undefined)}>
          {refusal}
        </Notice>
      )}
      <ContextMenu text={text} entries={commands.context}>
        <TextView
          text={text}
          className="app-text"
          wrap={settings.wrap ? "word" : "none"}
          padY={10}
          aria-label="Text"
          autoFocus
        >
          {settings.lineNumbers && <LineNumbers />}
          {settings.currentLine && <CurrentLine />}
          {/* The dialog's fields keep the browser's own menu. */}
          <FindReplaceDialog onContextMenu={(event) => event.stopPropagation()} />
        </TextView>
      </ContextMenu>
      {settings.infoBar && <InfoBar text={text} file={file} />}
      {dialog === "goToLine" && <GoToLineDialog text={text} onClose={close} />}
      {dialog === "shortcuts" && <ShortcutsDialog text={text} commands={Object.values(commands.all)} onClose={close} />}
      {dialog === "about" && <AboutDialog text={text} onClose={close} />}
    </AppWindow>
  );
}

function shortcutsOf(commands: Command[]): Record<string, () => unknown> {
  return Object.fromEntries(commands.flatMap(({ keys, builtIn, run }) => (keys && !builtIn ? [[keys, run]] : [])));
}

function CommandTool({ icon, label, keys, checked, disabled, run }: Command): ReactNode {
  const name = label.replace("…", "");
  return <Tool icon={icon} label={name} keys={keys} pressed={checked} disabled={disabled} onClick={run} />;
}
