import { FLAG, STACKS } from "../../history/history.js";
import type { EventName } from "../events.js";
import type { Peer, SharedText } from "../peer.js";
import type { Note } from "../shared.js";
import { perform } from "./text.js";

/** Ends a command that raised `depth`. After the outermost, listeners hear of all that it did. */
export function leave(shared: SharedText): void {
  if (--shared.depth) return;
  if (shared.deletedTags.size) forgetBindings(shared);
  const changed = shared.history.settle();
  if (changed || shared.notes.length) postEvents(shared, changed);
  shared.queue.drain();
}

function forgetBindings({ deletedTags, tags, tagBindings }: SharedText): void {
  for (const name of deletedTags) if (!tags.shared.get(name)?.definition.bound) tagBindings.forget(name);
  deletedTags.clear();
}

function postEvents(shared: SharedText, changed: number): void {
  const { history, notes } = shared;
  shared.notes = [];
  for (const peer of shared.peers) {
    const own: Partial<Record<EventName, Note<Peer>[]>> = {};
    for (const note of notes) if (note.peer === peer) (own[note.event] ??= []).push(note);
    const values = (list: Note<Peer>[]): unknown[] => list.map((note) => note.value);
    const { change, tag, mark, selection, configure } = own;
    if (change) peer.post("change", { changes: values(change).filter(Boolean), origin: change[0].origin ?? "api" });
    if (tag) peer.post("tag", { names: [...new Set(values(tag))] });
    if (mark) peer.post("mark", { names: [...new Set(values(mark))] });
    if (selection) peer.post("selection");
    if (configure) peer.post("configure");
    if (changed & FLAG) peer.post("modified", history.modified);
    if (changed & STACKS) peer.post("undoStack");
  }
}

/** Runs a command, whose changes get an origin unless an outer one has given them theirs. */
export function transact<T>(shared: SharedText, command: () => T, origin?: string): T {
  const outer = shared.origin;
  shared.origin ??= origin;
  shared.depth++;
  try {
    return command();
  } finally {
    shared.origin = outer;
    leave(shared);
  }
}

/** Runs edits that cannot fail as one undo step. Within a batch, they are part of its step. */
export function inOneStep<T>(peer: Peer, edits: () => T, origin?: string): T {
  const { shared } = peer;
  const { history, ranges, store } = shared;
  const step = (): T => {
    if (history.group) return edits();
    const before = origin === "user" && history.enabled ? peer.cursor : undefined;
    const selection = before === undefined ? [] : ranges.within(peer.sel, 0, store.length);
    const cursor = before === undefined ? undefined : { mark: peer.insertMark, selection, before, after: before };
    history.group = { origin: shared.origin ?? "api", cursor };
    try {
      const result = edits();
      const place = history.cursorOfGroup();
      if (place?.mark === peer.insertMark) place.after = peer.cursor;
      return result;
    } finally {
      history.group = undefined;
      history.joins = false;
    }
  };
  return transact(shared, step, origin);
}

/** Runs edits as one undo step, and takes back all that they did if they throw. */
export function batch<T>(peer: Peer, edits: () => T, origin?: string): T {
  const { shared } = peer;
  const attempt = (): T => {
    const outer = shared.journal;
    const journal = (shared.journal = outer ?? []);
    const journalSize = journal.length;
    const notesSize = shared.notes.length;
    const restoreHistory = shared.history.checkpoint();
    try {
      return edits();
    } catch (error) {
      shared.journal = undefined;
      for (const entry of journal.splice(journalSize).reverse()) {
        if (typeof entry === "function") entry();
        else perform(shared, entry);
      }
      restoreHistory();
      shared.notes.length = notesSize;
      throw error;
    } finally {
      shared.journal = outer;
    }
  };
  return inOneStep(peer, attempt, origin);
}
