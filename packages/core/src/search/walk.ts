import type { Internals } from "../api/internals.js";
import type { SearchOptions } from "../api/search.js";
import { now } from "../schedule/slices.js";
import type { Hit } from "./hit.js";
import { tooSlow } from "./pattern/program.js";
import { PATIENCE_MS, type Scanner } from "./scanner.js";

/** Matches start in `from..to`, and end no later than `last`. */
export type Leg = readonly [from: number, to: number, last: number];

/** How far back a backward search looks for a longer match around the nearest one. */
const LOOK_BACK = 4096;
const FIRST_STRETCH = 256;

/**
 * Visits a leg's matches from left to right, until `visit` returns true. A match that lies wholly inside the
 * one before is never visited, nor is an empty one at its end; `covered` is where that one ends.
 */
export function walk(
  scanner: Scanner,
  [from, to, last]: Leg,
  overlap: boolean | undefined,
  visit: (hit: Hit) => unknown,
  covered = -1,
): void {
  let deadline = 0;
  for (let hit; (hit = scanner.next(from, to));) {
    const counts = hit.to > covered && hit.to <= last;
    from = counts && hit.to > hit.from && (!overlap || scanner.endsAtBarrier(hit)) ? hit.to : hit.from + 1;
    if (counts) {
      covered = hit.to;
      deadline = 0;
      if (visit(hit) === true) return;
    } else if (hit.to - hit.from > LOOK_BACK && now() > (deadline ||= now() + PATIENCE_MS)) tooSlow();
  }
}

function lastHit(scanner: Scanner, [from, to, last]: Leg): Hit | undefined {
  const lookBack = Math.min(scanner.pattern.span * 2, LOOK_BACK);
  for (let size = FIRST_STRETCH; from < to;) {
    const start = Math.max(from, scanner.step(to, -size));
    let found: Hit | undefined;
    walk(scanner, [start, to, last], true, (hit) => (found = hit));
    if (found && (start === from || scanner.step(found.from, -lookBack) >= start)) return found;
    size = found ? size * 2 + lookBack : Math.min(size * 2, LOOK_BACK);
    if (!found) to = start;
  }
  return undefined;
}

/** The stretches that a search covers, in its order: to the stop, or else to one end and on from the other. */
function legsOf({ start, end }: Internals, from: number, stop: number | undefined, options: SearchOptions): Leg[] {
  const leg = (low: number, high: number): Leg => [low, high, options.strictLimits ? high : end];
  if (stop !== undefined) return [options.backwards ? leg(stop, from) : leg(from, stop)];
  return options.backwards ? [leg(start, from), leg(from, end)] : [leg(from, end), leg(start, from)];
}

/** Visits the first match, or all of them, in the order in which Tk finds them. */
export function walkFrom(
  internals: Internals,
  scanner: Scanner,
  from: number,
  options: SearchOptions,
  all: boolean,
  visit: (hit: Hit) => void,
): void {
  const stop = options.stop === undefined ? undefined : internals.resolve(options.stop);
  for (const leg of legsOf(internals, from, stop, options)) {
    if (!all) {
      let found: Hit | undefined;
      if (options.backwards) found = lastHit(scanner, leg);
      else walk(scanner, leg, false, (hit) => !!(found = hit));
      if (found) return visit(found);
    } else if (options.backwards) {
      const hits: Hit[] = [];
      walk(scanner, leg, true, (hit) => hits.push(hit));
      let taken = Infinity;
      for (const hit of hits.reverse()) {
        if (hit.to > taken && !options.overlap) continue;
        taken = hit.from;
        visit(hit);
      }
    } else walk(scanner, leg, options.overlap, visit);
  }
}
