import { now } from "../../schedule/slices.js";
import { splitsPair } from "../../store/strings.js";
import type { Pattern } from "./compile.js";
import { ACCEPT, CHAR, CHOOSE, CLEAR, EDGE, LOOK, MOVED, REFER, ROUND, SAVE, tooSlow } from "./program.js";

/** What `RegExp.exec` gives, as far as a search reads it. */
export type Captures = readonly (string | undefined)[] & { readonly index: number };

/** The first match that starts in `start..stop`, or the start that could not be decided without more text. */
export type Matcher = (start: number, stop: number, deadline: number) => Captures | number | null;

/** A matcher gives no verdict this close to a cut edge of its text, where a leaf might see the cut. */
export const FRINGE = 32;

const FAILED = -1;
const UNDECIDED = -2;
const STEPS_BETWEEN_CHECKS = 1 << 18;
/** One plain pass over the text is never too slow, however long it takes. */
const FREE_STEPS_A_CHARACTER = 3;
const LARGEST_MEMO = 1 << 28;
const DEEPEST_STACK = 1 << 25;

/** Whether two strings differ only in case. `twice` matches a character that is repeated. */
function sameLetters(a: string, b: string, twice: RegExp): boolean {
  if (!twice.ignoreCase) return false;
  const others = b[Symbol.iterator]();
  for (const char of a) {
    twice.lastIndex = 0;
    if (!twice.test(char + others.next().value)) return false;
  }
  return true;
}

/**
 * Gives the answers of RegExp, more slowly, but it can be stopped, it knows when it needs more text, and it
 * never makes the same choice twice in one place. That last rule is what ends runaway backtracking.
 */
export function createMatcher(pattern: Pattern, text: string, cutBefore: boolean, cutAfter: boolean): Matcher {
  const { steps, entry, choices, plain } = pattern.program();
  const { opening, unicode, names } = pattern;
  const low = cutBefore ? FRINGE : 0;
  const high = cutAfter ? text.length - FRINGE : text.length;
  /** Bytes for each place: two bits a choice, as it matters whether the round has moved. */
  const stride = (choices + 3) >> 2;
  const memo = plain && stride * text.length < LARGEST_MEMO ? new Uint8Array(stride * (text.length + 1)) : undefined;
  const slots = new Array<number>(names.length * 2);
  /** Triples: a choice (twice its number, plus `moved`) at a range of places, or `~slot` and its old value. */
  const stack: number[] = [];
  let fuel = 0;
  let deadline = 0;

  function captured(group: number): string | undefined {
    const [from, to] = [slots[group * 2], slots[group * 2 + 1]];
    return from < 0 || to < 0 ? undefined : text.slice(from, to);
  }

  function run(pc: number, at: number, tried: Uint8Array | undefined): number {
    const base = stack.length;
    let top = base;
    let moved = 1;
    for (;;) {
      if (--fuel < 0) {
        if (now() > deadline || top > DEEPEST_STACK) tooSlow();
        fuel = STEPS_BETWEEN_CHECKS;
      }
      if (at < low || at > high) return UNDECIDED;
      const step = steps[pc];
      const { op, value } = step;
      let holds = true;
      pc = step.next;
      if (op === CHAR || op === EDGE) {
        const { regExp, known } = step.test;
        const from = op === CHAR && step.backwards ? at - (unicode && splitsPair(text, at - 1) ? 2 : 1) : at;
        const code = op === CHAR && from >= 0 && from < text.length ? text.charCodeAt(from) : 128;
        let to = from + 1;
        if (code < 128 && known[code]) holds = known[code] > 0;
        else {
          regExp.lastIndex = from;
          holds = from >= 0 && regExp.test(text);
          to = regExp.lastIndex;
          if (code < 128 && !regExp.flags.includes("v")) known[code] = holds ? 1 : -1;
        }
        at = step.backwards ? from : to;
        if (op === CHAR) moved = 1;
      } else if (op === CHOOSE) {
        if (tried) {
          const cell = at * stride + (value >> 2);
          const bit = 1 << ((value & 3) * 2 + moved);
          holds = !(tried[cell] & bit);
          tried[cell] |= bit;
        }
        const choice = step.other * 2 + moved;
        if (holds && top > base && stack[top - 3] === choice && stack[top - 1] === at - 1) stack[top - 1] = at;
        else if (holds) top = stack.push(choice, at, at);
      } else if (op === SAVE || op === CLEAR) {
        top = stack.push(~value, slots[value], 0);
        slots[value] = op === SAVE ? at : -1;
      } else if (op === ROUND) moved = 0;
      else if (op === MOVED) holds = moved > 0;
      else if (op === LOOK) {
        for (let slot = 2; slot < slots.length; slot++) top = stack.push(~slot, slots[slot], 0);
        const end = run(step.other, at, undefined);
        if (end === UNDECIDED) return end;
        stack.length = top;
        holds = end === FAILED ? value > 0 : !value;
      } else if (op === REFER) {
        const wanted = captured(value) ?? "";
        const from = step.backwards ? at - wanted.length : at;
        if ((cutBefore && from < low) || (cutAfter && from + wanted.length > high)) return UNDECIDED;
        const here = from < 0 ? "" : text.slice(from, from + wanted.length);
        holds = here === wanted || (here.length === wanted.length && sameLetters(here, wanted, step.test.regExp));
        fuel -= wanted.length;
        at = step.backwards ? from : from + wanted.length;
        if (wanted) moved = 1;
      } else if (op === ACCEPT) return at;

      while (!holds) {
        if (top === base) return FAILED;
        const choice = stack[top - 3];
        if (choice < 0) slots[~choice] = stack[top - 2];
        else {
          holds = true;
          pc = choice >> 1;
          moved = choice & 1;
          at = stack[top - 1]--;
          if (at > stack[top - 2]) break;
        }
        for (let n = 0; n < 3; n++) stack.pop();
        top -= 3;
      }
    }
  }

  return (start, stop, until) => {
    deadline = until;
    fuel = STEPS_BETWEEN_CHECKS + FREE_STEPS_A_CHARACTER * text.length;
    slots.fill(-1);
    for (; start < stop; start++) {
      opening.lastIndex = start;
      if (!opening.test(text)) break;
      if (opening.lastIndex > start) start = opening.lastIndex - 1;
      if (start >= stop || splitsPair(text, start)) continue;
      const end = run(entry, start, memo);
      if (end === FAILED) continue;
      stack.length = 0;
      if (end === UNDECIDED) return start;
      // The choices on the way to a match did not fail.
      memo?.fill(0, start * stride, (end + 1) * stride);
      slots[0] = start;
      slots[1] = end;
      return Object.assign(
        names.map((_, group) => captured(group)),
        { index: start },
      );
    }
    return null;
  };
}
