import type { KeyboardEvent } from "react";
import type { Unsubscribe } from "../../../core/src/api/places.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { currentSystem } from "../../../core/src/bindings/system.js";
import type { SWITCHES } from "./query.js";

/** Each is also a virtual event, such as `<<Find>>`, for menus to generate. */
export type Command = "Find" | "Replace" | "FindNext" | "FindPrevious";

type Switch = (typeof SWITCHES)[number];

/** The Tk sequences of each command on this system. */
function commandKeys(): Record<string, Command> {
  const common = { "Mod-f": "Find", F3: "FindNext", "Shift-F3": "FindPrevious" } as const;
  return currentSystem() === "mac"
    ? { ...common, "Mod-Alt-f": "Replace", "Mod-g": "FindNext", "Mod-Shift-G": "FindPrevious" }
    : { ...common, "Mod-h": "Replace" };
}

const SWITCH_KEYS: Partial<Record<string, Switch>> = { c: "matchCase", w: "wholeWord", r: "regexp", l: "inSelection" };

/** Binds the commands' virtual events and keys on the widget. */
export function bindCommands(text: TextWidget, run: (command: Command) => void): Unsubscribe {
  const keys = commandKeys();
  for (const command of Object.values(keys)) keys[`<${command}>`] = command;
  const bindings = Object.entries(keys).map(([key, command]) =>
    text.bind(`<${key}>`, () => {
      run(command);
      return "break";
    }),
  );
  return () => bindings.forEach((unbind) => unbind());
}

/** The same keys while the dialog has the focus, and those of its switches. */
export function commandOf({
  key,
  code,
  metaKey,
  ctrlKey,
  altKey,
  shiftKey,
}: KeyboardEvent): Command | Switch | undefined {
  const mac = currentSystem() === "mac";
  const mod = mac ? metaKey : ctrlKey;
  // Option, and layouts of other scripts, give another character for a letter's key.
  const letter = (/^[a-z]$/i.test(key) ? key : /^Key(.)/.exec(code)?.[1])?.[shiftKey ? "toUpperCase" : "toLowerCase"]();
  const sequence = [mod && "Mod", altKey && "Alt", shiftKey && "Shift", letter ?? key].filter(Boolean).join("-");
  // A switch takes Alt, and on a Mac Command too.
  return (letter && altKey && mod === mac && SWITCH_KEYS[letter]) || commandKeys()[sequence];
}
