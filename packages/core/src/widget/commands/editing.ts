import { refuse } from "../../api/errors.js";
import type { Index, Range, Run } from "../../api/places.js";
import type { TextWidget } from "../../api/widget.js";
import type { EditKind } from "../../history/history.js";
import type { Tag } from "../../tags/tag-table.js";
import { checkLength } from "../../store/strings.js";
import { extend, select, toRanges, unite } from "../../trees/bounds.js";
import { placeMark } from "../changes/marks.js";
import { defineTag, paint } from "../changes/tags.js";
import { splice } from "../changes/text.js";
import { batch } from "../changes/transaction.js";
import type { Peer } from "../peer.js";
import { checkFunction, resolveRanges, soleOption, toRuns } from "./arguments.js";

/** Text that names no tags, or runs. */
type Content = string | readonly Run[];

/** Whether `insert`, `delete` and `replace` have any effect. A peer that has lost all its lines cannot get any. */
function isEditable(peer: Peer): boolean {
  return peer.options.state !== "disabled" && peer.start < peer.end;
}

/** Gives the new text of runs, from `from` on, exactly their tags. Each tag is painted once, however many runs have it. */
function tagExactly(peer: Peer, runs: readonly Run[], from: number): void {
  const { shared } = peer;
  const wanted = new Map<Tag, number[]>();
  let to = from;
  for (const { text, tags = [] } of runs) {
    const end = to + text.length;
    for (const name of tags) {
      const tag = defineTag(peer, name);
      const bounds = wanted.get(tag) ?? [];
      extend(bounds, to, end);
      wanted.set(tag, bounds);
    }
    to = end;
  }
  if (from === to) return;
  for (const tag of shared.ranges.at(from)) {
    paint(shared, tag, select([from, to], wanted.get(tag) ?? [], false), false);
  }
  for (const [tag, bounds] of wanted) paint(shared, tag, bounds, true);
}

function lengthOf(content: Content): number {
  return typeof content === "string" ? content.length : content.reduce((sum, run) => sum + run.text.length, 0);
}

function putText({ shared }: Peer, from: number, to: number, text: string, kind: EditKind): void {
  if (text || from < to) shared.history.record(splice(shared, from, to, text), kind);
}

function putRuns(peer: Peer, from: number, to: number, runs: readonly Run[], kind: EditKind): void {
  // A run that names no tags takes those on both sides of it, so it must meet them as the earlier runs left them.
  for (const group of runs.every((run) => run.tags) ? [runs] : runs.map((run) => [run])) {
    const text = group.map((run) => run.text).join("");
    putText(peer, from, to, text, kind);
    if (group[0]?.tags) tagExactly(peer, group, from);
    to = from += text.length;
  }
}

/**
 * Tk's rules for a range that takes in the final newline: it stays, but loses its tags, and when whole lines go, so does
 * the newline before them. Returns where the range then starts.
 */
function spareFinalNewline(peer: Peer, from: number, content: Content, kind: EditKind): number {
  const { shared, store, start, end } = peer;
  if (from > start && store.charCodeAt(from - 1) === 10) from--;
  for (const tag of shared.ranges.at(end - 1)) {
    const opposite = paint(shared, tag, [end - 1, end], false);
    if (from < end - 1 || lengthOf(content) || tag.options.undo) shared.history.record(opposite, kind);
  }
  return from;
}

/** Replaces a range of a peer, and returns where the new text starts. */
function edit(peer: Peer, from: number, to: number, content: Content, kind: EditKind): number {
  if (to >= peer.end) {
    to = peer.end - 1;
    from = from > to ? to : spareFinalNewline(peer, from, content, kind);
  }
  if (typeof content === "string") putText(peer, from, to, content, kind);
  else putRuns(peer, from, to, content, kind);
  return from;
}

/** Checks content, also for whether the text can hold it in the place of `removed` positions. */
function checkContent(peer: Peer, content: unknown, tags: unknown, removed: number): Content {
  const checked = typeof content === "string" && tags === undefined ? content : toRuns(content, tags);
  checkLength(peer.store.length - 1 - removed + lengthOf(checked));
  return checked;
}

/** A cursor inside a replaced range keeps its distance from the start, as far as the new text reaches. */
function keepCursor(peer: Peer, start: number, distance: number, length: number): void {
  placeMark(peer.shared, peer.insertMark, peer.store.snap(start + Math.min(distance, length)));
}

/**
 * Replaces ranges, given as from, to, from, to… in rising order, as part of a step that the caller has begun.
 * `textFor` only looks a text up: it is asked twice for each.
 */
export function replaceEach(peer: Peer, bounds: ArrayLike<number>, textFor: (range: number) => string): void {
  const { cursor } = peer;
  const count = bounds.length / 2;
  let length = peer.store.length - 1;
  for (let i = 0; i < count; i++) length += textFor(i).length - bounds[2 * i + 1] + bounds[2 * i];
  checkLength(length);
  // From the last to the first, so that each change has the offsets that it was given.
  for (let i = peer.start < peer.end ? count : 0; i--;) {
    const from = bounds[2 * i];
    const to = bounds[2 * i + 1];
    const text = textFor(i);
    const start = edit(peer, from, to, text, "replace");
    if (from < cursor && cursor < to) keepCursor(peer, start, cursor - from, text.length);
  }
}

export function editingCommands(peer: Peer): Pick<TextWidget, "insert" | "delete" | "replace" | "batch"> {
  return {
    insert(index, content, tags) {
      const at = peer.resolve(index);
      const checked = checkContent(peer, content, tags, 0);
      if (isEditable(peer)) edit(peer, at, at, checked, "insert");
    },
    delete(first: Index | readonly Range<Index>[], last?: Index) {
      for (const [from, to] of toRanges(unite(resolveRanges(peer, first, last))).reverse()) {
        if (isEditable(peer)) edit(peer, from, to, "", "delete");
      }
    },
    replace(first, last, content, tags) {
      const from = peer.resolve(first);
      const to = peer.resolve(last);
      if (to < from) refuse("range", [first, last], "an end that is not before the start");
      const checked = checkContent(peer, content, tags, to - from);
      if (!isEditable(peer)) return;
      const cursor = to - from > 1 ? peer.cursor : from;
      const start = edit(peer, from, to, checked, "replace");
      if (from < cursor && cursor < to) keepCursor(peer, start, cursor - from, lengthOf(checked));
    },
    batch(edits, options) {
      checkFunction(edits);
      return batch(peer, edits, soleOption<string>(options, "origin", "string"));
    },
  };
}
