import type { KeyboardEvent } from "react";
import type { Unsubscribe } from "../../../core/src/api/places.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { currentSystem } from "../../../core/src/bindings/system.js";
import type { SWITCHES } from "./query.js";

/** Each is also a virtual event, such as `<<Find>>`, for menus to generate. */
export type Command = "Find" | "Replace" | "FindNext" | "FindPrevious";

type Switch = (typeof SWITCHES)[number];

const SWITCH_KEYS: Partial<Record<string, Switch>> = { C: "matchCase", W: "wholeWord", R: "regexp", L: "inSelection" };

/** Binds the commands' virtual events and keys on the widget. */
export function bindCommands(text: TextWidget, run: (command: Command) => void): Unsubscribe {
  const mac = currentSystem() === "mac";
  const keys: Record<Command, string[]> = {
    Find: ["Mod-f"],
    Replace: [mac ? "Mod-Option-f" : "Control-h"],
    FindNext: mac ? ["F3", "Mod-g"] : ["F3"],
    FindPrevious: mac ? ["Shift-F3", "Mod-Shift-G"] : ["Shift-F3"],
  };
  const bindings = (Object.keys(keys) as Command[]).flatMap((command) =>
    [`<${command}>`, ...keys[command]].map((key) =>
      text.bind(`<${key}>`, () => {
        run(command);
        return "break";
      }),
    ),
  );
  return () => bindings.forEach((unbind) => unbind());
}

/** The same keys while the dialog has the focus, and those of its switches. */
export function commandOf(event: KeyboardEvent): Command | Switch | undefined {
  const mac = currentSystem() === "mac";
  const mod = mac ? event.metaKey : event.ctrlKey;
  // Option, and layouts of other scripts, give another character for a letter's key.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : /^Key(.)/.exec(event.code)?.[1];
  if (event.key === "F3" || (mac && mod && letter === "G")) return event.shiftKey ? "FindPrevious" : "FindNext";
  if (event.shiftKey || !letter) return undefined;
  if (mod && !event.altKey && letter === "F") return "Find";
  if (mod && (mac ? event.altKey && letter === "F" : !event.altKey && letter === "H")) return "Replace";
  // A switch takes Alt, and on a Mac Command too.
  return event.altKey && mod === mac ? SWITCH_KEYS[letter] : undefined;
}
