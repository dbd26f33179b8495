import type { StoreApi } from "zustand/vanilla";
import { refuse, TextError } from "../api/errors.js";
import { internalsOf } from "../api/internals.js";
import type { Unsubscribe } from "../api/places.js";
import type { TextWidget } from "../api/widget.js";
import { sameData } from "../values/same-data.js";
import { createGuardedStore } from "../values/store.js";
import { checkAccess, checkFileOptions } from "./check.js";
import { decodeText, type DecodedText } from "./decode.js";
import { encodeText } from "./encode.js";
import { completeFormat, DEFAULT_FORMAT, type FileFormat } from "./format.js";
import { isReadableFile, readFile } from "./read-file.js";
import type { FileAccess, FileOptions, ReadableFile, SaveAnswer, SaveTarget, TextFile } from "./types.js";

/** What is about to take the place of the text. A new file has no bytes. */
interface Incoming extends SaveTarget, Omit<DecodedText, "text"> {
  readonly content: string | object;
  readonly bytes: Uint8Array | null;
}

function failure(verb: "open" | "save", name: string | undefined, cause: unknown): TextError {
  const code = cause instanceof TextError ? cause.code : `${verb}-failed`;
  const reason = (cause as Partial<Error> | null)?.message ?? String(cause);
  return new TextError(`Could not ${verb} ${name ? `"${name}"` : "the file"}. ${reason}`, { code, cause });
}

/**
 * The life of one widget's file. Saves take turns. Of the commands that replace the text, the latest
 * wins, and each waits for the saves before it. Making a session has no effect until `connect`.
 */
export class FileSession {
  readonly store: StoreApi<TextFile>;
  readonly text: TextWidget;
  #access: FileAccess;
  #options: FileOptions;
  #handle: unknown;
  #bytes: Uint8Array | null = null;
  #saves: Promise<unknown> = Promise.resolve();
  #latest = 0;
  /** Counts what could be lost, so that consent to discard does not cover later edits. */
  #edits = 0;
  /** The name of the file that is being read, for a message. */
  #reading: string | undefined;
  #reply: ((answer: SaveAnswer) => void) | undefined;

  constructor(text: TextWidget, access: FileAccess, options: FileOptions) {
    internalsOf(text);
    this.text = text;
    this.#access = checkAccess(access);
    this.#options = checkFileOptions(options);
    const blank = (): Promise<boolean> =>
      this.#replace(() => ({ name: this.#untitled, content: "", bytes: null, format: DEFAULT_FORMAT, notes: [] }));
    this.store = createGuardedStore<TextFile>({
      name: this.#untitled,
      format: DEFAULT_FORMAT,
      notes: [],
      dirty: text.edit.modified(),
      status: "idle",
      progress: null,
      error: null,
      question: null,
      canReopen: false,
      newFile: blank,
      close: blank,
      open: (file, how) => this.#open(file, how?.encoding),
      reopen: (encoding) => this.#reopen(encoding),
      save: () => this.#queueSave(false),
      saveAs: (name) => this.#queueSave(true, typeof name === "string" ? name : undefined),
      setFormat: (format) => this.#setFormat(format),
      answer: (answer) => {
        if (!["save", "discard", "cancel"].includes(answer)) refuse("answer", answer, '"save", "discard" or "cancel"');
        this.#reply?.(answer);
      },
      dismiss: () => this.#set({ error: null, notes: [] }),
    });
  }

  configure(access: FileAccess, options: FileOptions): void {
    this.#access = checkAccess(access);
    this.#options = checkFileOptions(options);
  }

  /** Follows the widget's modified flag, and guards against quitting while it is set. */
  connect(): Unsubscribe {
    let unguard: Unsubscribe | undefined;
    const follow = (dirty: boolean): void => {
      unguard?.();
      unguard = dirty ? this.#access.guard?.() : undefined;
      if (dirty !== this.#state.dirty) this.#set({ dirty });
    };
    const disconnect = (): void => {
      for (const unsubscribe of subscriptions) unsubscribe();
      unguard?.();
      this.#latest++;
      this.#reply?.("cancel");
    };
    const subscriptions = [
      this.text.on("modified", follow),
      this.text.on("change", () => this.#edits++),
      this.text.on("destroy", disconnect),
    ];
    follow(this.text.edit.modified());
    return disconnect;
  }

  get #state(): TextFile {
    return this.store.getState();
  }

  get #untitled(): string {
    return this.#options.untitled ?? "Untitled";
  }

