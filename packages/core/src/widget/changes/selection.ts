import type { Peer } from "../peer.js";
import { clearTag } from "./tags.js";
import { transact } from "./transaction.js";

/** The widget that last made a selection while it had `exportSelection`. */
let selectionOwner: WeakRef<Peer> | undefined;

/** Takes the selection from the widget that exported it before, once the running command is over. */
export function claimSelection(peer: Peer): void {
  if (!peer.options.exportSelection) return;
  peer.shared.queue.push(() => {
    const owner = selectionOwner?.deref();
    if (owner === peer || !peer.tagRanges("sel", peer.start, peer.end, 1).length) return;
    selectionOwner = new WeakRef(peer);
    if (owner?.options.exportSelection) transact(owner.shared, () => clearTag(owner.shared, owner.sel));
  });
}
