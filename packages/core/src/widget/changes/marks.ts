import type { Mark } from "../../marks/marks.js";
import { GONE } from "../../trees/id-table.js";
import { offsetOf, RIGHT } from "../../trees/point-keys.js";
import { clamp } from "../../values/numbers.js";
import type { Peer, SharedText } from "../peer.js";

/** Every change to a mark: it is set, or with no offset unset. It keeps its gravity unless given one. */
export function placeMark(shared: SharedText, mark: Mark, offset: number | undefined, gravity?: number): void {
  const { marks } = shared;
  const old = mark.id === GONE ? undefined : marks.pointOf(mark);
  const oldGravity = (old ?? RIGHT) & RIGHT;
  marks.place(mark, offset, gravity ?? oldGravity);
  shared.version++;
  shared.journal?.push(() => placeMark(shared, mark, old && offsetOf(old), oldGravity));
  for (const peer of shared.peers) {
    if (mark.scope === marks.shared || mark.scope === peer.ownMarks) peer.note("mark", mark.name);
    if (mark === peer.insertMark) peer.tell((observer) => observer.cursorSet?.());
  }
}

/** Brings a peer's `insert` and `current` back into its lines, after those have changed. */
export function keepMarksInside({ shared, ownMarks, insertMark, start, end }: Peer): void {
  for (const mark of ownMarks.values()) {
    const offset = offsetOf(shared.marks.pointOf(mark));
    const inside = clamp(offset, start, mark === insertMark ? end - 1 : end);
    if (inside !== offset) placeMark(shared, mark, inside);
  }
}
