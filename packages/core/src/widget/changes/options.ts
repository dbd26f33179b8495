import { refuse } from "../../api/errors.js";
import type { TagOptions, TextOptions } from "../../api/options.js";
import { select } from "../../trees/bounds.js";
import type { Peer, SharedText } from "../peer.js";
import type { Limits } from "../shared.js";
import { keepMarksInside } from "./marks.js";
import { defineTag, paint, setTagOptions } from "./tags.js";

/** Pairs of names under which two sets of options hold the same value. */
type Ties = readonly (readonly [from: string, to: string])[];

const SHARED: Ties = ["undo", "maxUndo", "autoSeparators"].map((name) => [name, name]);
const TO_SEL: Ties = [
  ["selectBackground", "background"],
  ["selectForeground", "foreground"],
  ["selectBorderWidth", "borderWidth"],
];

/** Applies changes, in which null unsets an option. If they change nothing, it returns the same object. */
export function merge<T extends object>(options: Readonly<T>, changes: object): Readonly<T> {
  const old = options as Record<string, unknown>;
  if (Object.entries(changes).every(([name, value]) => (old[name] ?? null) === value)) return options;
  return Object.fromEntries(Object.entries({ ...options, ...changes }).filter(([, value]) => value !== null)) as T;
}

function tied(changes: object, ties: Ties): object {
  const given = changes as Record<string, unknown>;
  return Object.fromEntries(ties.filter(([from]) => from in given).map(([from, to]) => [to, given[from]]));
}

export function sharedOptions(options: TextOptions): TextOptions {
  return tied(options, SHARED);
}

function setOptions(peer: Peer, options: Readonly<TextOptions>, limits: Limits = peer.limits): void {
  const { shared, store, start, end, options: before, limits: oldLimits } = peer;
  if (options === before && limits === oldLimits) return;
  peer.options = options;
  peer.limits = limits;
  peer.findEnds();
  shared.history.enabled = options.undo ?? true;
  shared.history.autoSeparators = options.autoSeparators ?? true;
  shared.history.setLimit(options.maxUndo ?? 0);
  shared.version++;
  shared.journal?.push(() => peer.destroyed || setOptions(peer, before, oldLimits));
  if (peer.start !== start || peer.end !== end) {
    peer.knownValue = undefined;
    if (peer.hasListeners("change")) {
      peer.note("change", { from: 0, to: Math.max(0, end - 1 - start), insert: store.slice(peer.start, peer.end - 1) });
    }
  }
  peer.note("configure");
  peer.tell((observer) => observer.configured?.(before));
}

/** The limits that options ask for. As in Tk, a line that the text does not have is no limit. */
export function limitsFor({ store }: SharedText, old: Limits, { startLine, endLine }: TextOptions): Limits {
  const offsetFor = (line: number | null | undefined, unchanged: number | null): number | null => {
    if (line === undefined) return unchanged;
    return line === null || line < 1 || line > store.breaks + 1 ? null : store.lineStart(line - 1);
  };
  const start = offsetFor(startLine, old.start);
  const end = offsetFor(endLine, old.end);
  if (start !== null && end !== null && start > end) {
    refuse("option", store.lineAt(start) + 1, `at most the endLine, ${store.lineAt(end) + 1}`, "startLine");
  }
  return startLine === undefined && endLine === undefined ? old : { start, end };
}

/** Sets options that have been checked, with the limits that `limitsFor` made of them. */
export function configure(peer: Peer, changes: TextOptions, limits: Limits): void {
  const { shared, sel } = peer;
  const moves = limits !== peer.limits;
  setOptions(peer, merge(peer.options, { ...changes, startLine: null, endLine: null }), limits);
  for (const other of shared.peers) setOptions(other, merge(other.options, sharedOptions(changes)));
  const selOptions = merge(sel.options, tied(changes, TO_SEL));
  if (selOptions !== sel.options) setTagOptions(peer, "sel", selOptions);
  if (!moves) return;
  const { start, end } = peer;
  paint(shared, sel, select([0, shared.store.length], start < end ? [start, end] : [], false), false);
  keepMarksInside(peer);
}

/** Sets tag options that have been checked. */
export function configureTag(peer: Peer, name: string, changes: TagOptions): void {
  const { options: before } = defineTag(peer, name);
  const options = merge(before, changes);
  if (options === before) return;
  setTagOptions(peer, name, options);
  const fromSel: Ties = TO_SEL.map(([widget, tag]) => [tag, widget]);
  if (name === "sel") setOptions(peer, merge(peer.options, tied(changes, fromSel)));
}
