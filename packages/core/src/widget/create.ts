import { refuse } from "../api/errors.js";
import { registerInternals } from "../api/internals.js";
import type { TextOptions } from "../api/options.js";
import type { TextWidget } from "../api/widget.js";
import { createBindings } from "../bindings/bindings.js";
import { checkTextOptions } from "../options/check.js";
import { replaceAll, search, searchAll } from "../search/commands.js";
import { configure, limitsFor, sharedOptions } from "./changes/options.js";
import { inOneStep, transact } from "./changes/transaction.js";
import { checkValue, contentCommands, load } from "./commands/content.js";
import { editCommands } from "./commands/edit.js";
import { editingCommands, replaceEach } from "./commands/editing.js";
import { embedCommands } from "./commands/embeds.js";
import { markCommands } from "./commands/mark.js";
import { optionCommands } from "./commands/options.js";
import { readingCommands } from "./commands/reading.js";
import { setTagRanges, tagCommands } from "./commands/tag.js";
import { scanCommands, viewCommands } from "./commands/view.js";
import { guard } from "./guard.js";
import { type BulkEdits, Peer, type SharedText } from "./peer.js";
import { Shared } from "./shared.js";

function bulkEdits(peer: Peer): BulkEdits {
  return {
    replaceMany(bounds, textFor) {
      if (peer.options.state !== "disabled") inOneStep(peer, () => replaceEach(peer, bounds, textFor));
    },
    setTagRanges: (name, from, to, bounds) => setTagRanges(peer, name, from, to, bounds),
  };
}

function destroy(peer: Peer, bindings: { destroy(): void }): void {
  if (peer.destroyed) return;
  const { shared, listeners } = peer;
  peer.destroyed = true;
  shared.version++;
  listeners.address("destroy")();
  bindings.destroy();
  listeners.clear();
  peer.knownValue = peer.value;
  peer.closed = true;
  peer.observers = [];
  shared.peers = shared.peers.filter((other) => other !== peer);
  const release = (): void => {
    for (const mark of peer.ownMarks.values()) shared.marks.place(mark, undefined, 0);
    for (const tag of peer.ownTags.values()) {
      shared.ranges.paint(tag, [0, shared.store.length], false);
      shared.tags.remove(tag);
    }
  };
  // A batch that is running may yet have to take back what it did to this peer's tags and marks.
  transact(shared, () => shared.queue.push(release));
}

function createWidget(shared: SharedText, options: TextOptions, parent?: Peer): Peer {
  const limits = limitsFor(shared, { start: null, end: null, ...parent?.limits }, options);
  const peer = new Peer(shared);
  const parts: Omit<TextWidget, "value" | "lineCount"> = {
    ...guard(peer, true, { ...editingCommands(peer), ...contentCommands(peer), ...optionCommands(peer) }),
    ...guard(peer, false, { ...readingCommands(peer), ...viewCommands(peer) }),
    ...guard<Pick<TextWidget, "search" | "searchAll" | "replaceAll" | "on" | "bind" | "eventGenerate">>(peer, false, {
      search: (...parameters) => search(text, ...parameters),
      searchAll: (...parameters) => searchAll(text, ...parameters),
      replaceAll: (...parameters) => replaceAll(text, ...parameters),
      on: (event, listener) => peer.listeners.add(event, listener),
      bind: (sequence, handler) => bindings.bind(sequence, handler),
      eventGenerate: (sequence) => bindings.generate(sequence),
    }),
    tag: guard(peer, true, tagCommands(peer)),
    mark: guard(peer, true, markCommands(peer)),
    edit: guard(peer, true, editCommands(peer)),
    image: guard(peer, true, embedCommands(peer, "image")),
    window: guard(peer, true, embedCommands(peer, "window")),
    scan: guard(peer, false, scanCommands(peer)),
    peer: guard<TextWidget["peer"]>(peer, true, {
      create: (given = {}) => createWidget(shared, checkTextOptions(given), peer).widget,
      list: () => shared.peers.filter((other) => other !== peer && other.listed).map((other) => other.widget),
    }),
    destroy: () => destroy(peer, bindings),
  };
  const text: TextWidget = {
    get value() {
      return peer.value;
    },
    set value(value) {
      refuse("assignment", value, "a call of setValue. With react-hook-form, use Controller", "assignment to value of");
    },
    get lineCount() {
      return Math.max(1, peer.store.lineAt(peer.end) - peer.store.lineAt(peer.start));
    },
    ...parts,
  };
  peer.widget = text;
  registerInternals(text, Object.assign(peer, bulkEdits(peer)));
  const bindings = createBindings(text, shared.tagBindings);
  shared.journal?.push(parts.destroy);
  peer.options = sharedOptions(parent?.options ?? {});
  configure(peer, options, limits);
  return peer;
}

/**
 * Makes a text widget. The first value is no edit: it cannot be undone, the text is unmodified, and the cursor is
 * at `1.0`. CRLF and CR become LF.
 */
export function createText(value: string = "", options: TextOptions = {}): TextWidget {
  const text = checkValue(value);
  const checked = checkTextOptions(options);
  const peer = createWidget(new Shared(), {});
  load(peer, text);
  peer.widget.configure(checked);
  return peer.widget;
}
