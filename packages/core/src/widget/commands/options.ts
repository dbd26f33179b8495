import type { TextOptions } from "../../api/options.js";
import type { TextWidget } from "../../api/widget.js";
import { checkOptionName, checkTextOptions } from "../../options/check.js";
import { TEXT_DEFAULTS } from "../../options/defaults.js";
import { configure, limitsFor } from "../changes/options.js";
import { claimSelection } from "../changes/selection.js";
import type { Peer } from "../peer.js";

export function optionCommands(peer: Peer): Pick<TextWidget, "configure" | "cget"> {
  return {
    configure(given) {
      const changes = checkTextOptions(given);
      configure(peer, changes, limitsFor(peer.shared, peer.limits, changes));
      if (changes.exportSelection) claimSelection(peer);
    },
    cget<K extends keyof TextOptions>(option: K) {
      checkOptionName("text", option);
      if (option !== "startLine" && option !== "endLine") return peer.options[option] ?? TEXT_DEFAULTS[option];
      const limit = option === "startLine" ? peer.limits.start : peer.limits.end;
      return (limit === null ? null : peer.store.lineAt(limit) + 1) as TextOptions[K];
    },
  };
}
