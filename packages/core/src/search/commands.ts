import { internalsOf } from "../api/internals.js";
import type { Index } from "../api/places.js";
import type { Match, SearchOptions } from "../api/search.js";
import type { TextWidget } from "../api/widget.js";
import { toMatch, type Hit } from "./hit.js";
import { checkSwitches, MATCH_SWITCHES } from "./options.js";
import { compile } from "./pattern/compile.js";
import { checkReplacement, replaceHits, type Replacement } from "./replace.js";
import { Scanner } from "./scanner.js";
import { walkFrom } from "./walk.js";

const SWITCHES = `${MATCH_SWITCHES} backwards overlap strictLimits`;

function find(text: TextWidget, pattern: string | RegExp, from: Index, options: SearchOptions, all: boolean): Match[] {
  const internals = internalsOf(text);
  checkSwitches(options, SWITCHES, ["stop"]);
  const scanner = new Scanner(internals, compile(pattern, options, true), options, internals.end);
  const matches: Match[] = [];
  walkFrom(internals, scanner, internals.resolve(from), options, all, (hit) => {
    matches.push(toMatch(internals, hit));
  });
  return matches;
}

export function search(
  text: TextWidget,
  pattern: string | RegExp,
  from: Index = "insert",
  options: SearchOptions = {},
): Match | null {
  return find(text, pattern, from, options, false)[0] ?? null;
}

export function searchAll(
  text: TextWidget,
  pattern: string | RegExp,
  from: Index = "1.0",
  options: SearchOptions = {},
): Match[] {
  return find(text, pattern, from, options, true);
}

/** Tk's extra final newline cannot be replaced, so here the pattern does not see it. */
export function replaceAll(
  text: TextWidget,
  pattern: string | RegExp,
  replacement: Replacement,
  options: SearchOptions & { from?: Index } = {},
): number {
  const internals = internalsOf(text);
  const { from = "1.0" } = checkSwitches(options, SWITCHES, ["stop", "from"]);
  checkReplacement(replacement);
  const scanner = new Scanner(internals, compile(pattern, options, false), options, internals.end - 1);
  const found: Hit[] = [];
  walkFrom(internals, scanner, internals.resolve(from), options, true, (hit) => found.push(hit));
  if (internals.options.state === "disabled") return 0;
  // Matches can overlap where the search wrapped around, or where it was asked for.
  let covered = -1;
  const hits = found
    .sort((a, b) => a.from - b.from)
    .filter((hit) => hit.from >= covered && hit.to > covered && (covered = hit.to) >= 0);
  replaceHits(internals, scanner.pattern, hits, replacement);
  return hits.length;
}
