import type { TextEvents } from "./events.js";
import type { EmbedOptions, ImageOptions, TagOptions, TextOptions } from "./options.js";
import type { Box, Index, Position, Range, Run, Unsubscribe } from "./places.js";
import type { Match, SearchOptions } from "./search.js";

/** What `count` counts. The `display` units leave out elided text. */
export type CountUnit =
  "chars" | "indices" | "lines" | "displayChars" | "displayIndices" | "displayLines" | "xPixels" | "yPixels";

/** A unit is a display line down the page and a character across it. */
export type ScrollUnit = "units" | "pages" | "pixels";

/** One entry of `dump`. `value` is the text, or the name of the mark, tag or embedded item. */
export interface DumpItem {
  readonly key: "text" | "mark" | "tagon" | "tagoff" | "image" | "window";
  readonly value: string;
  readonly index: string;
}

/** What a binding receives. */
export interface BindEvent {
  readonly widget: TextWidget;
  /** The character under the pointer, or at the cursor for a key. */
  readonly index: string;
  /** The pointer, as `"@x,y"` reads it. */
  readonly x?: number;
  readonly y?: number;
  /** The browser's event, where there is one. */
  readonly native?: unknown;
}

/** A binding. Returning `"break"` stops the bindings after it, and the browser's default. */
export type Handler = (event: BindEvent) => "break" | void;

/** An embedded window's options. Its content is a DOM node, or a React node under `<TextView>`. */
export interface WindowOptions extends EmbedOptions {
  /** The content. */
  window?: unknown;
  /** Makes the content for one peer, when that peer first shows the window. */
  create?: (peer: TextWidget) => unknown;
  /** Whether the window grows to the height of its row. */
  stretch?: boolean;
}

/** The commands of embedded images or windows. */
export interface Embeds<Options> {
  /** Inserts an item, and returns its name, which is an index. */
  create(index: Index, options: Options): string;
  /** Changes the options of the item at `index`. */
  configure(index: Index, options: Partial<Options>): void;
  /** Reads an option of the item at `index`. */
  cget<K extends keyof Options>(index: Index, option: K): Options[K];
  /** The names of all items of this kind. */
  names(): string[];
}

/** The commands of tags. A range without `to` is the one character at `from`. */
export interface TagCommands {
  /** Puts a tag on a range, and defines the tag if it is new. */
  add(name: string, from: Index, to?: Index): void;
  /** Puts a tag on many ranges at once, which is much faster than a call for each. */
  add(name: string, ranges: Iterable<Range<Index>>): void;
  /** Takes a tag off a range. */
  remove(name: string, from: Index, to?: Index): void;
  /** Takes a tag off many ranges at once. */
  remove(name: string, ranges: Iterable<Range<Index>>): void;
  /** Takes the tag off a range that has it throughout, and puts it on any other. */
  toggle(name: string, from: Index, to: Index): void;
  /** Forgets tags with their ranges, options and bindings. `sel` stays. */
  delete(...names: string[]): void;
  /** Sets options, and defines the tag if it is new. */
  configure(name: string, options: TagOptions): void;
  /** Reads an option as it was set. */
  cget<K extends keyof TagOptions>(name: string, option: K): TagOptions[K];
  /** All tags, or those on the character at `index`, from the lowest priority to the highest. */
  names(index?: Index): string[];
  /** Every range of a tag, in order. */
  ranges(name: string): Range[];
  /** The first range that starts at or after `from`, and before `to`. */
  nextRange(name: string, from: Index, to?: Index): Range | null;
  /** The last range that starts before `from`, and at or after `to`. */
  prevRange(name: string, from: Index, to?: Index): Range | null;
  /** Gives a tag the highest priority, or the one just above another tag. */
  raise(name: string, above?: string): void;
  /** Gives a tag the lowest priority, or the one just below another tag. */
  lower(name: string, below?: string): void;
  /** Adds a handler, beside any others, for events on text with this tag. */
  bind(name: string, sequence: string, handler: Handler): Unsubscribe;
  /** Removes all of a tag's handlers for a sequence. */
  unbind(name: string, sequence: string): void;
}

/** The commands of marks. */
export interface MarkCommands {
  /** Moves a mark, or makes it. */
  set(name: string, index: Index): void;
  /** Removes marks. `insert` and `current` stay. */
  unset(...names: string[]): void;
  /** Reads or sets the side that a mark keeps to when text is inserted at it. */
  gravity(name: string, side?: "left" | "right"): "left" | "right";
  /** The names of all marks. */
  names(): string[];
  /** The first mark at or after an index. Given a mark's name, the mark after that one. */
  next(index: Index): string | null;
  /** The last mark before an index. Given a mark's name, the mark before that one. */
  previous(index: Index): string | null;
}

/** The commands of the undo history and the modified flag. */
export interface EditCommands {
  /** Takes back a step, with the tags, embedded items and marks that it deleted. False if there is none. */
  undo(): boolean;
  /** Repeats the step that was last undone. False if there is none. */
  redo(): boolean;
  /** Whether there is a step to undo. */
  canUndo(): boolean;
  /** Whether there is a step to redo. */
  canRedo(): boolean;
  /** Ends the current undo step. */
  separator(): void;
  /** Empties the undo and redo stacks. */
  reset(): void;
  /** Reads or sets the modified flag. */
  modified(flag?: boolean): boolean;
}

/**
 * The commands that need a view. They answer at once, even straight after an edit. Without a view
 * the boxes are null, and the last request to scroll or to focus waits for one.
 */
