import { refuse } from "../../api/errors.js";
import type { Index } from "../../api/places.js";
import type { MarkCommands } from "../../api/widget.js";
import { createMark, type Mark } from "../../marks/marks.js";
import { keyOf, offsetOf, RIGHT } from "../../trees/point-keys.js";
import { clamp } from "../../values/numbers.js";
import { placeMark } from "../changes/marks.js";
import type { Peer } from "../peer.js";
import { checkChoice, checkString } from "./arguments.js";

export function markCommands(peer: Peer): MarkCommands {
  const { shared, ownMarks } = peer;
  const { marks } = shared;
  const find = (name: string): Mark | undefined => marks.find(ownMarks, checkString(name, "mark"));

  /** The nearest of this peer's marks after an index or before it. From a mark's name, that is its neighbour. */
  function neighbour(index: Index, forward: boolean): string | null {
    const offset = peer.resolve(index);
    const origin = typeof index === "string" ? find(index) : undefined;
    const point = origin && marks.pointOf(origin);
    let key: number | undefined =
      point !== undefined && offsetOf(point) === offset ? point : keyOf(offset) - Number(forward);
    for (;;) {
      key = forward ? marks.points.between(key + 1, keyOf(peer.end + 1), undefined, 1)[0] : marks.points.before(key);
      if (key === undefined || offsetOf(key) < peer.start) return null;
      const mark = marks.seenFrom(ownMarks, key);
      if (mark) return mark.name;
    }
  }

  return {
    set(name, index) {
      const mark = find(name) ?? createMark(name, marks.shared);
      const offset = peer.resolve(index);
      placeMark(shared, mark, mark === peer.insertMark ? clamp(offset, peer.start, peer.end - 1) : offset);
    },
    unset(...names) {
      for (const mark of new Set(names.map(find))) if (mark?.scope === marks.shared) placeMark(shared, mark, undefined);
    },
    gravity(name, side) {
      const mark = find(name) ?? refuse("mark", name, "the name of a mark that is set");
      const point = marks.pointOf(mark);
      if (side === undefined) return point & RIGHT ? "right" : "left";
      placeMark(shared, mark, offsetOf(point), checkChoice(side, ["left", "right"], "gravity") === "left" ? 0 : RIGHT);
      return side;
    },
    names: () => [...ownMarks.keys(), ...marks.shared.keys()],
    next: (index) => neighbour(index, true),
    previous: (index) => neighbour(index, false),
  };
}
