import { type Internals, internalsOf } from "../api/internals.js";
import type { Range, Unsubscribe } from "../api/places.js";
import type { TextWidget } from "../api/widget.js";
import { inSlices } from "../schedule/slices.js";
import { LineReader } from "./line-reader.js";
import { LineStates, type StaleLines } from "./line-states.js";
import { type Bounds, Painter } from "./painter.js";
import { createTokenizer } from "./syntax.js";
import type { Highlighter, Syntax, Tokenizer } from "./types.js";

/** The most lines that are tagged in one go, which is also the most in a block of states. */
const LINES_A_PASS = 128;
/** A guess begins this far above the screen, where it may meet the start of a comment. */
const LINES_ABOVE = 30;
/** An edit can have pulled up lines that the view has yet to draw. */
const LINES_BELOW = 10;
/** Bounds the work before a paint for one view, whatever its size and the length of its lines. */
const URGENT_LINES = 400;
/** The same bound in characters, as a multiple of the longest line: a slow tokenizer has a low one. */
const URGENT_LONGEST_LINES = 10;

class Highlighting {
  readonly #text: TextWidget;
  readonly #inner: Internals;
  readonly #start: unknown;
  readonly #reader: LineReader;
  readonly #painter: Painter;
  readonly #subscriptions: Unsubscribe[];
  /** While lines are stale, each peer's scrolling may bring some into sight. */
  readonly #watched = new Map<TextWidget, Unsubscribe>();
  #states: LineStates;
  #waiting: (() => void)[] = [];
  #cancelSlices: (() => void) | undefined;
  #isQueued = false;
  #isInPass = false;
  /** Set when a tokenizer or a tag listener changes the text in the middle of a pass. */
  #isDisturbed = false;
  #isStopped = false;