  #set(fields: Partial<TextFile>): void {
    this.store.setState(fields);
  }

  #setFormat(fields: Partial<FileFormat>): void {
    const before = this.#state.format;
    let format = completeFormat(fields, before);
    // Few programs know UTF-16 without its mark, and few want one on UTF-8.
    if (format.encoding !== before.encoding)
      format = { ...format, bom: fields.bom === undefined ? format.encoding.startsWith("utf-16") : format.bom };
    if (sameData(format, before)) return;
    this.text.edit.modified(true);
    this.#edits++;
    this.#set({ format });
  }

  #ask(): Promise<SaveAnswer> {
    return new Promise((resolve) => {
      const { name, answer } = this.#state;
      let hide: Unsubscribe | undefined = undefined;
      this.#reply = (choice) => {
        this.#reply = undefined;
        hide?.();
        this.#set({ question: null });
        resolve(choice);
      };
      this.#set({ question: { name } });
      if (!this.#reply || this.#options.customDialog) return;
      hide = this.#access.ask?.(name, answer);
      if (!this.#reply) hide?.();
    });
  }

  /** Runs `fetch` once the text may go, and loads what it gives if the text still may. */
  async #replace(fetch: (isLatest: () => boolean) => Incoming | null | Promise<Incoming | null>): Promise<boolean> {
    const ticket = ++this.#latest;
    const isLatest = (): boolean => ticket === this.#latest;
    this.#reply?.("cancel");
    this.#endOpening();
    this.#set({ error: null });
    let discarded = -1;
    let incoming: Incoming | null = null;
    try {
      // Nothing is awaited between the last look at the flag and the load.
      for (;;) {
        const saves = this.#saves;
        await saves;
        if (!isLatest()) return false;
        if (saves !== this.#saves) continue;
        if (this.text.edit.modified() && discarded !== this.#edits) {
          const answer = await this.#ask();
          if (answer === "discard") discarded = this.#edits;
          else if (answer === "cancel" || !(await this.#queueSave(false))) return false;
        } else if (incoming) break;
        else if (!(incoming = await fetch(isLatest))) return false;
      }
      const { content, bytes, handle, name, format, notes } = incoming;
      this.text.load(content);
      this.#bytes = bytes;
      this.#handle = handle;
      this.#set({ name, format, notes, canReopen: bytes !== null });
      return true;
    } catch (cause) {
      if (isLatest()) this.#set({ error: failure("open", incoming?.name ?? this.#reading, cause) });
      return false;
    } finally {
      if (isLatest()) this.#endOpening();
    }
  }

  #endOpening(): void {
    this.#reading = undefined;
    this.#set({ progress: null, status: this.#state.status === "saving" ? "saving" : "idle" });
  }

  #decode(bytes: Uint8Array, { name, handle }: SaveTarget, encoding: string | undefined): Incoming {
    const { text, format, notes } = decodeText(bytes, { encoding });
    const { read } = this.#options;
    return { name, handle, bytes, format, notes, content: read ? read(text, name) : text };
  }

  #open(given: unknown, encoding: string | undefined): Promise<boolean> {
    return this.#replace(async (isLatest) => {
      const { extensions = [], importExtensions = [], maxSize } = this.#options;
      const isEvent = typeof (given as { preventDefault?: unknown } | null)?.preventDefault === "function";
      if (given != null && !isEvent && !isReadableFile(given)) refuse("file", given, "a File");
      const file: ReadableFile | null = isReadableFile(given)
        ? given
        : await this.#access.pick(extensions.length ? [...extensions, ...importExtensions] : []);
      if (!file || !isLatest()) return null;
      this.#reading = file.name;
      const bytes = await readFile(file, { maxSize, encoding }, (progress) => {
        if (isLatest()) this.#set({ status: "opening", progress });
        return isLatest();
      });
      return bytes && this.#decode(bytes, file, encoding);
    });
  }

  #reopen(encoding: string): Promise<boolean> {
    return this.#replace(() => {
      if (!this.#bytes) throw new TextError("No file has been opened or saved yet.", { code: "no-file" });
      return this.#decode(this.#bytes, { name: this.#state.name, handle: this.#handle }, encoding);
    });
  }

  #queueSave(choose: boolean, name?: string): Promise<boolean> {
    const save = this.#saves.then(() => this.#save(choose, name));
    this.#saves = save.catch(() => false);
    return save;
  }

  #target(choose: boolean, suggested: string | undefined): SaveTarget {
    const { extensions, importExtensions } = this.#options;
    const { name } = this.#state;
    const extension = extensions?.[0] ?? ".txt";
    const imported = importExtensions?.find((ending) => name.toLowerCase().endsWith(ending.toLowerCase()));
    if (suggested) return { name: suggested };
    if (imported) return { name: name.slice(0, -imported.length) + extension };
    if (!this.#bytes) return { name: /\.\w+$/.test(name) ? name : name + extension };
    return choose ? { name } : { name, handle: this.#handle };
  }

  async #save(choose: boolean, suggested: string | undefined): Promise<boolean> {
    const text = this.text;
    const inner = internalsOf(text);
    const { write = ({ value }: TextWidget): string => value, extensions = [] } = this.#options;
    const { name, format } = this.#state;
    this.#set({ status: "saving", error: null });
    try {
      const content = write(text);
      const { version } = inner;
      const bytes = encodeText(content, format);
      const saved = await this.#access.write(bytes, this.#target(choose, suggested), extensions);
      if (!saved) throw new TextError("The save was cancelled.", { code: "save-cancelled" });
      this.#bytes = bytes;
      this.#handle = saved.handle;
      this.#set({ name: saved.name, notes: [], canReopen: true });
      // An undo during the save can clear the flag, so what was written decides, in both directions.
      if (!inner.destroyed)
        text.edit.modified(format !== this.#state.format || (version !== inner.version && write(text) !== content));
      return true;
    } catch (cause) {
      this.#set({ error: failure("save", name, cause) });
      return false;
    } finally {
      this.#set({ status: this.#state.progress === null ? "idle" : "opening" });
    }
  }
}
