import type { Node } from "./nodes.js";

/** The commonest characters of prose and code, the commonest last. A poor guess costs time, but no match. */
const COMMON = "vybgfpmuchdlrsnioate ";

/** Gives the first place from `start` where a match could begin, or the length of the text. */
export type Skip = (text: string, start: number) => number;

/** The text that a node stands for, with a zero wherever that can vary. */
function spell(node: Node): string {
  if (node.kind === "group" && node.branches.length === 1) return node.branches[0].map(spell).join("");
  if (node.kind !== "char" || node.flags.includes("i")) return "\0";
  const [, code, char = "\0"] = /^(?:\\x(..)|([\w\x80-\uffff]+))$/.exec(node.source) ?? [];
  return code ? String.fromCharCode(parseInt(code, 16)) : char;
}

/**
 * Skips to a clue, which is plain text that every match holds, and goes back from there to one of the `barriers`,
 * or by `reach`. Hosts find a character far faster than they try a pattern, so the clue's rarest is sought first.
 */
export function createSkip(root: Node, reach: number, barriers: string): Skip {
  let [clue, rare, best] = ["", 0, Infinity];
  for (const run of spell(root).split("\0")) {
    for (let at = 0; at < run.length; at++) {
      const rank = COMMON.indexOf(run[at]);
      if (rank < best) [clue, rare, best] = [run, at, rank];
    }
  }
  const tail = clue.slice(rare);

  return (text, start) => {
    let at = text.indexOf(tail, start + rare);
    while (at >= 0 && !text.startsWith(clue, at - rare)) at = text.indexOf(tail, at + 1);
    if (at < 0) return text.length;
    at -= rare;
    const first = Math.max(start, at - reach);
    while (at > first && !barriers.includes(text[at - 1])) at--;
    return at;
  };
}