export interface ViewCommands {
  /** Takes the keyboard focus. */
  focus(): void;
  /** Scrolls until a character shows: a little if it is near, to the middle if it is far. */
  see(index: Index): void;
  /** The box of a character, or null if it is off screen. */
  bbox(index: Index): Box | null;
  /** The box and baseline of the display line that holds a character, or null if it is off screen. */
  dlineInfo(index: Index): (Box & { readonly baseline: number }) | null;
  /** The part of the text's width that shows, as two fractions. */
  xview(): Range<number>;
  /** Scrolls so that this fraction of the width is off screen to the left. */
  xviewMoveTo(fraction: number): void;
  /** Scrolls right, or left for a negative amount. */
  xviewScroll(amount: number, unit: ScrollUnit): void;
  /** The part of the text's height that shows, as two fractions. */
  yview(): Range<number>;
  /** Scrolls so that this fraction of the height is off screen above. */
  yviewMoveTo(fraction: number): void;
  /** Scrolls down, or up for a negative amount. */
  yviewScroll(amount: number, unit: ScrollUnit): void;
  /** Scrolls the display line that holds an index to the top. */
  yviewTo(index: Index): void;
  /** Scrolls by dragging: ten times as far as `dragTo` is from `mark`. */
  readonly scan: { mark(x: number, y: number): void; dragTo(x: number, y: number): void };
  /** Measures every line: now, or in the background when there is a callback to call afterwards. */
  sync(callback?: () => void): void;
  /** Whether some line heights are still estimates. */
  pendingSync(): boolean;
}

/** Tk's text widget: a text with its tags, marks, embedded items and history. */
export interface TextWidget extends ViewCommands {
  /** The text, without the final newline that Tk adds. */
  readonly value: string;
  /** The number of lines in `value`. */
  readonly lineCount: number;
  /** Edits only what differs, so marks, tags and the view elsewhere stay. CRLF and CR become LF. */
  setValue(value: string): void;
  /** Starts afresh, as `createText` does, from plain text or from what `toJSON` gave. */
  load(content: string | object): void;
  /** The text with its tags, marks and images, as data that `load` reads. */
  toJSON(): { format: "tktext"; version: number };

  /** Resolves an index to `"line.char"`. */
  index(index: Index): string;
  /** Resolves an index to a line and a character. */
  position(index: Index): Position;
  /** Resolves an index to the number of positions before it. */
  offset(index: Index): number;
  /** Compares two places. */
  compare(a: Index, operator: "<" | "<=" | "==" | ">=" | ">" | "!=", b: Index): boolean;
  /** Counts `"indices"`, or another unit, between two places. Negative if `to` comes first. */
  count(from: Index, to: Index, unit?: CountUnit): number;
  /** The characters of a range, without embedded items. `displayChars` leaves out elided ones too. */
  get(from: Index, to?: Index, options?: { displayChars?: boolean }): string;
  /** Everything in a range, or only the given kinds, in order. */
  dump(from: Index, to?: Index, kinds?: readonly ("text" | "mark" | "tag" | "image" | "window")[]): DumpItem[];

  /** Inserts text as it is given. With `tags` it gets exactly those; without, the tags on both sides. */
  insert(index: Index, content: string | readonly Run[], tags?: readonly string[]): void;
  /** Deletes a range, or the one character at `from`. */
  delete(from: Index, to?: Index): void;
  /** Deletes several ranges, all read before the first is deleted. */
  delete(ranges: readonly Range<Index>[]): void;
  /** Deletes a range and inserts in its place, as one step. */
  replace(from: Index, to: Index, content: string | readonly Run[], tags?: readonly string[]): void;
  /** Runs `edits` as one undo step with one round of events. If it throws, all that it did is taken back. */
  batch<T>(edits: () => T, options?: { origin?: string }): T;

  /** The first match from `from`, which is `"insert"` by default. */
  search(pattern: string | RegExp, from?: Index, options?: SearchOptions): Match | null;
  /** Every match from `from`, which is `"1.0"` by default. */
  searchAll(pattern: string | RegExp, from?: Index, options?: SearchOptions): Match[];
  /** Replaces every match in one step, and returns how many. `$1`, `$<name>` and `$&` expand for patterns only. */
  replaceAll(
    pattern: string | RegExp,
    replacement: string | ((match: Match) => string),
    options?: SearchOptions & { from?: Index },
  ): number;

  /** Named sets of ranges, which style text and bind events. */
  readonly tag: TagCommands;
  /** Named places, which follow edits. */
  readonly mark: MarkCommands;
  /** Undo, redo and the modified flag. */
  readonly edit: EditCommands;
  /** Embedded images. */
  readonly image: Embeds<ImageOptions>;
  /** Embedded windows. */
  readonly window: Embeds<WindowOptions>;
  /** Other widgets on the same text, each with its own options, selection, cursor and view. */
  readonly peer: { create(options?: TextOptions): TextWidget; list(): TextWidget[] };

  /** Sets options. If one is bad, none is set. */
  configure(options: TextOptions): void;
  /** Reads an option as it was set, or its default. */
  cget<K extends keyof TextOptions>(option: K): TextOptions[K];
  /** Adds a listener. Listeners run after the edit or batch, on a consistent text. */
  on<K extends keyof TextEvents>(event: K, listener: (detail: TextEvents[K]) => void): Unsubscribe;
  /** Binds a Tk sequence such as `"<Control-f>"` or `"<<Paste>>"`. `Mod` is Command on a Mac, else Control. */
  bind(sequence: string, handler: Handler): Unsubscribe;
  /** Runs the tag, widget and class bindings of a sequence, as real input would. It needs no view. */
  eventGenerate(sequence: string): void;
  /** Ends this widget and its view. Its peers go on. */
  destroy(): void;
}
