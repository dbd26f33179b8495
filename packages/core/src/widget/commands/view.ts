import { guarded } from "../../api/errors.js";
import type { ScrollUnit, ViewCommands } from "../../api/widget.js";
import type { Peer } from "../peer.js";
import { checkChoice, checkFunction, checkNumber } from "./arguments.js";

const UNITS: readonly ScrollUnit[] = ["units", "pages", "pixels"];

export function viewCommands(peer: Peer): Omit<ViewCommands, "scan"> {
  const moveTo = (axis: "x" | "y") => (fraction: number) =>
    peer.geometry.moveTo(axis, checkNumber(fraction, "fraction"));
  const scroll = (axis: "x" | "y") => (amount: number, unit: ScrollUnit) =>
    peer.geometry.scrollBy(axis, checkNumber(amount, "amount"), checkChoice(unit, UNITS, "unit"));
  return {
    focus: () => peer.geometry.focus(),
    see: (index) => peer.geometry.see(peer.resolve(index)),
    bbox: (index) => peer.geometry.bbox(peer.resolve(index)),
    dlineInfo: (index) => peer.geometry.dlineInfo(peer.resolve(index)),
    xview: () => peer.geometry.fractions("x"),
    xviewMoveTo: moveTo("x"),
    xviewScroll: scroll("x"),
    yview: () => peer.geometry.fractions("y"),
    yviewMoveTo: moveTo("y"),
    yviewScroll: scroll("y"),
    yviewTo: (index) => peer.geometry.scrollToTop(peer.resolve(index)),
    sync(callback) {
      if (callback !== undefined) checkFunction(callback);
      peer.geometry.sync(callback && (() => guarded(callback)));
    },
    pendingSync: () => peer.geometry.pendingSync(),
  };
}

export function scanCommands(peer: Peer): ViewCommands["scan"] {
  return {
    mark: (x, y) => peer.geometry.scanMark(checkNumber(x, "x"), checkNumber(y, "y")),
    dragTo: (x, y) => peer.geometry.scanDragTo(checkNumber(x, "x"), checkNumber(y, "y")),
  };
}
