import type { EditCommands } from "../../api/widget.js";
import { clamp } from "../../values/numbers.js";
import { placeMark } from "../changes/marks.js";
import { repaint } from "../changes/tags.js";
import { perform } from "../changes/text.js";
import { transact } from "../changes/transaction.js";
import type { Peer } from "../peer.js";
import type { Action } from "../shared.js";
import { checkChoice } from "./arguments.js";

/**
 * Undoes or redoes a step. As in Tk, the cursor goes to the end of the last change that this makes. For a step
 * that the user made in this peer, it goes to where the user had it, and undoing brings back the selection.
 */
function travel(peer: Peer, back: boolean): void {
  const { shared, insertMark } = peer;
  let cursor: number | undefined;
  const step = shared.history.travel(back, (action: Action) => {
    if ("text" in action) cursor = action.from + action.text.length;
    return perform(shared, action);
  });
  const place = step.cursor;
  if (place?.mark === insertMark) {
    cursor = back ? place.before : place.after;
    repaint(shared, peer.sel, 0, peer.store.length, back ? place.selection : []);
  }
  if (cursor === undefined) return;
  placeMark(shared, insertMark, clamp(cursor, peer.start, peer.end - 1));
  peer.geometry.see(peer.cursor);
}

export function editCommands(peer: Peer): EditCommands {
  const { shared } = peer;
  const { history } = shared;

  function tryTravel(possible: boolean, origin: "undo" | "redo"): boolean {
    if (!possible || peer.options.state === "disabled") return false;
    transact(shared, () => travel(peer, origin === "undo"), origin);
    return true;
  }

  return {
    undo: () => tryTravel(history.canUndo, "undo"),
    redo: () => tryTravel(history.canRedo, "redo"),
    canUndo: () => history.canUndo,
    canRedo: () => history.canRedo,
    separator: () => history.separate(),
    reset() {
      history.reset();
      shared.version++;
    },
    modified(flag) {
      if (flag !== undefined) {
        history.modified = checkChoice(flag, [true, false], "flag");
        shared.version++;
      }
      return history.modified;
    },
  };
}
