import { describe, refuse, TextError } from "../../api/errors.js";
import type { SearchOptions } from "../../api/search.js";
import { analyse, type Analysis } from "./analyse.js";
import { OUTSIDE_WORD } from "./characters.js";
import { createFinder, type Finder } from "./finder.js";
import { parse, type Dialect } from "./parse.js";
import { writeProgram, type Program } from "./program.js";

/** A pattern that is ready to run. */
export interface Pattern extends Analysis {
  readonly regExp: RegExp;
  readonly find: Finder;
  readonly literal: boolean;
  readonly unicode: boolean;
  readonly names: readonly (string | undefined)[];
  /** Tests the ends of a match, where a RegExp's own flags leave no way to write `wholeWord` into it. */
  readonly wordEdge: RegExp | undefined;
  program(): Program;
}

const CACHE_SIZE = 32;
const cache = new Map<string, Pattern>();

function build(source: string, dialect: Dialect): Pattern {
  const unicode = /[uv]/.test(dialect.flags);
  const syntax = parse(source, { ...dialect, wholeWord: dialect.wholeWord && unicode });
  const regExp = new RegExp(syntax.source, `${syntax.flags}g`);
  const analysis = analyse(syntax.root);
  let program: Program | undefined;
  return {
    ...analysis,
    regExp,
    find: createFinder(syntax, regExp, analysis),
    unicode,
    literal: dialect.kind === "literal",
    names: syntax.names,
    wordEdge: dialect.wholeWord && !unicode ? new RegExp(OUTSIDE_WORD, "uy") : undefined,
    program: () => (program ??= writeProgram(syntax)),
  };
}

/** Refuses what is no pattern at all, and tells whether it is a RegExp. */
export function checkPattern(pattern: unknown, options: SearchOptions): boolean {
  // A RegExp from another frame is no instance of this one's.
  const own = Object.prototype.toString.call(pattern) === "[object RegExp]";
  if (!own && typeof pattern !== "string") refuse("pattern", pattern, "a string or a RegExp");
  if (options.noLineStop && !options.regexp && !own) refuse("option", "noLineStop", "regexp to be set with it");
  return own;
}

/** Reads a pattern under a search's switches, or throws a `TextError` that gives the reason. */
export function compile(pattern: string | RegExp, options: SearchOptions, finalNewline: boolean): Pattern {
  const own = checkPattern(pattern, options);
  const [source, given] = typeof pattern === "string" ? [pattern, "mu"] : [pattern.source, pattern.flags];
  const flags = new Set(given.replace(/[dgy]/g, "") + (options.noCase ? "i" : "") + (options.noLineStop ? "s" : ""));
  const dialect: Dialect = {
    kind: own ? "javascript" : options.regexp ? "tk" : "literal",
    flags: [...flags].join(""),
    wholeWord: !!options.wholeWord,
    finalNewline,
  };
  const key = Object.values(dialect).join() + source;
  let compiled = cache.get(key);
  if (compiled) return compiled;
  try {
    compiled = build(source, dialect);
  } catch (cause) {
    // An engine's message can quote the translated pattern before its reason.
    const reason = cause instanceof SyntaxError ? cause.message.split(": ").pop() : "Too deeply nested";
    throw new TextError(`bad pattern ${describe(source)}: ${reason}`, { code: "bad-pattern", cause });
  }
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(key, compiled);
  return compiled;
}
