import { refuse } from "../../api/errors.js";
import type { Index } from "../../api/places.js";
import type { DumpItem } from "../../api/widget.js";
import { keyOf, offsetOf, RIGHT } from "../../trees/point-keys.js";
import type { Peer } from "../peer.js";
import { checkChoice, resolveEnd } from "./arguments.js";

const KINDS = ["text", "mark", "tag", "image", "window"];

type Point = readonly [offset: number, key: DumpItem["key"], value: string];

/** All but the text in `from..to`. At one offset come the ends of tags, marks, the starts of tags, and an item. */
function pointsIn(peer: Peer, from: number, to: number): Point[] {
  const { tags, ranges, marks, embeds } = peer.shared;
  const [low, high] = [keyOf(from), keyOf(to)];
  const points: Point[] = [];
  const add = (key: number, kind: DumpItem["key"], owner?: { name: string }): unknown =>
    owner && points.push([offsetOf(key), kind, owner.name]);
  const toggles = ranges.toggles.between(low, high);
  for (const key of toggles) if (!(key & RIGHT)) add(key, "tagoff", tags.seenFrom(peer.ownTags, key));
  for (const key of marks.points.between(low, high)) add(key, "mark", marks.seenFrom(peer.ownMarks, key));
  for (const key of toggles) if (key & RIGHT) add(key, "tagon", tags.seenFrom(peer.ownTags, key));
  for (const offset of embeds.offsets(from, Math.min(to, peer.end))) {
    const item = embeds.at(offset)!;
    points.push([offset, item.kind, item.name]);
  }
  return points.sort((a, b) => a[0] - b[0]);
}

export function dump(peer: Peer, from: Index, to: Index | undefined, kinds: readonly string[] = KINDS): DumpItem[] {
  if (!(kinds instanceof Array)) refuse("kind", kinds, `an array of ${KINDS.join(", ")}`, "kinds");
  for (const kind of kinds) checkChoice(kind, KINDS, "kind");
  const { store } = peer;
  let at = peer.resolve(from);
  const end = resolveEnd(peer, at, to);
  const items: DumpItem[] = [];
  if (at >= end) return items;

  function addTextUpTo(stop: number): void {
    while (at < stop && kinds.includes("text")) {
      const next = Math.min(stop, store.lineEnd(store.lineAt(at)) + 1);
      items.push({ key: "text", value: store.slice(at, next), index: peer.format(at) });
      at = next;
    }
  }

  // As in Tk, what lies at the very end is reported only when the range ends with the word "end".
  for (const [offset, key, value] of pointsIn(peer, at, to === "end" ? end + 1 : end)) {
    addTextUpTo(offset);
    if (kinds.some((kind) => key.startsWith(kind))) items.push({ key, value, index: peer.format(offset) });
    if (key === "image" || key === "window") at = offset + 1;
  }
  addTextUpTo(end);
  return items;
}
