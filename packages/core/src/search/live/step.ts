import type { Range } from "../../api/places.js";
import { BLOCK } from "./live-search.js";
import type { MatchList } from "./match-list.js";

/** A wish to go to the nearest match from an offset. */
export interface Step {
  offset: number;
  readonly backwards: boolean;
  /** Whether to pass over an empty match at the offset, since the step starts from it. */
  past: boolean;
  wrapped: boolean;
}

/** Takes a step as far as the list allows: to a match, to a stretch that must be searched first, or to neither. */
export function advance(step: Step, list: MatchList, length: number): { match?: Range<number>; stale?: Range<number> } {
  const { offset, backwards } = step;
  let rank = list.rank(offset) - +backwards;
  if (step.past && list.at(rank)?.[1] === offset) rank++;
  const match = list.at(rank);
  const stale = list.staleFrom(offset, backwards);
  if (stale && (!match || stale[0] > match[0] === backwards))
    return { stale: backwards ? [Math.max(stale[0], stale[1] - BLOCK), stale[1]] : stale };
  if (match || step.wrapped) return { match };
  return advance(Object.assign(step, { offset: backwards ? length : 0, past: false, wrapped: true }), list, length);
}
