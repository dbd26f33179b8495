import type { Range } from "./places.js";

/** One replacement, in offsets into the text as earlier changes left it. An embedded item is U+FFFC. */
export interface Change {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** The events of a widget, each with what its listener receives. */
export interface TextEvents {
  /**
   * The text changed. Every peer hears it once for an edit or a batch. `origin` is `"user"`,
   * `"api"`, `"undo"`, `"redo"`, or what `batch` was given.
   */
  change: { readonly changes: readonly Change[]; readonly origin: string };
  /** These tags were added, removed, configured, reordered or deleted. */
  tag: { readonly names: readonly string[] };
  /** These marks were set or unset. */
  mark: { readonly names: readonly string[] };
  /** The modified flag changed. */
  modified: boolean;
  /** The view's line heights became exact (`true`) or partly estimated (`false`). */
  viewSync: boolean;
  /** The `sel` tag changed. */
  selection: void;
  /** The undo or the redo stack became empty, or stopped being so. */
  undoStack: void;
  /** The widget's options changed. */
  configure: void;
  /** The widget was destroyed. */
  destroy: void;
  /** What `xview()` or `yview()` gives has changed. It replaces Tk's scroll commands. */
  scroll: { readonly x: Range<number>; readonly y: Range<number> };
}
