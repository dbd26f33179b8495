import type { StoreApi } from "zustand/vanilla";
import type { TextWidget } from "../api/widget.js";
import { FileSession } from "./session.js";
import type { FileAccess, FileOptions, TextFile } from "./types.js";

/** A zustand store of an open file. */
export interface FileStore extends Omit<StoreApi<TextFile>, "setState"> {
  /** Stops following the widget, cancels an open question, and lifts the guard against quitting. */
  destroy(): void;
}

/** Keeps a widget's file, with no framework. In a browser, `access` is `browserFiles()` from `tktext/dom`. */
export function createFileStore(text: TextWidget, access: FileAccess, options: FileOptions = {}): FileStore {
  const session = new FileSession(text, access, options);
  const { getState, getInitialState, subscribe } = session.store;
  return { getState, getInitialState, subscribe, destroy: session.connect() };
}
