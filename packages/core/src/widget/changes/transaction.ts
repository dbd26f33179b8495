import { TextError } from "../../api/errors.js";
import { EVENT_NAMES } from "../events.js";
import type { Peer, SharedText } from "../peer.js";
import type { Note } from "../shared.js";
import { perform } from "./text.js";

export function assertOpen(peer: Peer): void {
  if (peer.closed)
    throw new TextError("this widget has been destroyed: expected one that is in use", { code: "destroyed" });
}

/** Ends a command that raised `depth`. After the outermost, listeners hear of all that it did. */
export function leave(shared: SharedText): void {
  if (--shared.depth) return;
  const { history, notes, deletedTags, peers } = shared;
  history.trim();
  if (deletedTags.size) {
    for (const name of deletedTags)
      if (!shared.tags.shared.get(name)?.definition.bound) shared.tagBindings.forget(name);
    deletedTags.clear();
  }
  const { modified, canUndo, canRedo } = history;
  const flagChanged = modified !== shared.wasModified;
  const stacksChanged = canUndo !== shared.couldUndo || canRedo !== shared.couldRedo;
  if (notes.length || flagChanged || stacksChanged) {
    shared.notes = [];
    shared.wasModified = modified;
    shared.couldUndo = canUndo;
    shared.couldRedo = canRedo;
    for (const peer of peers) {
      postNotes(peer, notes);
      if (flagChanged) post(peer, "modified", modified);
      if (stacksChanged) post(peer, "undoStack");
    }
  }
  shared.queue.drain();
}

function post({ shared, listeners }: Peer, event: Note<Peer>["event"], detail?: unknown): void {
  if (listeners.has(event)) shared.queue.push(listeners.address(event, detail));
}

function postNotes(peer: Peer, notes: readonly Note<Peer>[]): void {
  for (const event of EVENT_NAMES) {
    const own = peer.listeners.has(event) ? notes.filter((note) => note.peer === peer && note.event === event) : [];
    if (!own.length) continue;
    const values = own.map((note) => note.value);
    if (event === "change") post(peer, event, { changes: values.filter(Boolean), origin: own[0].origin ?? "api" });
    else post(peer, event, event === "tag" || event === "mark" ? { names: [...new Set(values)] } : undefined);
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
