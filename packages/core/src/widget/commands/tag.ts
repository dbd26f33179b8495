import { refuse } from "../../api/errors.js";
import type { Index, Range } from "../../api/places.js";
import type { TagCommands } from "../../api/widget.js";
import { checkOptionName, checkTagOptions } from "../../options/check.js";
import { byPriority, type Tag } from "../../tags/tag-table.js";
import { type Bounds, unite } from "../../trees/bounds.js";
import { clamp } from "../../values/numbers.js";
import { configureTag } from "../changes/options.js";
import { claimSelection } from "../changes/selection.js";
import { defineTag, deleteTag, makeRoom, paint, repaint, restyle } from "../changes/tags.js";
import { inOneStep, transact } from "../changes/transaction.js";
import type { Peer } from "../peer.js";
import type { Paint } from "../shared.js";
import { checkString, resolveRanges } from "./arguments.js";

/** Changing the ranges of a tag with the `undo` option is an edit. */
function recordIfEdit({ shared }: Peer, opposite: Paint): void {
  if (opposite.tag.options.undo && opposite.bounds.length) shared.history.record(opposite, "tag");
}

function setRanges(peer: Peer, name: string, bounds: Bounds, on: boolean): void {
  const tag = defineTag(peer, checkString(name, "tag"));
  recordIfEdit(peer, paint(peer.shared, tag, bounds, on));
  if (on && tag === peer.sel) claimSelection(peer);
}

export function setTagRanges(peer: Peer, name: string, from: number, to: number, bounds: ArrayLike<number>): void {
  const inside = unite(Array.from(bounds, (offset) => clamp(offset, from, to)));
  const set = (): void => {
    const tag = defineTag(peer, name);
    for (const opposite of repaint(peer.shared, tag, from, to, inside)) recordIfEdit(peer, opposite);
    if (tag === peer.sel) claimSelection(peer);
  };
  if (peer.tagInfo(name)?.options.undo) inOneStep(peer, set);
  else transact(peer.shared, set);
}

export function tagCommands(peer: Peer): TagCommands {
  const { shared } = peer;
  const { tags, ranges, tagBindings, deletedTags } = shared;
  const find = (name: string): Tag | undefined => peer.tagInfo(checkString(name, "tag"));
  const existing = (name: string): Tag => find(name) ?? refuse("tag", name, "the name of a tag that is defined");
  const format = ([from, to]: readonly number[]): Range => [peer.format(from), peer.format(to)];
  const painter = (on: boolean) => (name: string, from: Index | Iterable<Range<Index>>, to?: Index) =>
    setRanges(peer, name, unite(resolveRanges(peer, from, to)), on);

  function reorder(name: string, otherName: string | undefined, side: number): void {
    const tag = existing(name);
    const other = otherName === undefined ? undefined : existing(otherName).definition;
    if (other === tag.definition) return;
    if (other) makeRoom(shared, other.priority, side);
    restyle(shared, tag, tag.options, other ? other.priority + side : tags.nextPriority() * side);
  }

  return {
    add: painter(true),
    remove: painter(false),
    toggle(name, first, last) {
      const bounds = unite([peer.resolve(first), peer.resolve(last)]);
      const tag = find(name);
      const [from, to] = tag && bounds.length ? ranges.within(tag, bounds[0], bounds[1], 1) : [];
      setRanges(peer, name, bounds, from !== bounds[0] || to !== bounds[1]);
    },
    delete(...names) {
      for (const tag of new Set(names.map(find))) {
        if (!tag || tag === peer.sel) continue;
        if (tag.options.undo) recordIfEdit(peer, paint(shared, tag, [0, peer.store.length], false));
        deleteTag(shared, tag);
        deletedTags.add(tag.name);
      }
    },
    configure: (name, options) => configureTag(peer, checkString(name, "tag"), checkTagOptions(options)),
    cget(name, option) {
      checkOptionName("tag", option);
      return existing(name).options[option] ?? null;
    },
    names(index) {
      const at = index === undefined ? undefined : peer.resolve(index);
      const found = at === undefined ? [peer.sel, ...tags.shared.values()] : at < peer.end ? ranges.at(at) : [];
      return found
        .filter((tag) => tags.seenFrom(peer.ownTags, tag.id))
        .sort(byPriority)
        .map((tag) => tag.name);
    },
    ranges: (name) => peer.tagRanges(checkString(name, "tag"), peer.start, peer.end).map(format),
    nextRange(name, first, last = "end") {
      const [from, to] = [peer.resolve(first), peer.resolve(last)];
      // Looking from one position earlier tells a range that starts at `from` from one that runs through it.
      const found = peer.tagRanges(checkString(name, "tag"), Math.max(peer.start, from - 1), peer.end, 2);
      const range = found.find(([start]) => start >= from);
      return range && range[0] < to ? format(range) : null;
    },
    prevRange(name, first, last = "1.0") {
      const [from, to] = [peer.resolve(first), peer.resolve(last)];
      const tag = find(name);
      const [start] = tag ? ranges.lastWithin(tag, peer.start, from) : [];
      return start >= to ? format(ranges.within(tag!, start, peer.end, 1)) : null;
    },
    raise: (name, above) => reorder(name, above, 1),
    lower: (name, below) => reorder(name, below, -1),
    bind(name, sequence, handler) {
      if (!find(name)?.definition.bound && deletedTags.delete(name)) tagBindings.forget(name);
      const unbind = tagBindings.bind(name, sequence, handler);
      defineTag(peer, name).definition.bound = true;
      return unbind;
    },
    unbind: (name, sequence) => tagBindings.unbind(checkString(name, "tag"), sequence),
  };
}
