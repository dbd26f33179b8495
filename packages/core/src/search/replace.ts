import { refuse, TextError } from "../api/errors.js";
import type { Internals } from "../api/internals.js";
import type { Match } from "../api/search.js";
import { toMatch, type Hit } from "./hit.js";
import type { Pattern } from "./pattern/compile.js";

/** The text to put in place of a match, or a function that makes it. */
export type Replacement = string | ((match: Match) => string);

/** Expands `$1`, `$<name>`, `$&` and `$$` as `String.replace` does. */
function expand(template: string, { names }: Pattern, { text, groups }: Hit): string {
  return template.replace(/\$(?:[$&]|(\d\d?)|<([^>$]*)>)/g, (token, digits?: string, name?: string) => {
    if (name !== undefined)
      return names.some(Boolean) ? (groups.find((it, n) => it && names[n + 1] === name) ?? "") : token;
    if (!digits) return token === "$$" ? "$" : text;
    const used = +digits <= groups.length ? digits : digits[0];
    return +used && +used <= groups.length ? (groups[+used - 1] ?? "") + digits.slice(used.length) : token;
  });
}

export function checkReplacement(replacement: Replacement): void {
  if (typeof replacement !== "string" && typeof replacement !== "function")
    refuse("replacement", replacement, "a string or a function");
}

/** Replaces hits, which are in rising order and do not overlap. Every new text is made before anything changes. */
export function replaceHits(
  internals: Internals,
  pattern: Pattern,
  hits: readonly Hit[],
  replacement: Replacement,
): void {
  let texts: string[] | undefined;
  if (typeof replacement === "function") {
    let edited = false;
    const note = (): void => void (edited = true);
    const stopWatching = internals.observe({ edited: note, loaded: note });
    try {
      texts = hits.map((hit) => {
        const made: unknown = replacement(toMatch(internals, hit));
        if (edited)
          throw new TextError("bad replacement: the function must not edit the text", { code: "bad-replacement" });
        return typeof made === "string" ? made : refuse("replacement", made, "the function to return a string");
      });
    } finally {
      stopWatching();
    }
  } else if (!pattern.literal && replacement.includes("$"))
    texts = hits.map((hit) => expand(replacement, pattern, hit));
  const bounds = new Array<number>(hits.length * 2);
  hits.forEach(({ from, to }, n) => {
    bounds[2 * n] = from;
    bounds[2 * n + 1] = to;
  });
  if (hits.length) internals.replaceMany(bounds, (n) => texts?.[n] ?? (replacement as string));
}

/** The hits, in rising order, that the user may change. */
export function unlocked(internals: Internals, hits: readonly Hit[]): Hit[] {
  if ((internals.options.state ?? "normal") !== "normal" || !hits.length) return [];
  // One position more on each side tells an empty match within a range from one at its edge.
  const from = Math.max(hits[0].from - 1, 0);
  const locked = internals.lockedRanges(from, hits[hits.length - 1].to + 1);
  let n = 0;
  return hits.filter((hit) => {
    while (n < locked.length && locked[n][1] <= hit.from) n++;
    return n === locked.length || locked[n][0] >= hit.to;
  });
}
