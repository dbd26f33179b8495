// Turns the words of a Tk command into the arguments of an API call.
import type { Range, Run, TabStop } from "tktext";
import { groups, parseTclList } from "./tcl.js";

/** Thrown for a step that has no meaning in a typed API, such as a Tcl usage error. */
export class Unplayable extends Error {}

/** Expands one of Tk's abbreviations to the API's spelling. */
export function expand<const Name extends string>(word: string | undefined, names: readonly Name[]): Name {
  const wanted = (word ?? "").replace(/^-/, "").toLowerCase();
  const exact = names.find((name) => name.toLowerCase() === wanted);
  const found = exact ? [exact] : names.filter((name) => name.toLowerCase().startsWith(wanted));
  if (found.length !== 1) throw new Unplayable();
  return found[0];
}

export const toBoolean = (word: string) => /^(1|t|y|on)/i.test(word);
const toDistance = (word: string) => (Number.isNaN(Number(word)) ? word : Number(word));

function toTabs(word: string) {
  const stops: Extract<TabStop, object>[] = [];
  for (const item of parseTclList(word)) {
    if (/^[a-z]/.test(item)) stops.at(-1)!.align = expand(item, ["left", "right", "center", "numeric"]);
    else stops.push({ at: toDistance(item) });
  }
  return stops;
}

const OPTION_TYPES: [names: string, convert: (word: string) => unknown][] = [
  ["undo autoSeparators elide underline overstrike stretch", toBoolean],
  ["maxUndo startLine endLine width height", Number],
  ["borderWidth highlightThickness padX padY spacing1 spacing2 spacing3 lmargin1 lmargin2 rmargin offset", toDistance],
  ["state wrap", (word) => expand(word, ["normal", "disabled", "none", "char", "word"])],
  // Before "tabStyle", which "-tabs" would abbreviate.
  ["tabs", toTabs],
  ["tabStyle justify align font foreground background name image window", String],
];

/** Options that are not in the table change only colours and the like, and are left out. */
export function toOptions(words: string[]) {
  const options: Record<string, never> = {};
  for (const [flag, value] of groups(words, 2)) {
    for (const [names, convert] of OPTION_TYPES) {
      const name = names.split(" ").find((candidate) => `-${candidate.toLowerCase()}`.startsWith(flag));
      if (!name) continue;
      Object.assign(options, { [name]: value === "" ? null : convert(value) });
      break;
    }
  }
  return options;
}

export function toContent(words: string[]): [content: string | Run[], tags?: string[]] {
  if (words.length <= 2) return words.length === 2 ? [words[0], parseTclList(words[1])] : [words[0]];
  return [groups(words, 2).map(([text, tags]) => (tags === undefined ? { text } : { text, tags: parseTclList(tags) }))];
}

export const toRanges = (words: string[]) =>
  groups(words, 2).map(([from, to]): Range => [from, to ?? `${from} +1 indices`]);

/** Takes the leading switches off a list of words. */
export function takeSwitches(words: string[]) {
  const switches: string[] = [];
  while (/^-(-|[a-z]+)$/.test(words[0] ?? "")) {
    const word = words.shift()!;
    if (word === "--") break;
    switches.push(word);
    if (/^-co(u|$)/.test(word)) words.shift();
  }
  return switches;
}
