import { refuse } from "./errors.js";
import type { TextEvents } from "./events.js";
import type { Geometry } from "./geometry.js";
import type { ImageOptions, TagOptions, TextOptions } from "./options.js";
import type { Index, Position, Range, Unsubscribe } from "./places.js";
import type { TextWidget, WindowOptions } from "./widget.js";

// What the package's own layers may know of a widget. None of it is public. Every offset and line
// here is into the store that peers share, and lines count from 0.

/** The shared text. It always ends in a newline, and an embedded item is U+FFFC. */
export interface StoreReader {
  readonly length: number;
  /** The number of newlines, which is the number of lines. */
  readonly breaks: number;
  slice(from: number, to: number): string;
  charCodeAt(offset: number): number;
  /** The number of newlines before an offset. */
  lineAt(offset: number): number;
  /** `lineStart(breaks)` is `length`. */
  lineStart(line: number): number;
}

/** The store with a peer's elided text taken out. Each answer takes logarithmic time. */
export interface VisibleText {
  /** The visible positions before an offset. */
  toVisible(offset: number): number;
  /** The offset of the visible position with this many before it; past the last, the store's length. */
  fromVisible(count: number): number;
  /** The visible newlines before an offset. */
  lineAt(offset: number): number;
  /** The offset just after this many visible newlines; past the last, the store's length. */
  lineStart(line: number): number;
  /** The visible stretches of a range, in order. */
  ranges(from: number, to: number): Range<number>[];
}

/** A tag as one peer sees it. */
export interface TagInfo {
  readonly name: string;
  /** Only the options that are set, as they were given. Configuring replaces the object. */
  readonly options: Readonly<TagOptions>;
}

/** A stretch with the same tags throughout, from the lowest priority to the highest. */
export interface TagRun {
  readonly from: number;
  readonly to: number;
  readonly tags: readonly TagInfo[];
}

/** An embedded item as one peer sees it. It keeps its identity through undo; configuring replaces `options`. */
export type Embed =
  | { readonly kind: "image"; readonly name: string; readonly options: Readonly<ImageOptions> }
  | { readonly kind: "window"; readonly name: string; readonly options: Readonly<WindowOptions> };

/**
 * Hears of each change as it is made in any peer, also inside a batch, an undo or a rollback, and
 * before any public event. It may note what changed and read the store, and nothing else.
 */
export interface Observer {
  /** `from..to` was replaced by `length` positions. */
  edited?(from: number, to: number, length: number): void;
  /** A tag of this peer's was added or removed somewhere in `from..to`. */
  retagged?(tag: TagInfo, from: number, to: number): void;
  /** A tag with ranges in `from..to` changed priority or options; `before` are the options that it had. */
  restyled?(tag: TagInfo, before: Readonly<TagOptions>, from: number, to: number): void;
  /** The embedded item at this offset was configured. */
  embedConfigured?(offset: number): void;
  /** This peer's `insert` mark was set. */
  cursorSet?(): void;
  /** This peer's options changed, which may have moved its `start` and `end`. */
  configured?(before: Readonly<TextOptions>): void;
  /** `load` replaced everything. No other call reports it. */
  loaded?(): void;
}

/** A widget's inner workings, in numbers. */
export interface Internals {
  readonly store: StoreReader;
  readonly visible: VisibleText;
  /** The offset of this peer's `1.0`. */
  readonly start: number;
  /** The offset of this peer's `end`, just after its final newline. It is `start` in a peer with no lines left. */
  readonly end: number;
  /** The offset of this peer's `insert` mark. */
  readonly cursor: number;
  /** Only the options that are set, but for `startLine` and `endLine`. Configuring replaces the object. */
  readonly options: Readonly<TextOptions>;
  /** Grows with every change to the text, tags, marks, embedded items, history or options. */
  readonly version: number;
  readonly destroyed: boolean;
  /** Whether `peer.list()` includes this peer. React turns it off for a peer that no mounted component holds. */
  listed: boolean;
  /** The mounted view's answers, or the plain ones of a widget that has no view. */
  readonly geometry: Geometry;

  /** Resolves an index, or throws a `TextError`. */
  resolve(index: Index): number;
  /** This peer's line and character for an offset. */
  position(offset: number): Position;
  /** This peer's `"line.char"` for an offset. */
  format(offset: number): string;
  /** Where a mark is, unless it is unset or outside this peer's lines. */
  markOffset(name: string): number | undefined;
  tagInfo(name: string): TagInfo | undefined;
  /** Cuts a range wherever a tag starts or ends. The runs cover it, elided text too. */
  runs(from: number, to: number): TagRun[];
  /** A tag's ranges, cut to `from..to`; at most `limit` of them. */
  tagRanges(name: string, from: number, to: number, limit?: number): Range<number>[];
  /** The stretches of `from..to` that `readOnly` tags keep from the user. */
  lockedRanges(from: number, to: number): Range<number>[];
  embedAt(offset: number): Embed | undefined;
  /** The offsets of the embedded items in a range. A U+FFFC that is not among them is plain text. */
  embedOffsets(from: number, to: number): number[];
  /** Whether an item is in the text now. */
  hasEmbed(embed: Embed): boolean;

  /**
   * Replaces many ranges as one undo step, each as `replace` would. `bounds` holds from, to, from,
   * to… in rising order without overlap, in the offsets of the text before the call.
   * `textFor` is asked twice for each range, so it must only look up.
   */
  replaceMany(bounds: ArrayLike<number>, textFor: (range: number) => string): void;
  /** Makes `bounds` (from, to, from, to… in rising order) the only ranges of a tag within `from..to`. */
  setTagRanges(name: string, from: number, to: number, bounds: ArrayLike<number>): void;
  /** Lets the next batch continue the undo step before it, if nothing has separated them. */
  joinNextStep(): void;

  observe(observer: Observer): Unsubscribe;
  /** Makes a view this peer's, and hands it the waiting requests. Throws if it has one already. */
  attachView(geometry: Geometry): Unsubscribe;
  emit<K extends "scroll" | "viewSync">(event: K, detail: TextEvents[K]): void;
  hasListeners(event: keyof TextEvents): boolean;
  /** Those who hear of `viewSync` without asking, as its listeners do, for the whole text to be measured. */
  readonly syncWatchers: Set<() => void>;
}

const registry = new WeakMap<object, Internals>();

export function registerInternals(text: TextWidget, internals: Internals): void {
  registry.set(text, internals);
}

export function internalsOf(text: TextWidget): Internals {
  return registry.get(text) ?? refuse("widget", text, "a widget made by createText or useText");
}
