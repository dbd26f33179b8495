import { useEffect, useState, useSyncExternalStore } from "react";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { browserFiles } from "../../../core/src/dom/files/access.js";
import { onFileDrop } from "../../../core/src/dom/files/drop.js";
import type { SaveQuestionLabels } from "../../../core/src/dom/files/question.js";
import { viewOf } from "../../../core/src/dom/view.js";
import { FileSession } from "../../../core/src/files/session.js";
import type { FileAccess, FileOptions, TextFile } from "../../../core/src/files/types.js";

/** The options of `useTextFile`. They may be written inline. */
export interface TextFileOptions extends FileOptions {
  /** Where a dropped file opens: on the widget's view by default, on another element, or nowhere. */
  drop?: boolean | { readonly current: Element | null } | undefined;
  /** The words of the default dialog. */
  labels?: SaveQuestionLabels | undefined;
  /** Takes the place of some of the browser's file access, to save to a server, say, or in a test. */
  access?: Partial<FileAccess> | undefined;
}

function sessionArguments({ drop, labels, access, ...options }: TextFileOptions): [FileAccess, FileOptions] {
  return [{ ...browserFiles(labels), ...access }, options];
}

/**
 * Gives a widget a file: new, open, drop, save and save as. It asks before unsaved changes are
 * discarded, and before the tab closes.
 */
export function useTextFile(text: TextWidget, options: TextFileOptions = {}): TextFile {
  const start = (): FileSession => new FileSession(text, ...sessionArguments(options));
  // State and no memo, which React may drop, as a hot reload does. The text would lose its file.
  const [session, setSession] = useState(start);
  if (session.text !== text) setSession(start);
  const { store } = session;
  const { drop = true } = options;

  useEffect(() => session.configure(...sessionArguments(options)));
  useEffect(() => session.connect(), [session]);
  useEffect(() => {
    if (!drop) return undefined;
    const zone = (): Element | null | undefined => (drop === true ? viewOf(text)?.element : drop.current);
    return onFileDrop(zone, (file) => void store.getState().open(file));
  }, [drop, store, text]);

  return useSyncExternalStore(store.subscribe, store.getState, store.getInitialState);
}
