import type { TagOptions } from "../../api/options.js";
import { Tag } from "../../tags/tag-table.js";
import { type Bounds, select } from "../../trees/bounds.js";
import { GONE } from "../../trees/id-table.js";
import type { Peer, SharedText } from "../peer.js";
import type { Paint } from "../shared.js";

// Every change to a tag. Each tells those who follow it, and leaves its opposite in a batch's journal.

function peersOf(shared: SharedText, tag: Tag): readonly Peer[] {
  return tag.scope === shared.tags.shared ? shared.peers : shared.peers.filter((peer) => peer.ownTags === tag.scope);
}

function announce(shared: SharedText, tag: Tag): void {
  shared.version++;
  for (const peer of peersOf(shared, tag)) peer.note("tag", tag.name);
}

function register(shared: SharedText, tag: Tag, present: boolean): Tag {
  if (present) shared.tags.add(tag);
  else shared.tags.remove(tag);
  shared.journal?.push(() => register(shared, tag, !present));
  announce(shared, tag);
  return tag;
}

/** The tag that a peer means by a name. A new one gets the highest priority. */
export function defineTag(peer: Peer, name: string): Tag {
  const { shared, ownTags } = peer;
  const { tags } = shared;
  const tag =
    peer.tagInfo(name) ??
    register(shared, new Tag(name, tags.shared, { options: {}, priority: tags.nextPriority() }), true);
  return tag.options.local && tag.scope !== ownTags
    ? register(shared, new Tag(name, ownTags, tag.definition), true)
    : tag;
}

/** A tag with the copies that peers have of it, if it is local. */
function copiesOf(shared: SharedText, { name, definition }: Tag): Tag[] {
  const scopes = [shared.tags.shared, ...shared.peers.map((peer) => peer.ownTags)];
  return scopes.map((scope) => scope.get(name)).filter((tag): tag is Tag => tag?.definition === definition);
}

/** Puts a tag on ranges or takes it off. Returns the opposite, whose bounds are those that changed. */
export function paint(shared: SharedText, tag: Tag, bounds: Bounds, on: boolean): Paint {
  const changed = shared.ranges.paint(tag, tag.id === GONE ? [] : bounds, on);
  const opposite = { tag, bounds: changed, on: !on };
  if (!changed.length) return opposite;
  const from = changed[0];
  const to = changed.at(-1)!;
  shared.journal?.push(opposite);
  announce(shared, tag);
  for (const peer of peersOf(shared, tag)) {
    if (tag.options.elide !== undefined) peer.visible.update(from, to, to - from);
    if (tag === peer.sel) peer.note("selection");
    peer.tell((observer) => observer.retagged?.(tag, from, to));
  }
  return opposite;
}

/** Makes `bounds` the only ranges of a tag within `from..to`. */
export function repaint(shared: SharedText, tag: Tag, from: number, to: number, bounds: Bounds): Paint[] {
  return [paint(shared, tag, select([from, to], bounds, false), false), paint(shared, tag, bounds, true)];
}

export function clearTag(shared: SharedText, tag: Tag): void {
  paint(shared, tag, [0, shared.store.length], false);
}

export function deleteTag(shared: SharedText, tag: Tag): void {
  for (const copy of copiesOf(shared, tag)) {
    clearTag(shared, copy);
    register(shared, copy, false);
  }
}

/** Gives a tag other options or another priority. */
export function restyle(shared: SharedText, tag: Tag, options: Readonly<TagOptions>, priority: number): void {
  const { definition } = tag;
  const { options: before, priority: oldPriority } = definition;
  const { ranges, store, tags } = shared;
  const elisionChanges = before.elide !== options.elide || (options.elide !== undefined && priority !== oldPriority);
  definition.options = options;
  definition.priority = priority;
  shared.journal?.push(() => restyle(shared, tag, before, oldPriority));
  for (const copy of copiesOf(shared, tag)) {
    tags.noteOptions(copy);
    announce(shared, copy);
    const [from] = ranges.within(copy, 0, store.length, 1);
    const [, to] = ranges.lastWithin(copy, 0, store.length);
    for (const peer of to ? peersOf(shared, copy) : []) {
      if (elisionChanges) peer.visible.update(from, to, to - from);
      peer.tell((observer) => observer.restyled?.(copy, before, from, to));
    }
  }
}

/** Moves every tag on one side of `priority` away from it, which frees the priority next to it. */
export function makeRoom(shared: SharedText, priority: number, side: number, distance: number = side): void {
  const { tags, peers } = shared;
  tags.nextPriority();
  for (const { definition } of [...tags.shared.values(), ...peers.map((peer) => peer.sel)]) {
    if ((definition.priority - priority) * side > 0) definition.priority += distance;
  }
  shared.journal?.push(() => makeRoom(shared, priority, side, -distance));
}

/** Sets a tag's options. One that becomes local, or shared, keeps the ranges that this peer sees. */
export function setTagOptions(peer: Peer, name: string, options: Readonly<TagOptions>): void {
  const { shared } = peer;
  const tag = defineTag(peer, name);
  const { definition } = tag;
  if (tag === peer.sel || !options.local === !tag.options.local) {
    return restyle(shared, tag, options, definition.priority);
  }
  const bounds = shared.ranges.within(tag, 0, shared.store.length);
  deleteTag(shared, tag);
  register(shared, new Tag(name, shared.tags.shared, { ...definition, options }), true);
  paint(shared, defineTag(peer, name), bounds, true);
}
