import type { Change } from "../../api/events.js";
import { unite } from "../../trees/bounds.js";
import { offsetOf } from "../../trees/point-keys.js";
import { clamp } from "../../values/numbers.js";
import type { Peer, SharedText } from "../peer.js";
import type { Action, Cargo, MovedLimits, Splice } from "../shared.js";
import { keepMarksInside, placeMark } from "./marks.js";
import { paint, repaint } from "./tags.js";

/**
 * The one edit path: whatever changes the text comes through here. It replaces `from..to`, which stops before the
 * store's final newline, and returns the opposite. That is whole only while a batch or the history may need it.
 */
export function splice(
  shared: SharedText,
  from: number,
  to: number,
  text: string,
  cargo?: Cargo,
  old: string = shared.journal || (shared.history.enabled && !shared.loading) ? shared.store.slice(from, to) : "",
): Splice {
  const { store, peers } = shared;
  const { length } = text;
  store.replace(from, to, text);
  const tags = shared.ranges.splice(from, to, length);
  const marks = shared.marks.splice(from, to, length);
  const embeds = shared.embeds.splice(from, to, length, cargo?.embeds);
  let limits: MovedLimits | undefined;
  shared.version++;

  for (let i = 0; i < peers.length; i++) {
    const peer = peers[i];
    const { start, end } = peer.limits;
    if ((start !== null || end !== null) && moveLimits(peer, from, to, length, cargo))
      (limits ??= []).push([peer.limits, { start, end }]);
    peer.knownValue = undefined;
    peer.visible.update(from, to, length);
    peer.plain.edited(from, to, length);
    const { change, selection } = peer.listeners.lists;
    if (change) peer.note("change", clip(peer, start ?? 0, end ?? store.length - length + to - from, from, to, text));
    if (selection && (tags?.has(peer.sel) || shared.ranges.covers(peer.sel, from))) peer.note("selection");
  }
  for (let i = 0; i < peers.length; i++) if (peers[i].observers.length) tellEdit(peers[i], from, to, length);

  const lost = (tags ?? marks ?? embeds ?? limits) && { tags, marks, embeds, limits };
  const opposite = { from, old: text, text: old, cargo: lost };
  shared.journal?.push(opposite);
  if (cargo) unload(shared, cargo, from, from + length);
  if (limits ?? cargo?.limits) peers.forEach(keepMarksInside);
  return opposite;
}

/** It stands apart because a closure within `splice` would cost every edit an allocation. */
function tellEdit(peer: Peer, from: number, to: number, length: number): void {
  peer.tell((observer) => observer.edited?.(from, to, length));
}

/** Does what the history or the journal holds, and returns the opposite. */
export function perform(shared: SharedText, action: Action): Action {
  if ("tag" in action) return paint(shared, action.tag, action.bounds, action.on);
  const { from, old, text, cargo } = action;
  return splice(shared, from, from + old.length, text, cargo, old);
}

/** A limit whose line the edit joined to an earlier one goes to that line. Returns whether any did. */
function moveLimits({ limits, store }: Peer, from: number, to: number, length: number, cargo?: Cargo): boolean {
  let joined = false;
  for (const side of ["start", "end"] as const) {
    const limit = limits[side];
    if (limit === null || limit <= from) continue;
    joined ||= limit <= to;
    limits[side] = limit <= to ? store.lineStart(store.lineAt(from)) : limit + length - to + from;
  }
  for (const [current, former] of cargo?.limits ?? []) if (current === limits) Object.assign(limits, former);
  return joined;
}

/** An edit as a change to what lies between a peer's `1.0` and its final newline, if it changed any of that. */
function clip(
  peer: Peer,
  oldStart: number,
  oldEnd: number,
  from: number,
  to: number,
  text: string,
): Change | undefined {
  const { start, end, store } = peer;
  const oldSize = Math.max(0, oldEnd - 1 - oldStart);
  const size = Math.max(0, end - 1 - start);
  const head = start === oldStart ? clamp(from - start, 0, Math.min(size, oldSize)) : 0;
  const endFollows = end - oldEnd === text.length - to + from;
  const tail = endFollows ? clamp(oldEnd - 1 - to, 0, Math.min(size, oldSize) - head) : 0;
  const isText = start + head === from && size - tail - head === text.length;
  const insert = isText ? text : store.slice(start + head, start + size - tail);
  return insert || head < oldSize - tail ? { from: head, to: oldSize - tail, insert } : undefined;
}

/** Puts back the tags and marks of text that has come back. Marks that were set elsewhere meanwhile stay there. */
function unload(shared: SharedText, { tags, marks }: Cargo, from: number, to: number): void {
  for (const [tag, bounds] of tags ?? []) repaint(shared, tag, from, to, unite(bounds));
  for (const [mark, offset] of marks ?? []) {
    const at = mark.id < 0 ? -1 : offsetOf(shared.marks.pointOf(mark));
    if (at >= from && at <= to && at !== offset) placeMark(shared, mark, offset);
  }
}
