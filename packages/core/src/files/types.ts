import type { TextError } from "../api/errors.js";
import type { Unsubscribe } from "../api/places.js";
import type { TextWidget } from "../api/widget.js";
import type { FileFormat } from "./format.js";

/** What to do with unsaved changes. */
export type SaveAnswer = "save" | "discard" | "cancel";

/** A file to open. A browser's `File` is one. */
export interface ReadableFile {
  readonly name: string;
  /** In bytes. */
  readonly size: number;
  /** What `FileAccess.write` needs in order to save to the same place. */
  readonly handle?: unknown;
  slice(from: number, to: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** Where a file is saved. Without a handle, the user chooses the place and `name` is a suggestion. */
export interface SaveTarget {
  readonly name: string;
  readonly handle?: unknown;
}

/** A platform's way to files. An empty list of extensions means every file. */
export interface FileAccess {
  /** Lets the user choose a file. Null if they cancel. */
  pick(extensions: readonly string[]): Promise<ReadableFile | null>;
  /** Writes a file, and says where it went. Null if the user cancels. */
  write(bytes: Uint8Array<ArrayBuffer>, target: SaveTarget, extensions: readonly string[]): Promise<SaveTarget | null>;
  /** Shows the question about unsaved changes, until the function that it returns is called. */
  ask?(name: string, answer: (answer: SaveAnswer) => void): Unsubscribe;
  /** Warns the user who tries to quit, until the function that it returns is called. */
  guard?(): Unsubscribe;
}

/** How an app's files are named, read and written. */
export interface FileOptions {
  /** The name of a new file. The default is `"Untitled"`. */
  untitled?: string | undefined;
  /** The extensions that open and save, such as `[".md"]`. A new file gets the first. By default, any. */
  extensions?: readonly string[] | undefined;
  /** Extensions that open but are never written over: saving such a file asks for a new one. */
  importExtensions?: readonly string[] | undefined;
  /** The largest file that opens, in bytes. The default and the most is `MAX_FILE_SIZE`. */
  maxSize?: number | undefined;
  /** Turns a file's text into what `load` takes. What it throws refuses the file. */
  read?: ((content: string, name: string) => string | object) | undefined;
  /** Gives the text to save. The default is `text.value`. */
  write?: ((text: TextWidget) => string) | undefined;
  /** Whether the app shows `question` itself, and calls `answer`. By default a plain dialog asks. */
  customDialog?: boolean | undefined;
}

/**
 * An open file and its commands. No command rejects: each resolves to whether it was carried out,
 * and puts a failure in `error`.
 */
export interface TextFile {
  /** The file's name, without a folder. */
  readonly name: string;
  /** The format that the file was read in and will be saved in. */
  readonly format: FileFormat;
  /** What was guessed about the file, and what a save will change. */
  readonly notes: readonly string[];
  /** Whether there are unsaved changes. It is the widget's modified flag. */
  readonly dirty: boolean;
  /** What is under way. */
  readonly status: "idle" | "opening" | "saving";
  /** The share of a file that has been read, from 0 to 1, or null while none is being read. */
  readonly progress: number | null;
  /** Why the last command failed, or that a save was cancelled. The next command clears it. */
  readonly error: TextError | null;
  /** Set while a command waits to hear what should become of unsaved changes. */
  readonly question: { readonly name: string } | null;
  /** Whether the text came from a file or was saved to one, so that `reopen` has something to read. */
  readonly canReopen: boolean;

  /** Starts an empty, untitled file. */
  readonly newFile: () => Promise<boolean>;
  /** Opens a file, or lets the user choose one. It can be an event handler. */
  readonly open: (file?: ReadableFile | object, options?: { encoding?: string }) => Promise<boolean>;
  /** Reads the bytes that were last opened or saved again, in another encoding. */
  readonly reopen: (encoding: string) => Promise<boolean>;
  /** Saves to the file's own place, or asks for one if it has none. */
  readonly save: () => Promise<boolean>;
  /** Saves to a place that the user chooses, and suggests a name. It can be an event handler. */
  readonly saveAs: (name?: string | object) => Promise<boolean>;
  /** Closes the file, which leaves the widget empty and untitled. */
  readonly close: () => Promise<boolean>;
  /** Changes how the file will be saved, which makes it dirty. A bad format throws a `TextError`. */
  readonly setFormat: (format: Partial<FileFormat>) => void;
  /** Answers `question`. */
  readonly answer: (answer: SaveAnswer) => void;
  /** Forgets `error` and `notes`, once the user has seen them. */
  readonly dismiss: () => void;
}
