import { refuse } from "../../api/errors.js";
import type { Index } from "../../api/places.js";
import type { Embeds } from "../../api/widget.js";
import { type AnyOptions, type EmbedItem, type EmbedKind, faceOf } from "../../embeds/embeds.js";
import { checkImageOptions, checkOptionName, checkWindowOptions } from "../../options/check.js";
import { checkLength, EMBED_CHAR } from "../../store/strings.js";
import { GONE } from "../../trees/id-table.js";
import { merge } from "../changes/options.js";
import { splice } from "../changes/text.js";
import type { Peer } from "../peer.js";

const DEFAULTS: AnyOptions = { align: "center", padX: 0, padY: 0, stretch: false };

/** Gives an item the options that this peer is to see. The other peers see all of them but `window`. */
function setOptions(peer: Peer, item: EmbedItem, options: AnyOptions): void {
  const { shared } = peer;
  const before = faceOf(item, peer).options;
  item.options = merge(options, { window: null });
  shared.version++;
  shared.journal?.push(() => setOptions(peer, item, before));
  for (const other of shared.peers) {
    const face = faceOf(item, other);
    face.options = other === peer ? options : merge(item.options, { window: face.options.window ?? null });
    if (item.id !== GONE) other.tell((observer) => observer.embedConfigured?.(shared.embeds.offsetOf(item)));
  }
}

export function embedCommands<Options>(peer: Peer, kind: EmbedKind): Embeds<Options> {
  const { shared } = peer;
  const { embeds } = shared;
  const check = (options: unknown, partial: boolean): object =>
    kind === "image" ? checkImageOptions(options, partial) : checkWindowOptions(options);

  function itemAt(index: Index): EmbedItem {
    const offset = peer.resolve(index);
    const item = offset < peer.end ? embeds.at(offset) : undefined;
    return item?.kind === kind ? item : refuse("index", index, `the place of an embedded ${kind}`);
  }

  return {
    create(index, given) {
      const at = Math.min(peer.resolve(index), peer.end - 1);
      const options = merge<AnyOptions>({}, check(given, false));
      if (at < peer.start) refuse("index", index, "a place in a peer that has a line");
      checkLength(peer.store.length);
      const name = embeds.uniqueName((options.name || (options.image ?? kind)) as string);
      const item: EmbedItem = { id: GONE, kind, name, options, faces: new WeakMap() };
      setOptions(peer, item, options);
      shared.history.record(splice(shared, at, at, EMBED_CHAR, { embeds: [[item, at]] }), "insert");
      return name;
    },
    configure(index, given) {
      const item = itemAt(index);
      const options = merge(faceOf(item, peer).options, check(given, true));
      if (kind === "image") check(options, false);
      setOptions(peer, item, options);
    },
    cget(index, option) {
      checkOptionName(kind, option);
      const { name, options } = faceOf(itemAt(index), peer);
      return ({ ...DEFAULTS, name, ...options } as Options)[option];
    },
    names: () => [...embeds.byName.values()].filter((item) => item.kind === kind).map((item) => item.name),
  };
}
