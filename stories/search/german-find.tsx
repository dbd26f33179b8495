import type { ReactElement } from "react";
import { type FindLabels, FindReplaceDialog, TextView } from "tktext/react";
import { LOGBOOK } from "./samples.js";

const GERMAN: Partial<FindLabels> = {
  dialog: "Suchen und ersetzen",
  find: "Suchen",
  replaceWith: "Ersetzen durch",
  replace: "Ersetzen",
  replaceAll: "Alle ersetzen",
  noMatches: "Keine Treffer",
  count: (current, total) => (current ? `${current} von ${total}` : `${total} Treffer`),
};

export function GermanFind(): ReactElement {
  return (
    <div className="demo">
      <TextView defaultValue={LOGBOOK} height={16} aria-label="Log">
        <FindReplaceDialog labels={GERMAN} defaultOpen defaultMode="replace" autoFocus={false} />
      </TextView>
    </div>
  );
}
