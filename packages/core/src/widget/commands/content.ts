import { refuse } from "../../api/errors.js";
import type { TextWidget } from "../../api/widget.js";
import { readDocument, restoreDocument, type TextDocument, writeDocument } from "../../documents/document.js";
import { diff } from "../../store/diff.js";
import { checkLength, withLineFeeds } from "../../store/strings.js";
import { lowerBound, RIGHT } from "../../trees/point-keys.js";
import { placeMark } from "../changes/marks.js";
import { configure } from "../changes/options.js";
import { clearTag, deleteTag } from "../changes/tags.js";
import { splice } from "../changes/text.js";
import { inOneStep } from "../changes/transaction.js";
import type { Peer } from "../peer.js";
import { checkString } from "./arguments.js";
import { replaceEach } from "./editing.js";

export function checkValue(value: unknown): string {
  checkLength(checkString(value, "text").length);
  return withLineFeeds(value as string);
}

function setValue(peer: Peer, value: string): void {
  const { start, end, value: old } = peer;
  if (value === old || start === end) return;
  // How many characters of the value come before each embedded item.
  const items = peer.embedOffsets(start, end).map((offset, i) => offset - start - i);
  const hunks = diff(old, value);
  const bounds = hunks.flatMap(([from, to]) => {
    // An item at the edge of a difference stays, unless none of the text does.
    if (to && to - from === old.length) return [start, end - 1];
    const first = start + from + lowerBound(items, from + 1);
    return [first, Math.max(first, start + to + lowerBound(items, to))];
  });
  inOneStep(peer, () => replaceEach(peer, bounds, (n) => hunks[n][2]));
  peer.knownValue = value;
}

/** Takes away all tags' ranges and all marks. A tag with options or bindings belongs to the program, and stays defined. */
function clearAnnotations({ shared }: Peer): void {
  for (const peer of shared.peers) {
    if (peer.limits.start !== null || peer.limits.end !== null) configure(peer, {}, { start: null, end: null });
    for (const tag of peer.ownTags.values()) clearTag(shared, tag);
  }
  for (const tag of shared.tags.shared.values()) {
    const isDefined = tag.definition.bound ?? Object.keys(tag.options).length;
    (isDefined ? clearTag : deleteTag)(shared, tag);
  }
  for (const mark of shared.marks.shared.values()) placeMark(shared, mark, undefined);
}

/** Starts afresh with text that has been checked, and the document that it is from. */
export function load(peer: Peer, text: string, document?: TextDocument): void {
  const { shared } = peer;
  shared.loading = true;
  try {
    clearAnnotations(peer);
    if (text || shared.store.length > 1) splice(shared, 0, shared.store.length - 1, text);
    if (document) restoreDocument(peer.widget, document);
    for (const other of shared.peers) {
      for (const mark of other.ownMarks.values()) placeMark(shared, mark, 0, RIGHT);
      other.knownValue = text;
      other.plain.handOver();
    }
    shared.history.reset();
    shared.history.modified = false;
  } finally {
    shared.loading = false;
  }
  for (const other of shared.peers) other.tell((observer) => observer.loaded?.());
}

export function contentCommands(peer: Peer): Pick<TextWidget, "setValue" | "load" | "toJSON"> {
  return {
    // A controlled component hands the value back on each keystroke, and even checking it would read it all.
    setValue: (value) => (value === peer.value ? undefined : setValue(peer, checkValue(value))),
    load(content) {
      if (typeof content === "string") return load(peer, checkValue(content));
      if (typeof content !== "object" || !content) refuse("text", content, "a string, or what toJSON gave");
      const document = readDocument(content);
      checkLength(document.text.length + document.images.length);
      load(peer, document.text, document);
    },
    toJSON: () => writeDocument(peer.widget),
  };
}
