import { isCharacter } from "./keysyms.js";
import { bestMatch, type Bound, type Happening } from "./matching.js";
import { ALT, CONTROL, META, parseSequence, SHIFT } from "./sequence.js";
import { currentSystem, type System } from "./system.js";

/** A sequence, and the virtual event that it stands for. */
export interface Keybinding extends Bound {
  readonly name: string;
}

/** For each virtual event, its patterns with spaces between. A `+` says that with Shift it means `Select…`. */
type Keymap = Readonly<Record<string, string>>;

const COMMON: Keymap = {
  PrevChar: "+Left",
  NextChar: "+Right",
  PrevLine: "+Up",
  NextLine: "+Down",
  DeletePrevChar: "BackSpace",
  DeleteNextChar: "Delete",
  InsertNewline: "Return",
  InsertTab: "Tab",
  PrevWindow: "Shift-Tab",
  Cut: "Mod-x",
  Copy: "Mod-c",
  Paste: "Mod-v",
  Undo: "Mod-z",
  Redo: "Mod-Z",
  PointerSelect: "1",
  PointerExtend: "Shift-1",
  PointerDrag: "B1-Motion",
  ContextMenu: "3",
};

const PC: Keymap = {
  PrevWord: "+Control-Left",
  NextWord: "+Control-Right",
  PrevPara: "+Control-Up",
  NextPara: "+Control-Down",
  LineStart: "+Home",
  LineEnd: "+End",
  PrevPage: "+Prior",
  NextPage: "+Next",
  TextStart: "+Control-Home",
  TextEnd: "+Control-End",
  Cut: "Shift-Delete",
  Copy: "Control-Insert",
  Paste: "Shift-Insert",
};

const PC_FIELD: Keymap = {
  SelectAll: "Control-a",
  DeletePrevWord: "Control-BackSpace",
  DeleteNextWord: "Control-Delete",
  Redo: "Control-y",
};

const EMACS: Keymap = {
  PrevChar: "+Control-b",
  NextChar: "+Control-f",
  PrevLine: "+Control-p",
  NextLine: "+Control-n",
  DeletePrevChar: "Control-h",
  DeleteChar: "Control-d",
  DeleteToParaEnd: "Control-k",
  OpenLine: "Control-o",
  Transpose: "Control-t",
};

const FIELDS: Readonly<Record<System, readonly Keymap[]>> = {
  linux: [PC, PC_FIELD, { DeleteToLineStart: "Control-Shift-BackSpace" }],
  windows: [PC, PC_FIELD, { Undo: "Alt-BackSpace", Redo: "Alt-Shift-BackSpace" }],
  mac: [
    EMACS,
    {
      PrevWord: "+Alt-Left",
      NextWord: "+Alt-Right",
      PrevPara: "+Alt-Up",
      NextPara: "+Alt-Down",
      LineStart: "+Meta-Left +Control-Left",
      LineEnd: "+Meta-Right +Control-Right",
      ParaStart: "+Control-a",
      ParaEnd: "+Control-e",
      PrevPage: "Alt-Prior",
      NextPage: "Alt-Next +Control-v",
      TextStart: "+Meta-Up",
      TextEnd: "+Meta-Down",
      ScrollPageUp: "Prior",
      ScrollPageDown: "Next",
      ScrollToStart: "Home",
      ScrollToEnd: "End",
      SelectPrevPage: "Shift-Prior",
      SelectNextPage: "Shift-Next",
      SelectTextStart: "Shift-Home",
      SelectTextEnd: "Shift-End",
      SelectAll: "Meta-a",
      DeletePrevWord: "Alt-BackSpace",
      DeleteNextWord: "Alt-Delete",
      DeleteToLineStart: "Meta-BackSpace",
      DeleteToLineEnd: "Meta-Delete",
    },
  ],
};

// On a PC's keyboard, the Meta of Tk's manual is the Alt key.
const TK: Keymap = {
  PrevWord: "Meta-b Alt-b",
  NextWord: "Meta-f Alt-f",
  LineStart: "+Control-a",
  LineEnd: "+Control-e",
  TextStart: "Meta-less Alt-less",
  TextEnd: "Meta-greater Alt-greater",
  ScrollPageLeft: "Control-Prior",
  ScrollPageRight: "Control-Next",
  SetAnchor: "Control-space Select",
  SelectToCursor: "Control-Shift-space Shift-Select",
  SelectAll: "Control-slash",
  SelectNone: "Control-backslash",
  DeletePrevWord: "Meta-BackSpace Meta-Delete Alt-BackSpace Alt-Delete",
  DeleteNextWord: "Meta-d Alt-d",
  InsertTab: "Control-i",
  NextWindow: "Control-Tab",
  PrevWindow: "Control-Shift-Tab",
  Cut: "Control-x Control-w F20",
  Copy: "Control-c Meta-w Alt-w F16",
  Paste: "Control-v Control-y F18",
  InsertSelection: "Insert",
  Undo: "Control-z",
  Redo: "Control-Z",
  PointerPlace: "Control-1",
  ScanMark: "2",
  ScanDrag: "B2-Motion",
  PasteSelection: "ButtonRelease-2",
};

/** The bindings of each key or button, or under "" those of events that have neither. */
type Compiled = Map<string | undefined, Keybinding[]>;

function compile(keymaps: readonly Keymap[]): Compiled {
  const byDetail: Compiled = new Map();
  const add = (name: string, pattern: string): void => {
    const sequence = parseSequence(`<${pattern}>`);
    const [{ detail }] = sequence;
    byDetail.set(detail, [...(byDetail.get(detail) ?? []), { name, sequence }]);
  };
  for (const [name, patterns] of keymaps.flatMap((keymap) => Object.entries(keymap))) {
    for (const pattern of patterns.split(" ")) {
      add(name, pattern.replace("+", ""));
      if (pattern[0] === "+") add(`Select${name}`, `Shift-${pattern.slice(1)}`);
    }
  }
  return byDetail;
}

const compiled: Partial<Record<string, Compiled>> = {};

function keymapsOf(system: System, tk: boolean): Keymap[] {
  return [COMMON, ...(tk ? [PC, EMACS, TK, system === "windows" ? { Redo: PC_FIELD.Redo } : {}] : FIELDS[system])];
}

/** The class binding that an event means, under keymap "tk" or "platform". */
export function meaningOf(event: Happening, tk: boolean): Keybinding | undefined {
  const system = currentSystem();
  const keymap = (compiled[system + tk] ??= compile(keymapsOf(system, tk)));
  const candidates = [...(keymap.get(event.alias) ?? []), ...(keymap.get(event.detail) ?? [])];
  if (tk || event.type !== "Key") return bestMatch(candidates, [event]);
  // Tk ignores extra modifiers. A native field leaves such chords to the browser: Alt-Left goes back a page.
  const chord = event.modifiers & (CONTROL | ALT | META);
  const telling = CONTROL | ALT | META | (chord && !isCharacter(event.detail) ? SHIFT : 0);
  const isExact = ({ sequence }: Bound): boolean => !((event.modifiers ^ sequence[0].modifiers) & telling);
  return bestMatch(candidates.filter(isExact), [event]);
}
