import * as icons from "lucide-react";
import type { TextFile, TextWidget } from "tktext";
import { useTextState } from "tktext/react";
import { MAC } from "../shared/shortcuts.js";
import { type Settings, type Theme, THEMES } from "./settings.js";

export interface Command {
  label: string;
  icon: icons.LucideIcon;
  run: () => unknown;
  /** A Tk sequence. */
  keys?: string;
  /** The widget or its find dialog already binds `keys`. */
  builtIn?: boolean;
  disabled?: boolean;
  checked?: boolean;
  /** The command is one of several, of which one is checked. */
  radio?: boolean;
}

/** A command, or a line between groups. */
export type Entry = Command | "-";
export type DialogName = "goToLine" | "shortcuts" | "about";

interface App {
  text: TextWidget;
  file: TextFile;
  settings: Settings;
  change: (changes: Partial<Settings>) => void;
  showDialog: (name: DialogName) => void;
}

interface Commands {
  all: Record<string, Command>;
  menus: Record<string, Entry[]>;
  toolbar: Entry[];
  context: Entry[];
}

/** Each command is written once, for the menus, the toolbar, the keys and the help. */
export function useCommands({ text, file, settings, change, showDialog }: App): Commands {
  const can = useTextState(text, () => ({
    undo: text.edit.canUndo(),
    redo: text.edit.canRedo(),
    copy: text.tag.nextRange("sel", "1.0") !== null,
  }));
  const event = (name: string, keys: string): Pick<Command, "keys" | "builtIn" | "run"> => ({
    keys,
    builtIn: true,
    run: () => {
      text.focus();
      text.eventGenerate(`<<${name}>>`);
    },
  });
  const toggle = (name: Exclude<keyof Settings, "theme">): Pick<Command, "checked" | "run"> => ({
    checked: settings[name],
    run: () => change({ [name]: !settings[name] }),
  });

  const all = {
    // Browsers keep Ctrl+N and Ctrl+W for themselves.
    new: { label: "New", icon: icons.FilePlus, keys: "<Control-Alt-n>", run: file.newFile },
    open: { label: "Open…", icon: icons.FolderOpen, keys: "<Mod-o>", run: () => file.open() },
    save: { label: "Save", icon: icons.Save, keys: "<Mod-s>", run: file.save },
    saveAs: { label: "Save as…", icon: icons.SaveAll, keys: "<Mod-Shift-s>", run: () => file.saveAs() },
    close: { label: "Close", icon: icons.X, keys: "<Control-Alt-w>", run: file.close },

    undo: { label: "Undo", icon: icons.Undo2, disabled: !can.undo, ...event("Undo", "<Mod-z>") },
    redo: { label: "Redo", icon: icons.Redo2, disabled: !can.redo, ...event("Redo", "<Mod-Shift-z>") },
    cut: { label: "Cut", icon: icons.Scissors, disabled: !can.copy, ...event("Cut", "<Mod-x>") },
    copy: { label: "Copy", icon: icons.Copy, disabled: !can.copy, ...event("Copy", "<Mod-c>") },
    paste: { label: "Paste", icon: icons.ClipboardPaste, ...event("Paste", "<Mod-v>") },
    find: { label: "Find…", icon: icons.Search, ...event("Find", "<Mod-f>") },
    replace: { label: "Replace…", icon: icons.Replace, ...event("Replace", MAC ? "<Mod-Alt-f>" : "<Control-h>") },
    goToLine: { label: "Go to line…", icon: icons.Hash, keys: "<Control-g>", run: () => showDialog("goToLine") },
    selectAll: { label: "Select all", icon: icons.TextSelect, ...event("SelectAll", "<Mod-a>") },

    lineNumbers: { label: "Line numbers", icon: icons.ListOrdered, ...toggle("lineNumbers") },
    infoBar: { label: "Info bar", icon: icons.PanelBottom, ...toggle("infoBar") },
    currentLine: { label: "Highlight the current line", icon: icons.Highlighter, ...toggle("currentLine") },
    wrap: { label: "Wrap long lines", icon: icons.WrapText, ...toggle("wrap") },

    shortcuts: { label: "Keyboard shortcuts", icon: icons.Keyboard, keys: "<F1>", run: () => showDialog("shortcuts") },
    about: { label: "About Notepad", icon: icons.Info, run: () => showDialog("about") },
  } satisfies Record<string, Command>;

  const themes = (Object.keys(THEMES) as Theme[]).map((theme) => ({
    label: THEMES[theme].label,
    icon: icons.Palette,
    radio: true,
    checked: settings.theme === theme,
    run: () => change({ theme }),
  }));
  const history = [all.undo, all.redo];
  const clipboard = [all.cut, all.copy, all.paste];

  return {
    all,
    menus: {
      File: [all.new, all.open, "-", all.save, all.saveAs, "-", all.close],
      Edit: [...history, "-", ...clipboard, "-", all.find, all.replace, all.goToLine, "-", all.selectAll],
      View: [all.lineNumbers, all.infoBar, all.currentLine, all.wrap, "-", ...themes],
      Help: [all.shortcuts, all.about],
    },
    toolbar: [all.new, all.open, all.save, "-", ...history, "-", ...clipboard, "-", all.find, all.wrap],
    context: [...history, "-", ...clipboard, "-", all.selectAll],
  };
}
