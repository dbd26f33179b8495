import { refuse } from "../../api/errors.js";
import type { Index, Range, Run } from "../../api/places.js";
import { stepPositions } from "../../indices/steps.js";
import { checkFields } from "../../values/records.js";
import type { Peer } from "../peer.js";

export function checkString(value: unknown, kind: string): string {
  return typeof value === "string" ? value : refuse(kind, value, "a string");
}

export function checkNumber(value: unknown, subject: string): number {
  return Number.isFinite(value) ? (value as number) : refuse("number", value, "a finite number", subject);
}

export function checkChoice<T>(value: T, choices: readonly T[], kind: string): T {
  return choices.includes(value) ? value : refuse(kind, value, `one of ${choices.join(", ")}`);
}

export function checkFunction(value: unknown): void {
  if (typeof value !== "function") refuse("callback", value, "a function");
}

/** Reads the only option of a command's last argument, which may be left out. */
export function soleOption<T>(options: unknown, name: string, type: "string" | "boolean"): T | undefined {
  if (options === undefined) return undefined;
  return checkFields(options as Record<string, T>, "option", { [name]: `a ${type}` })[name];
}

function checkTagList(tags: unknown): readonly string[] | undefined {
  if (tags === undefined) return tags;
  if (!Array.isArray(tags)) refuse("tag", tags, "an array of tag names", "tags");
  return Array.from(tags, (name) => checkString(name, "tag"));
}

/** Content as runs. The tags of a command go to those runs that name none. */
export function toRuns(content: unknown, tags: unknown): Run[] {
  const common = checkTagList(tags);
  if (typeof content === "string") return [{ text: content, tags: common }];
  if (!Array.isArray(content)) refuse("text", content, "a string, or an array of { text, tags }");
  return Array.from(content, (run: Partial<Run> | undefined) => {
    const text = run?.text;
    if (typeof text !== "string") refuse("text", run, "{ text, tags } with a string as its text", "run");
    return { text, tags: checkTagList(run!.tags) ?? common };
  });
}

/** The end of a range: without an index, it is one character on. */
export function resolveEnd(peer: Peer, from: number, to: Index | undefined): number {
  return to === undefined ? stepPositions(peer, from, 1) : peer.resolve(to);
}

function isRangeList(value: unknown): value is Iterable<Range<Index>> {
  return typeof value === "object" && !!value && Symbol.iterator in value;
}

/** One range or a list of them, as from, to, from, to… */
export function resolveRanges(peer: Peer, first: Index | Iterable<Range<Index>>, to: Index | undefined): number[] {
  if (!isRangeList(first)) {
    const from = peer.resolve(first);
    return [from, resolveEnd(peer, from, to)];
  }
  // A generator runs to its end first, as it could edit the text.
  const ranges = first instanceof Array ? (first as Range<Index>[]) : [...first];
  const pairs = new Array<number>(ranges.length * 2);
  for (let i = 0; i < ranges.length; i++) {
    const range = ranges[i];
    if (!Array.isArray(range) || range.length !== 2) refuse("range", range, "[from, to]");
    pairs[2 * i] = peer.resolve(range[0]);
    pairs[2 * i + 1] = peer.resolve(range[1]);
  }
  return pairs;
}
