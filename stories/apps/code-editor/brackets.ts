import { useEffect } from "react";
import type { TextWidget } from "tktext";
import type { Language } from "./languages.js";

const OPENERS = "([{";
const CLOSERS = ")]}";
const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\\n])*`/.source;
/** How many characters each way are read for a partner, so that a long file costs no more than a short one. */
const REACH = 10_000;

const isBracket = (char: string | undefined): boolean => !!char && (OPENERS + CLOSERS).includes(char);

/** Where the partner of the bracket at `at` is, or -1. */
function partnerOf(code: string, at: number): number {
  const [own, other, step] = OPENERS.includes(code[at]) ? [OPENERS, CLOSERS, 1] : [CLOSERS, OPENERS, -1];
  for (let i = at, depth = 0; i >= 0 && i < code.length; i += step) {
    if (own.includes(code[i])) depth++;
    else if (other.includes(code[i]) && --depth === 0) return other.indexOf(code[i]) === own.indexOf(code[at]) ? i : -1;
  }
  return -1;
}

function showMatch(text: TextWidget, notCode: RegExp): void {
  text.tag.remove("bracket", "1.0", "end");
  if (![...text.get("insert -1c", "insert +1c")].some(isBracket)) return;

  const cursor = text.offset("insert");
  const start = Math.max(0, cursor - REACH);
  const nearby = text.get({ offset: start }, `insert +${REACH}c`);
  const code = nearby.replace(notCode, (found) => " ".repeat(found.length));
  const at = [cursor - start - 1, cursor - start].find((i) => isBracket(code[i]));
  if (at === undefined) return;
  const partner = partnerOf(code, at);
  if (partner >= 0) for (const i of [at, partner]) text.tag.add("bracket", { offset: start + i });
}

/** Marks the bracket beside the cursor and its partner. Those in one-line strings and comments don't count. */
export function useBracketMatching(text: TextWidget, { comment }: Language): void {
  useEffect(() => {
    const notCode = new RegExp(comment ? `${STRING}|${comment}.*` : STRING, "g");
    const update = (): void => text.batch(() => showMatch(text, notCode));
    text.tag.configure("bracket", { className: "code-bracket" });
    const ends = [text.on("change", update), text.on("mark", ({ names }) => names.includes("insert") && update())];
    return () => {
      for (const end of ends) end();
      text.tag.delete("bracket");
    };
  }, [text, comment]);
}
