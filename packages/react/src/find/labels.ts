import type { TextError } from "../../../core/src/api/errors.js";

/** Every word that `<FindReplaceDialog>` shows or speaks. */
export interface FindLabels {
  dialog: string;
  find: string;
  replaceWith: string;
  toggleReplace: string;
  matchCase: string;
  wholeWord: string;
  regexp: string;
  inSelection: string;
  previous: string;
  next: string;
  replace: string;
  replaceAll: string;
  close: string;
  searching: string;
  noMatches: string;
  wrapped: string;
  /** `current` counts from 1, and is 0 while no match is current. */
  count: (current: number, total: number) => string;
  replaced: (count: number) => string;
  /** What a screen reader hears on a step: the match's line, and the text around it. */
  context: (line: number, text: string) => string;
  error: (error: TextError) => string;
}

const number = (value: number): string => value.toLocaleString("en");
const matches = (count: number): string => `${number(count)} match${count === 1 ? "" : "es"}`;

export const ENGLISH: FindLabels = {
  dialog: "Find and replace",
  find: "Find",
  replaceWith: "Replace with",
  toggleReplace: "Toggle replace",
  matchCase: "Match case",
  wholeWord: "Whole word",
  regexp: "Regular expression",
  inSelection: "In selection",
  previous: "Previous match",
  next: "Next match",
  replace: "Replace",
  replaceAll: "Replace all",
  close: "Close",
  searching: "Searching…",
  noMatches: "No results",
  wrapped: "Search wrapped around",
  count: (current, total) => (current ? `${number(current)} of ${number(total)}` : matches(total)),
  replaced: (count) => `Replaced ${matches(count)}`,
  context: (line, text) => `Line ${line}: ${text}`,
  error: ({ code, message }) =>
    code === "slow-pattern"
      ? "Stopped: this pattern takes too long. Simplify its repeats."
      : `Invalid pattern: ${message.split(": ").pop()}`,
};
