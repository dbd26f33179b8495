import type { KeyboardEvent } from "react";
import type { Unsubscribe } from "../../../core/src/api/places.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { currentSystem } from "../../../core/src/bindings/system.js";

/** Each is also a virtual event, such as `<<Find>>`, for menus to generate. */
export type Command = "Find" | "Replace" | "FindNext" | "FindPrevious";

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
export function commandOf(
  event: KeyboardEvent,
): Command | "matchCase" | "wholeWord" | "regexp" | "inSelection" | undefined {
  const mac = currentSystem() === "mac";
  const mod = mac ? event.metaKey : event.ctrlKey;
  // Option, and layouts of other scripts, give another character for a letter's key.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : /^Key(.)/.exec(event.code)?.[1];
  if (event.key === "F3" || (mac && mod && letter === "G")) return event.shiftKey ? "FindPrevious" : "FindNext";
  if (event.shiftKey || !letter) return undefined;
  if (!event.altKey) return !mod ? undefined : letter === "F" ? "Find" : letter === "H" && !mac ? "Replace" : undefined;
  if (mod !== mac) return undefined;
  return mac && letter === "F"
    ? "Replace"
    : ({ C: "matchCase", W: "wholeWord", R: "regexp", L: "inSelection" } as const)[letter];
}