  constructor(text: TextWidget, tokenizer: Tokenizer) {
    const inner = (this.#inner = internalsOf(text));
    this.#text = text;
    this.#start = tokenizer.start;
    this.#reader = new LineReader(tokenizer);
    this.#painter = new Painter(text, tokenizer);
    this.#states = new LineStates(inner.store.length, this.#start);
    this.#subscriptions = [
      text.on("destroy", () => this.stop()),
      inner.observe({
        edited: (from, to, length) => this.#changed(() => this.#states.edited(from, to, length)),
        loaded: () => this.#changed(() => this.#reset()),
        // Undo, a rollback or the app itself may change the highlighter's tags.
        retagged: ({ name }, from, to) => {
          if (name === this.#painter.painting || !this.#painter.has(name) || from >= to) return;
          this.#changed(() => this.#states.edited(from, to - 1, to - 1 - from));
        },
      }),
    ];
    this.#resume();
  }

  done(): Promise<void> {
    return new Promise((resolve) => (this.#nextStale(0) ? this.#waiting.push(resolve) : resolve()));
  }

  flush(): void {
    if (!this.#isInPass) this.#workThrough(() => false);
  }

  stop(): void {
    if (this.#isStopped) return;
    this.#isStopped = true;
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    this.#rest();
    const living = [this.#text, ...this.#text.peer.list()].find((peer) => !internalsOf(peer).destroyed);
    if (living) this.#painter.clear(living);
  }

  #reset(): void {
    this.#states = new LineStates(this.#inner.store.length, this.#start);
  }

  #nextStale(offset: number): StaleLines | undefined {
    return this.#isStopped ? undefined : this.#states.nextStale(offset);
  }

  /** A microtask runs once for many edits, after their batch has ended, and before the next paint. */
  #changed(note: () => void): void {
    if (this.#isInPass) this.#isDisturbed = true;
    else note();
    if (this.#isQueued) return;
    this.#isQueued = true;
    void Promise.resolve().then(() => {
      this.#isQueued = false;
      this.#resume();
    });
  }

  #resume(): void {
    this.#redoVisible();
    if (!this.#nextStale(0)) return this.#rest();
    this.#cancelSlices ??= inSlices((timeIsUp) => {
      this.#redoVisible();
      return this.#workThrough(timeIsUp);
    });
  }

  #workThrough(timeIsUp: () => boolean): boolean {
    for (let stale; (stale = this.#nextStale(0));) {
      this.#pass(stale, timeIsUp);
      if (timeIsUp()) return false;
    }
    this.#rest();
    return true;
  }

  #rest(): void {
    this.#cancelSlices?.();
    this.#cancelSlices = undefined;
    for (const unsubscribe of this.#watched.values()) unsubscribe();
    this.#watched.clear();
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  #redoVisible(): void {
    if (this.#isStopped || this.#isInPass) return;
    for (const peer of [this.#text, ...this.#text.peer.list()]) {
      const inner = internalsOf(peer);
      if (!this.#nextStale(0) || inner.destroyed) continue;
      if (!this.#watched.has(peer))
        this.#watched.set(
          peer,
          peer.on("scroll", () => this.#redoVisible()),
        );
      const { visible, geometry, cursor } = inner;
      const [from, to] = geometry.visibleRange();
      const lastLine = Math.min(visible.lineAt(to) + LINES_BELOW, visible.lineAt(from) + URGENT_LINES);
      this.#redoNow(visible.ranges(from, visible.lineStart(lastLine)));
      // The view is about to show the cursor, if the edit was the user's.
      const { store } = inner;
      this.#redoNow([[cursor, store.lineStart(Math.min(store.lineAt(cursor) + LINES_BELOW, store.breaks))]]);
    }
  }

  /** Tags some ranges at once. Far from any known state it guesses, and the background work corrects that. */
  #redoNow(ranges: readonly Range<number>[]): void {
    const { store } = this.#inner;
    let lines = URGENT_LINES;
    let characters = URGENT_LONGEST_LINES * this.#reader.limit;
    for (const [from, to] of ranges) {
      const hasRoom = lines > URGENT_LINES / 2;
      const line = store.lineAt(from);
      const above = store.lineStart(Math.max(0, line - LINES_ABOVE));
      const start = hasRoom && from - above < characters / 4 ? above : store.lineStart(line);
      const isOver = (at: number, read: number): boolean => (characters -= read) < 0 || --lines < 0 || at >= to;
      for (let stale; lines > 0 && characters > 0 && (stale = this.#nextStale(start)) && stale.from < to;) {
        if (stale.from < start) this.#states.restart(start, this.#start);
        else this.#pass(stale, isOver);
      }
    }
  }

  /** Reads lines from a stale one on, until they meet a fresh line in the state that it has, and tags them. */
  #pass({ from, to, state }: StaleLines, isOver: (at: number, read: number) => boolean): void {
    const { store } = this.#inner;
    const bounds: Bounds = new Map();
    const starts: number[] = [];
    const states: unknown[] = [];
    const isValid = (): boolean => !this.#isDisturbed && !this.#isStopped;
    let line = store.lineAt(from);
    let at = from;
    let goesOn: boolean;
    this.#isInPass = true;
    for (let staleUntil = to; ;) {
      const start = at;
      starts.push(start - from);
      states.push(state);
      at = store.lineStart(++line);
      state = this.#reader.read(store, start, at, state, bounds);
      const next = at >= staleUntil && this.#states.nextStale(at);
      if (next && next.from <= at) staleUntil = next.to;
      goesOn = at < staleUntil || (at < this.#states.length && !this.#reader.equal(state, this.#states.stateAt(at)));
      const read = Math.min(at - start, this.#reader.limit);
      if (isOver(at, read) || !goesOn || starts.length === LINES_A_PASS || !isValid()) break;
    }
    try {
      this.#painter.paint(from, at, bounds, isValid);
    } finally {
      this.#isInPass = false;
    }
    if (this.#isDisturbed) this.#reset();
    else {
      this.#states.settle(from, at, starts, states, state);
      if (goesOn) this.#states.restart(at, state);
    }
    this.#isDisturbed = false;
  }
}

/**
 * Keeps a text's tags in step with rules, a language or a tokenizer. After an edit it reads only the
 * lines whose state changed: those in sight before the next paint, and the rest in the background.
 */
export function highlight<State>(text: TextWidget, syntax: Syntax | Tokenizer<State>): Highlighter {
  const highlighting = new Highlighting(text, createTokenizer(syntax));
  return { done: () => highlighting.done(), flush: () => highlighting.flush(), stop: () => highlighting.stop() };
}
