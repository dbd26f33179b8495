import type { Internals } from "../../api/internals.js";
import { firstVisible } from "./extents.js";

/** The number that a peer gives the line of the first visible character at or after an offset. */
export function lineNumberOf(core: Internals, offset: number): number {
  return core.store.lineAt(firstVisible(core, offset)) - core.store.lineAt(core.start) + 1;
}
