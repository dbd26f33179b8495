import { FolderOpen, Redo2, Save, Search, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { TextFile, TextWidget } from "tktext";
import { useTextState } from "tktext/react";
import { Tool } from "./shell.js";

/** Open and Save, for a `Toolbar`. The app binds their keys. */
export function FileTools({ file }: { file: TextFile }): ReactNode {
  return (
    <>
      <Tool icon={FolderOpen} label="Open" keys="<Mod-o>" onClick={() => void file.open()} />
      <Tool icon={Save} label="Save" keys="<Mod-s>" onClick={() => void file.save()} />
    </>
  );
}

/** Opens the widget's `<FindReplaceDialog>`. */
export function FindTool({ text }: { text: TextWidget }): ReactNode {
  return <Tool icon={Search} label="Find" keys="<Mod-f>" onClick={() => text.eventGenerate("<<Find>>")} />;
}

/** Undo and Redo. They send the virtual events that the keys send. */
export function HistoryTools({ text }: { text: TextWidget }): ReactNode {
  const can = useTextState(text, () => ({ undo: text.edit.canUndo(), redo: text.edit.canRedo() }));
  const undo = (): void => text.eventGenerate("<<Undo>>");
  const redo = (): void => text.eventGenerate("<<Redo>>");
  return (
    <>
      <Tool icon={Undo2} label="Undo" keys="<Mod-z>" disabled={!can.undo} onClick={undo} />
      <Tool icon={Redo2} label="Redo" keys="<Mod-Shift-z>" disabled={!can.redo} onClick={redo} />
    </>
  );
}
