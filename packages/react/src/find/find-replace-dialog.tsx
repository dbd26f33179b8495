import { useCallback, useContext, useState, useSyncExternalStore } from "react";
import type { HTMLAttributes, ReactElement } from "react";
import { createPortal } from "react-dom";
import { internalsOf } from "../../../core/src/api/internals.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { useView, useWidget, WidgetContext } from "../context.js";
import { useLatest, useLayoutEffect } from "../effects.js";
import { ENGLISH, type FindLabels } from "./labels.js";
import { Panel } from "./panel.js";
import { bindCommands, type Command } from "./shortcuts.js";
import type { Opening } from "./use-panel.js";

/** The props of `<FindReplaceDialog>`. Those that are not named here go to its outer element. */
export interface FindReplaceDialogProps extends Omit<HTMLAttributes<HTMLDivElement>, "children"> {
  /** The widget to search. By default, that of the `<TextView>` around the dialog. */
  text?: TextWidget;
  /** Whether it shows. Leave it out, and the dialog opens and closes itself. */
  open?: boolean;
  /** Whether it shows at first, when `open` is left out. */
  defaultOpen?: boolean;
  /** Called when the user, or a virtual event such as `<<Find>>`, asks to open or close it. */
  onOpenChange?: (open: boolean) => void;
  /** Whether the replace field shows. It never does in a widget that is read-only or disabled. */
  mode?: "find" | "replace";
  /** The mode at first, when `mode` is left out. */
  defaultMode?: "find" | "replace";
  /** Called when the user asks for the other mode. */
  onModeChange?: (mode: "find" | "replace") => void;
  /** Whether it takes the focus when it opens. True by default. */
  autoFocus?: boolean;
  /** Whether it also finds and replaces elided text, as an editor with folds must. */
  elide?: boolean;
  /** Words to use in place of the English ones. */
  labels?: Partial<FindLabels>;
}

function useControlled<T>(given: T | undefined, first: T, onChange?: (value: T) => void): [T, (value: T) => void] {
  const [own, setOwn] = useState(first);
  const value = given ?? own;
  return [
    value,
    (next) => {
      setOwn(next);
      if (next !== value) onChange?.(next);
    },
  ];
}

/**
 * A non-modal find and replace dialog in a view's top corner. Mod-F opens it, and so do the virtual events
 * `<<Find>>` and `<<Replace>>`, which a menu can give to `text.eventGenerate`.
 */
export function FindReplaceDialog({
  text: given,
  open: givenOpen,
  defaultOpen = false,
  onOpenChange,
  mode: givenMode,
  defaultMode = "find",
  onModeChange,
  autoFocus = true,
  elide = false,
  labels,
  ...rest
}: FindReplaceDialogProps): ReactElement | null {
  const text = useWidget(given);
  const inside = useContext(WidgetContext) === text;
  const view = useView(text);
  const [open, setOpen] = useControlled(givenOpen, defaultOpen, onOpenChange);
  const [mode, setMode] = useControlled(givenMode, defaultMode, onModeChange);
  const [opening, setOpening] = useState<Opening>({ query: { find: "", replacement: "" } });
  const isEditable = (): boolean => (internalsOf(text).options.state ?? "normal") === "normal";
  const watchOptions = useCallback(
    (changed: () => void) => (internalsOf(text).destroyed ? () => {} : text.on("configure", changed)),
    [text],
  );
  const editable = useSyncExternalStore(watchOptions, isEditable, isEditable);

  const run = useLatest((command: Command): void => {
    if (command === "Find" || command === "Replace") setMode(command === "Find" ? "find" : "replace");
    else if (opening.query.find) setOpening({ ...opening, step: command });
    setOpen(true);
  });
  useLayoutEffect(
    () => (open || internalsOf(text).destroyed ? undefined : bindCommands(text, (command) => run.current(command))),
    [text, open, run],
  );

  if (!open) return null;
  const panel = (
    <Panel
      text={text}
      view={view}
      opening={opening}
      onLeave={(query) => setOpening({ query: { ...query, inSelection: false, incremental: false } })}
      autoFocus={autoFocus}
      elide={elide}
      editable={editable}
      replacing={editable && mode === "replace"}
      words={{ ...ENGLISH, ...labels }}
      onMode={setMode}
      onClose={() => setOpen(false)}
      rest={rest}
    />
  );
  return view && !inside ? createPortal(panel, view.element) : panel;
}
