import { isModifierKey } from "./keysyms.js";
import type { Stroke } from "./sequence.js";

/** An event that happened. `alias` is a second name of its key: its Latin letter, or its name on the keypad. */
export interface Happening extends Stroke {
  readonly alias?: string | undefined;
}

/** Whatever a sequence is bound to. */
export interface Bound {
  readonly sequence: readonly Stroke[];
}

/** Whether an event is a press that breaks a sequence which it is no part of. */
export function interrupts({ type, detail }: Stroke): boolean {
  return type === "Button" || (type === "Key" && !isModifierKey(detail));
}

/** As in Tk, an event may have more modifiers and more repeats than the pattern asks for. */
function fits(pattern: Stroke, event: Happening): boolean {
  return (
    pattern.type === event.type &&
    (!pattern.detail || pattern.detail === event.detail || pattern.detail === event.alias) &&
    !(pattern.modifiers & ~event.modifiers) &&
    pattern.count <= event.count
  );
}

/** Whether the latest events, given newest first, complete a sequence. */
function completes(sequence: readonly Stroke[], recent: readonly Happening[]): boolean {
  let wanted = sequence.length - 1;
  for (const event of recent) {
    if (fits(sequence[wanted], event)) wanted--;
    else if (event === recent[0] || interrupts(event)) return false;
    if (wanted < 0) return true;
  }
  return false;
}

function detailRank(sequence: readonly Stroke[]): number {
  return sequence.reduce((rank, { detail }) => rank + (detail.startsWith("KP_") ? 1.5 : detail ? 1 : 0), 0);
}

function eventCount(sequence: readonly Stroke[]): number {
  return sequence.reduce((sum, { count }) => sum + count, 0);
}

function hasModifiersOf(a: readonly Stroke[], b: readonly Stroke[]): number {
  return +b.every(({ modifiers }, i) => !(modifiers & ~(a[i]?.modifiers ?? 0)));
}

/** Positive if `a` is the more specific: by named keys and buttons, then by length, then by modifiers. */
export function compareSpecificity({ sequence: a }: Bound, { sequence: b }: Bound): number {
  return detailRank(a) - detailRank(b) || eventCount(a) - eventCount(b) || hasModifiersOf(a, b) - hasModifiersOf(b, a);
}

/** The most specific binding that the latest events complete. Of equals, the last wins. */
export function bestMatch<T extends Bound>(bindings: Iterable<T>, recent: readonly Happening[]): T | undefined {
  let best: T | undefined;
  for (const binding of bindings) {
    if (completes(binding.sequence, recent) && (!best || compareSpecificity(binding, best) >= 0)) best = binding;
  }
  return best;
}
