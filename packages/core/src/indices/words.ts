import { EMBED_CHAR } from "../store/strings.js";
import type { IndexScope } from "./scope.js";
import { stepPositions } from "./steps.js";

const WORD_CHAR = /[\p{L}\p{M}\p{Nd}\p{Pc}]/u;

/** Whether a word goes on through a position. As in Tk, an embedded item does not end one. */
function continuesWord(scope: IndexScope, offset: number): boolean {
  const { store } = scope;
  const char = store.slice(offset, store.snap(offset + 1, 1));
  return WORD_CHAR.test(char) || (char === EMBED_CHAR && scope.embedOffsets(offset, offset + 1).length > 0);
}

/** The first position of the word at `from`, or with `last` the one after it. Any other character is a word alone. */
export function wordEdge(scope: IndexScope, from: number, last: boolean, display: boolean): number {
  const step = (offset: number, count: number): number => stepPositions(scope, offset, count, display);
  let edge = step(from, 0);
  if (edge === scope.end) return edge;
  if (!continuesWord(scope, edge)) return last ? step(edge, 1) : edge;
  for (;;) {
    const next = step(edge, last ? 1 : -1);
    // A step back that finds nothing shown stops at `1.0`, from where a step of 0 moves on.
    if (next === edge || next === scope.end || step(next, 0) !== next || !continuesWord(scope, next)) {
      return last ? stepPositions(scope, edge, 1) : edge;
    }
    edge = next;
  }
}
