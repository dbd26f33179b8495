import { useEffect, useEffectEvent } from "react";
import type { TextWidget } from "tktext";

export const MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

const NAMES: Record<string, string> = {
  Return: "Enter",
  period: ".",
  slash: "/",
  ...(MAC ? { Mod: "⌘", Control: "⌃", Alt: "⌥", Shift: "⇧" } : { Mod: "Ctrl", Control: "Ctrl" }),
};

/** A Tk sequence such as `"<Mod-s>"`, as the user's system writes it. */
export function keyLabel(sequence: string): string {
  const keys = sequence.slice(1, -1).split("-");
  return keys.map((key) => NAMES[key] ?? key[0].toUpperCase() + key.slice(1)).join(MAC ? "" : "+");
}

/** Binds Tk sequences on a widget. Those like `"<Mod-s>"` also work while a button or a field has the focus. */
export function useShortcuts(text: TextWidget, shortcuts: Record<string, () => unknown>): void {
  const sequences = Object.keys(shortcuts).join(" ");
  const run = useEffectEvent((sequence: string): "break" => {
    shortcuts[sequence]();
    return "break";
  });

  useEffect(() => {
    const list = sequences.split(" ");
    const unbinds = list.map((sequence) => text.bind(sequence, () => run(sequence)));
    const elsewhere = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || event.altKey || !(MAC ? event.metaKey : event.ctrlKey)) return;
      const key = event.key === "Enter" ? "Return" : event.key.toLowerCase();
      const sequence = `<Mod-${event.shiftKey ? "Shift-" : ""}${key}>`;
      if (!list.includes(sequence)) return;
      event.preventDefault();
      if (!document.querySelector(".app-dialog, .app-menu")) run(sequence);
    };
    document.addEventListener("keydown", elsewhere);
    return () => {
      for (const unbind of unbinds) unbind();
      document.removeEventListener("keydown", elsewhere);
    };
  }, [text, sequences]);
}
