import type { Change } from "../../api/events.js";
import type { LostTags } from "../../tags/tag-ranges.js";
import { unite } from "../../trees/bounds.js";
import { GONE } from "../../trees/id-table.js";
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
  old?: string,
): Splice {
  const { store, peers, journal } = shared;
  const { length } = text;
  old ??= journal || (shared.history.enabled && !shared.loading) ? store.slice(from, to) : "";
  store.replace(from, to, text);
  const tags = shared.ranges.splice(from, to, length);
  const marks = shared.marks.splice(from, to, length);
  const embeds = shared.embeds.splice(from, to, length, cargo?.embeds);
  let limits: MovedLimits | undefined;
  shared.version++;

  for (let i = 0; i < peers.length; i++) {
    const peer = peers[i];
    const { start, end } = peer;
    if (peer.limits.start !== null || peer.limits.end !== null)
      limits = moveLimits(peer, from, to, length, cargo, limits);
    peer.edited(from, to, length);
    const { change, selection } = peer.listeners.lists;
    if (change) noteChange(peer, start, end, from, to, text);
    if (selection) noteSelection(peer, from, tags);
  }
  for (let i = 0; i < peers.length; i++) if (peers[i].observers.length) tellEdit(peers[i], from, to, length);

  const lost = (tags ?? marks ?? embeds ?? limits) && { tags, marks, embeds, limits };
  const opposite = { from, old: text, text: old, cargo: lost };
  journal?.push(opposite);
  if (cargo) unload(shared, cargo, from, from + length);
  if (limits ?? cargo?.limits) peers.forEach(keepMarksInside);
  return opposite;
}

function noteSelection(peer: Peer, from: number, lost: LostTags | undefined): void {
  if (lost?.has(peer.sel) || peer.shared.ranges.covers(peer.sel, from)) peer.note("selection");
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

/** A limit whose line the edit joined to an earlier one goes to that line, and is then added to `moved`. */
function moveLimits(
  peer: Peer,
  from: number,
  to: number,
  length: number,
  cargo?: Cargo,
  moved?: MovedLimits,
): MovedLimits | undefined {
  const { limits, store } = peer;
  const before = { ...limits };
  let joined = false;
  for (const side of ["start", "end"] as const) {
    const limit = limits[side];
    if (limit === null || limit <= from) continue;
    joined ||= limit <= to;
    limits[side] = limit <= to ? store.lineStart(store.lineAt(from)) : limit + length - to + from;
  }
  for (const [current, former] of cargo?.limits ?? []) if (current === limits) Object.assign(limits, former);
  return joined ? [...(moved ?? []), [limits, before]] : moved;
}

/** Notes an edit as a change to what lies between a peer's `1.0` and its final newline, if it changed any of that. */
function noteChange(peer: Peer, oldStart: number, oldEnd: number, from: number, to: number, text: string): void {
  const { start, end, store } = peer;
  const oldSize = Math.max(0, oldEnd - 1 - oldStart);
  const size = Math.max(0, end - 1 - start);
  const head = start === oldStart ? clamp(from - start, 0, Math.min(size, oldSize)) : 0;
  const endFollows = end - oldEnd === text.length - to + from;
  const tail = endFollows ? clamp(oldEnd - 1 - to, 0, Math.min(size, oldSize) - head) : 0;
  const isText = start + head === from && size - tail - head === text.length;
  const insert = isText ? text : store.slice(start + head, start + size - tail);
  const change: Change = { from: head, to: oldSize - tail, insert };
  peer.note("change", (insert || head < change.to) && change);
}

/** Puts back the tags and marks of text that has come back. Marks that were set elsewhere meanwhile stay there. */
function unload(shared: SharedText, { tags, marks }: Cargo, from: number, to: number): void {
  for (const [tag, bounds] of tags ?? []) repaint(shared, tag, from, to, unite(bounds));
  for (const [mark, offset] of marks ?? []) {
    const at = mark.id === GONE ? -1 : offsetOf(shared.marks.pointOf(mark));
    if (at >= from && at <= to && at !== offset) placeMark(shared, mark, offset);
  }
}
