import { useState } from "react";

/** The colours of each theme are in notepad.css. */
export const THEMES = {
  page: { label: "Same as the page", scheme: undefined },
  paper: { label: "Paper", scheme: "light" },
  mint: { label: "Mint", scheme: "light" },
  midnight: { label: "Midnight", scheme: "dark" },
  ember: { label: "Ember", scheme: "dark" },
} as const;

export type Theme = keyof typeof THEMES;

const DEFAULTS = { lineNumbers: true, infoBar: true, currentLine: true, wrap: true, theme: "page" as Theme };

export type Settings = typeof DEFAULTS;

export function useSettings(): [Settings, (changes: Partial<Settings>) => void] {
  const [settings, setSettings] = useState(DEFAULTS);
  return [settings, (changes) => setSettings((old) => ({ ...old, ...changes }))];
}
