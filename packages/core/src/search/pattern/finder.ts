import type { Analysis } from "./analyse.js";
import type { Captures, Node, Syntax } from "./nodes.js";

/** The commonest characters of prose and code, the commonest last. A poor guess costs time, but no match. */
const COMMON = "vybgfpmuchdlrsnioate ";

/** Gives the first match from `start`, as the host's RegExp would. The result holds until the next call. */
export type Finder = (text: string, start: number) => Captures | null;

/** The text that a node stands for, with a zero wherever that can vary or is half a pair. */
function spell(node: Node): string {
  if (node.kind === "group" && node.branches.length === 1) return node.branches[0].map(spell).join("");
  if (node.kind !== "char" || node.flags.includes("i")) return "\0";
  const [, code, char = "\0"] = /^(?:\\x(..)|(\w|[^\0-\x7f\p{Cs}]))$/u.exec(node.source) ?? [];
  return code ? String.fromCharCode(parseInt(code, 16)) : char;
}

/**
 * Skips to a clue, which is plain text that every match holds, and runs the RegExp from just before it. Hosts find a
 * character far faster than they try a pattern, so the clue's rarest is sought first.
 */
export function createFinder({ root, names }: Syntax, regExp: RegExp, { span, barriers }: Analysis): Finder {
  const spelling = spell(root);
  let [clue, rare, best] = ["", 0, Infinity];
  for (const run of spelling.split("\0")) {
    for (let at = 0; at < run.length; at++) {
      const rank = COMMON.indexOf(run[at]);
      if (rank < best) [clue, rare, best] = [run, at, rank];
    }
  }
  const tail = clue.slice(rare);
  const plain = clue === spelling && names.length === 1 && Object.assign([clue], { index: 0 });

  return (text, start) => {
    let at = text.indexOf(tail, start + rare);
    while (at >= 0 && !text.startsWith(clue, at - rare)) at = text.indexOf(tail, at + 1);
    if (at < 0 || start > text.length) return null;
    at -= rare;
    if (plain) {
      plain.index = at;
      return plain;
    }
    const first = Math.max(start, at - span * 2);
    while (at > first && !barriers.includes(text[at - 1])) at--;
    regExp.lastIndex = at;
    return regExp.exec(text);
  };
}
