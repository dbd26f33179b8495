import { TextError } from "../api/errors.js";
import { leave } from "./changes/transaction.js";
import type { Peer } from "./peer.js";

type Command = (...parameters: unknown[]) => unknown;

function refuseClosed(): never {
  throw new TextError("this widget has been destroyed: expected one that is in use", { code: "destroyed" });
}

/** Makes commands refuse a destroyed widget. Those that `change` it hold its events back until they are done. */
export function guard<T extends object>(peer: Peer, change: boolean, commands: T): T {
  const { shared } = peer;
  const guarded = commands as Record<string, Command>;
  for (const [name, command] of Object.entries(guarded)) {
    guarded[name] = (...parameters) => {
      if (peer.closed) refuseClosed();
      if (!change) return command(...parameters);
      shared.depth++;
      try {
        return command(...parameters);
      } finally {
        leave(shared);
      }
    };
  }
  return commands;
}
