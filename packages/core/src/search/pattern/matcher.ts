import { now } from "../../schedule/slices.js";
import { splitsPair } from "../../store/strings.js";
import type { Pattern } from "./compile.js";
import type { Captures } from "./nodes.js";
import { ACCEPT, CHAR, CHOOSE, CLEAR, EDGE, LOOK, MOVED, REFER, ROUND, SAVE, tooSlow } from "./program.js";

/** The first match that starts in `start..stop`, or the start that could not be decided without more text. */
export type Matcher = (start: number, stop: number, deadline: number) => Captures | number | null;

/** A matcher gives no verdict this close to a cut edge of its text, where a leaf might see the cut. */
export const FRINGE = 32;

/** What a test says of half a pair depends on the other half, so it is never remembered. */
const SURROGATE = 0xd800;
const FAILED = -1;
const UNDECIDED = -2;
/** So much work is never too slow, so that a busy machine stops no everyday search. */
const FREE_STEPS = 1 << 22;
const STEPS_BETWEEN_CHECKS = 1 << 18;
/** A tight loop takes this many characters for the price of a step. */
const CHARACTERS_A_STEP = 16;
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
  const slots = new Int32Array(names.length * 2);
  /** Triples: a choice (twice its number, plus `moved`) at a range of places, or `~slot` and its old value. */
  let stack = new Int32Array(48);
  let top = 0;
  let fuel = 0;
  let deadline = 0;
  let [skippedFrom, skippedTo] = [0, -1];

  function push(entry: number, low: number, high: number): void {
    if (top === stack.length) {
      if (top > DEEPEST_STACK) tooSlow();
      const full = stack;
      stack = new Int32Array(top * 2);
      stack.set(full);
    }
    stack[top++] = entry;
    stack[top++] = low;
    stack[top++] = high;
  }

  function captured(group: number): string | undefined {
    const [from, to] = [slots[group * 2], slots[group * 2 + 1]];
    return from < 0 || to < 0 ? undefined : text.slice(from, to);
  }

  /** Goes round a loop over one character while the answers are known, and returns the place reached. */
  function repeatGreedily(known: Int8Array, from: number, choice: number, tried: Uint8Array | undefined): number {
    const bit = 2 << ((choice & 3) * 2);
    let at = from;
    for (let cell = (at + 1) * stride + (choice >> 2); at < high && known[text.charCodeAt(at)] > 0; cell += stride) {
      if (tried && tried[cell] & bit) break;
      if (tried) tried[cell] |= bit;
      at++;
    }
    fuel -= ((at - from) / CHARACTERS_A_STEP) | 0;
    return at;
  }

  function run(pc: number, at: number, tried: Uint8Array | undefined): number {
    const base = top;
    let moved = 1;
    for (;;) {
      if (--fuel < 0) {
        if (now() > deadline) tooSlow();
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
        const code = op === CHAR && from >= 0 && from < text.length ? text.charCodeAt(from) : SURROGATE;
        let to = from + 1;
        if (code < known.length && known[code]) holds = known[code] > 0;
        else {
          regExp.lastIndex = from;
          holds = from >= 0 && regExp.test(text);
          to = regExp.lastIndex;
          if ((code & 0xf800) !== SURROGATE && !regExp.flags.includes("v")) known[code] = holds ? 1 : -1;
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
        else if (holds) push(choice, at, at);
        if (holds && moved && steps[pc].op === CHAR && steps[steps[pc].next] === step && !steps[pc].backwards)
          stack[top - 1] = at = repeatGreedily(steps[pc].test.known, at, value, tried);
      } else if (op === SAVE || op === CLEAR) {
        push(~value, slots[value], 0);
        slots[value] = op === SAVE ? at : -1;
      } else if (op === ROUND) moved = 0;
      else if (op === MOVED) holds = moved > 0;
      else if (op === LOOK) {
        for (let slot = 2; slot < slots.length; slot++) push(~slot, slots[slot], 0);
        const kept = top;
        const end = run(step.other, at, undefined);
        if (end === UNDECIDED) return end;
        top = kept;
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
        top -= 3;
      }
    }
  }

  /** The answer is kept, as it can lie far beyond what one call of the matcher was asked about. */
  function nextOpening(from: number): number {
    if (from < skippedFrom || from > skippedTo) {
      skippedFrom = opening.lastIndex = from;
      skippedTo = opening.test(text) ? Math.max(from, opening.lastIndex - 1) : Infinity;
    }
    return skippedTo;
  }

  return (start, stop, until) => {
    deadline = until;
    fuel = FREE_STEPS;
    slots.fill(-1);
    for (; start < stop; start++) {
      start = nextOpening(start);
      if (start >= stop || splitsPair(text, start)) continue;
      const end = run(entry, start, memo);
      if (end === FAILED) continue;
      top = 0;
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
