import { useRef, useState, type KeyboardEvent } from "react";
import { internalsOf } from "../../../core/src/api/internals.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import type { SearchState } from "../../../core/src/search/live/state.js";
import { useLatest, useLayoutEffect } from "../effects.js";
import { closeOnEscape, isComposing } from "./escape.js";
import { replacementOf, seeded, SWITCHES, type Query } from "./query.js";
import { bindCommands, commandOf, type Command } from "./shortcuts.js";
import { useSearch } from "./use-search.js";

/** What the panel opens with: the query that it last had, and the step to take if F3 opened it. */
export interface Opening {
  readonly query: Query;
  readonly step?: Command;
}

export interface PanelSetup {
  text: TextWidget;
  opening: Opening;
  autoFocus: boolean;
  elide: boolean;
  editable: boolean;
  onMode: (mode: "find" | "replace") => void;
  onClose: () => void;
  /** Gets the last query when the panel goes. */
  onLeave: (query: Query) => void;
}

interface PanelControl {
  dialogRef: { current: HTMLDivElement | null };
  query: Query;
  search: SearchState;
  /** How many matches the last command replaced, if it was "Replace all". */
  replaced: number | undefined;
  change: (change: Partial<Query>) => void;
  run: (command: Command) => void;
  replace: (all: boolean) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** What the open dialog does: its query, its commands and keys, and the focus. */
export function usePanel(setup: PanelSetup): PanelControl {
  const { text, opening, autoFocus, elide, editable, onMode, onClose, onLeave } = setup;
  const [query, setQuery] = useState(() => (opening.step ? opening.query : seeded(opening.query, text)));
  const [replaced, setReplaced] = useState<number>();
  // An object, so that asking for the same field again is a change.
  const [focus, setFocus] = useState({ field: autoFocus && !opening.step ? "find" : "" });
  const { find, matchCase, wholeWord, regexp, inSelection, incremental } = query;
  const search = useSearch(text, find, { noCase: !matchCase, wholeWord, regexp, inSelection, incremental, elide });
  const dialogRef = useRef<HTMLDivElement>(null);

  function change(changed: Partial<Query>): void {
    setQuery({ ...query, incremental: incremental || changed.replacement === undefined, ...changed });
    setReplaced(undefined);
  }

  function run(command: Command): void {
    setReplaced(undefined);
    if (command === "FindNext") return search.next();
    if (command === "FindPrevious") return search.previous();
    const inside = holdsFocus(dialogRef.current);
    const { from, to } = search.current ?? {};
    if (!inside && text.tag.nextRange("sel", "1.0")?.join() !== [from, to].join()) setQuery(seeded(query, text));
    if (command === "Replace") onMode("replace");
    setFocus({ field: command === "Replace" && editable && find && inside ? "replace" : "find" });
  }

  function replace(all: boolean): void {
    if (!all) search.replace(replacementOf(query));
    setReplaced(all && search.count ? search.replaceAll(replacementOf(query)) : undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event.nativeEvent)) return;
    const command = commandOf(event);
    const switched = SWITCHES.find((name) => name === command);
    const { field } = (event.target as HTMLElement).dataset;
    if (switched) change({ [switched]: !query[switched] });
    else if (command) run(command as Command);
    else if (event.key === "Escape") onClose();
    else if (event.key !== "Enter" || !field) return;
    else if (field === "replace" && !event.shiftKey) replace(event.ctrlKey || event.metaKey);
    else run(event.shiftKey ? "FindPrevious" : "FindNext");
    event.preventDefault();
    event.stopPropagation();
  }

  const latest = useLatest({ run, onClose, leave: () => onLeave(query), opening });
  useLayoutEffect(() => {
    const internals = internalsOf(text);
    const dialog = dialogRef.current!;
    if (internals.destroyed) return undefined;
    let { step } = latest.current.opening;
    // StrictMode runs this effect twice, and only the run that lasts may take the step.
    queueMicrotask(() => step && latest.current.run(step));
    const unbind = bindCommands(text, (command) => latest.current.run(command));
    const unbindEscape = closeOnEscape(text, dialog, () => latest.current.onClose());
    const leave = (): void => latest.current.leave();
    return () => {
      step = undefined;
      unbind();
      unbindEscape();
      leave();
      if (holdsFocus(dialog) && !internals.destroyed) text.focus();
    };
  }, [text, latest]);

  useLayoutEffect(() => {
    const field = dialogRef.current?.querySelector<HTMLInputElement>(`[data-field="${focus.field}"]`);
    field?.focus({ preventScroll: true });
    field?.select();
  }, [focus]);

  return { dialogRef, query, search, replaced, change, run, replace, onKeyDown };
}

function holdsFocus(dialog: HTMLElement | null): boolean {
  return !!dialog?.contains((dialog.getRootNode() as Document).activeElement);
}
