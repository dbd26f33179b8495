import { refuse } from "../api/errors.js";
import type { Index } from "../api/places.js";
import { clamp } from "../values/numbers.js";
import { parseModifiers } from "./modifiers.js";
import { inside, offsetAt } from "./positions.js";
import type { IndexScope } from "./scope.js";

const FIXED_BASE = /^(?:(-?\d+)\.([+-]?\d+|end)|@([+-]?\d+),([+-]?\d+)|end(?![^\s+-]))/;
/** A name may end at any space, `+` or `-`. Only so many are tried at each end of an index, to bound the time. */
const NAME_ENDS = 50;
const DOT = 46;
const ZERO = 48;

/** The commonest index, `line.char` alone, without a regular expression. Anything else gives -1. */
function resolveDigits(scope: IndexScope, index: string): number {
  let line = -1;
  let number = -1;
  for (let i = 0; i < index.length; i++) {
    const digit = index.charCodeAt(i) - ZERO;
    if (digit >= 0 && digit <= 9) number = Math.max(number, 0) * 10 + digit;
    else if (digit === DOT - ZERO && line < 0 && number >= 0) {
      line = number;
      number = -1;
    } else return -1;
  }
  return line < 0 || number < 0 ? -1 : offsetAt(scope, line, number);
}

function fixedBase(scope: IndexScope, [, line, char, x, y]: RegExpExecArray): number {
  if (line) return offsetAt(scope, Number(line), char === "end" ? Infinity : Number(char));
  const pixels = (digits: string): number => clamp(Number(digits), -(2 ** 30), 2 ** 30);
  return x ? scope.geometry.charAtPoint(pixels(x), pixels(y)) : scope.end;
}

/** Applies the modifiers that follow a base, if there is a base and they are all well formed. */
function modify(scope: IndexScope, base: number | undefined, index: string, at: number): number | undefined {
  if (base === undefined) return undefined;
  const modifiers = parseModifiers(index, at);
  return modifiers?.reduce((offset, modifier) => inside(scope, modifier(scope, offset)), inside(scope, base));
}

/** Names may hold spaces, `+` and `-`, so the longest name that leaves only modifiers is the base. */
function resolveNamed(scope: IndexScope, index: string): number | undefined {
  const whole = scope.named(index);
  if (whole !== undefined) return inside(scope, whole);
  const ends = [...index.matchAll(/[\s+-]|$/g)].map((match) => match.index);
  ends.splice(NAME_ENDS, ends.length - 2 * NAME_ENDS);
  for (const end of ends.reverse()) {
    const name = index.slice(0, end);
    const offset = modify(scope, scope.named(name) ?? (/^en?$/.test(name) ? scope.end : undefined), index, end);
    if (offset !== undefined) return offset;
  }
  return undefined;
}

function resolveString(scope: IndexScope, index: string): number {
  const plain = resolveDigits(scope, index);
  if (plain >= 0) return plain;
  if (index === "end") return scope.end;
  const fixed = FIXED_BASE.exec(index);
  return (
    (fixed ? modify(scope, fixedBase(scope, fixed), index, fixed[0].length) : undefined) ??
    resolveNamed(scope, index) ??
    refuse(
      "index",
      index,
      'line.char, @x,y, end, a mark, an embedded item, or TAG.first or TAG.last of a tag that is on some text, and then modifiers such as "+1 chars" or "lineend"',
    )
  );
}

export function resolve(scope: IndexScope, index: Index): number {
  if (typeof index === "string") return resolveString(scope, index);
  const place: { line?: number; char?: number; offset?: number } = index ?? {};
  const { offset } = place;
  if (Number.isInteger(offset)) return inside(scope, scope.start + offset!);
  if (offset === undefined && Number.isInteger(place.line) && Number.isInteger(place.char)) {
    return offsetAt(scope, place.line!, place.char!);
  }
  return refuse("index", index, 'a string such as "1.0", or whole numbers in { line, char } or { offset }');
}
