import { refuse } from "../../api/errors.js";
import type { CountUnit, TextWidget } from "../../api/widget.js";
import { countEmbeds } from "../../indices/steps.js";
import type { Peer } from "../peer.js";
import { checkChoice, resolveEnd, soleOption } from "./arguments.js";
import { dump } from "./dump.js";

const OPERATORS = ["<", "<=", "==", ">=", ">", "!="];

/** `from` is no later than `to`. */
function count(peer: Peer, from: number, to: number, unit: CountUnit): number {
  const { store, visible, geometry } = peer;
  switch (unit) {
    case "indices":
      return to - from;
    case "chars":
      return to - from - countEmbeds(peer, from, to, false);
    case "lines":
      return store.lineAt(to) - store.lineAt(from);
    case "displayIndices":
      return visible.toVisible(to) - visible.toVisible(from);
    case "displayChars":
      return count(peer, from, to, "displayIndices") - countEmbeds(peer, from, to, true);
    case "displayLines":
      return from < to ? geometry.countRows(from, to) : 0;
    case "yPixels":
      return from < to ? geometry.countPixels(from, to) : 0;
    case "xPixels": {
      const x = (offset: number): number => (offset < peer.end && geometry !== peer.plain ? geometry.xAt(offset) : 0);
      return x(to) - x(from);
    }
  }
  return refuse("unit", unit, "chars, indices, lines, displayChars, displayIndices, displayLines, xPixels or yPixels");
}

export function readingCommands(
  peer: Peer,
): Pick<TextWidget, "index" | "position" | "offset" | "compare" | "count" | "get" | "dump"> {
  return {
    index: (index) => peer.format(peer.resolve(index)),
    position: (index) => peer.position(peer.resolve(index)),
    offset: (index) => peer.resolve(index) - peer.start,
    compare(a, operator, b) {
      checkChoice(operator, OPERATORS, "operator");
      const order = peer.resolve(a) - peer.resolve(b);
      const sign = order < 0 ? "<" : order > 0 ? ">" : "=";
      return operator === "!=" ? sign !== "=" : operator.includes(sign);
    },
    count(from, to, unit = "indices") {
      const [a, b] = [peer.resolve(from), peer.resolve(to)];
      return a <= b ? count(peer, a, b, unit) : 0 - count(peer, b, a, unit);
    },
    get(from, to, options) {
      const start = peer.resolve(from);
      const end = resolveEnd(peer, start, to);
      const ranges = soleOption(options, "displayChars", "boolean") ? peer.visible.ranges(start, end) : [[start, end]];
      return ranges.reduce((text, [a, b]) => text + peer.shared.embeds.strip(peer.store.slice(a, b), a), "");
    },
    dump: (from, to, kinds) => dump(peer, from, to, kinds),
  };
}
