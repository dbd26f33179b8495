import type { StoreReader, VisibleText } from "../api/internals.js";
import type { Range } from "../api/places.js";
import { type Bounds, extend, select, toRanges } from "../trees/bounds.js";
import { type Found, RunTree, type Weights } from "../trees/run-tree.js";

// The columns of a run, which is a hidden stretch and the visible one after it.
const LENGTH = 0;
const SHOWN = 1;
const SHOWN_BREAKS = 2;
const ONE = 3;

/** When this many more changes than there are runs go by unread, it is cheaper to start again at the next reading. */
const UNREAD_CHANGES = 64;

/** Where the visible part of a run starts. */
function shownFrom({ run, before }: Found): number {
  return before[LENGTH] + (run ? run[LENGTH] - run[SHOWN] : 0);
}

/** One peer's map of elided text. It is derived from the tags, and exists only while it is being read. */
export class Visible implements VisibleText {
  readonly #store: StoreReader;
  readonly #elideTags: ReadonlySet<number>;
  readonly #findHidden: (from: number, to: number) => Bounds;
  #tree: RunTree | undefined;
  #unread = 0;

  constructor(store: StoreReader, elideTags: ReadonlySet<number>, findHidden: (from: number, to: number) => Bounds) {
    this.#store = store;
    this.#elideTags = elideTags;
    this.#findHidden = findHidden;
  }

  toVisible(offset: number): number {
    const found = this.#read()?.seek(LENGTH, offset);
    return found ? found.before[SHOWN] + Math.max(0, offset - shownFrom(found)) : offset;
  }

  fromVisible(count: number): number {
    const found = this.#read()?.seek(SHOWN, count);
    return Math.min(this.#store.length, found ? shownFrom(found) + count - found.before[SHOWN] : count);
  }

  lineAt(offset: number): number {
    const store = this.#store;
    const found = this.#read()?.seek(LENGTH, offset);
    if (!found) return store.lineAt(offset);
    const start = shownFrom(found);
    return found.before[SHOWN_BREAKS] + (offset > start ? store.lineAt(offset) - store.lineAt(start) : 0);
  }

  lineStart(line: number): number {
    const store = this.#store;
    const found = line > 0 ? this.#read()?.seek(SHOWN_BREAKS, line - 1) : undefined;
    return store.lineStart(found ? store.lineAt(shownFrom(found)) + line - found.before[SHOWN_BREAKS] : line);
  }

  ranges(from: number, to: number): Range<number>[] {
    const tree = this.#read();
    if (!tree) return from < to ? [[from, to]] : [];
    const bounds: number[] = [];
    while (from < to) {
      const found = tree.seek(LENGTH, from);
      if (!found.run) break;
      const end = found.before[LENGTH] + found.run[LENGTH];
      extend(bounds, Math.max(from, shownFrom(found)), Math.min(end, to));
      from = end;
    }
    return toRanges(bounds);
  }

  /** Follows a change: `from..to` is now `length` positions, any of which may be hidden. */
  update(from: number, to: number, length: number): void {
    if (this.#tree) this.#rewrite(this.#tree, from, to, length);
  }

  #rewrite(tree: RunTree, from: number, to: number, length: number): void {
    const total = tree.total(LENGTH);
    if (!this.#elideTags.size || ++this.#unread > UNREAD_CHANGES + tree.total(ONE) || to - from > total / 2) {
      this.#tree = undefined;
      return;
    }
    // The runs at both sides are rewritten too, so that they merge with what is now between them.
    const left = tree.seek(LENGTH, Math.max(from - 1, 0));
    const right = tree.seek(LENGTH, to);
    const start = left.before[LENGTH];
    const oldEnd = right.before[LENGTH] + (right.run?.[LENGTH] ?? 0);
    const end = oldEnd + length - to + from;
    const hidden: number[] = [];
    extend(hidden, start, Math.min(from, shownFrom(left)));
    for (const range of toRanges(this.#findHidden(from, from + length))) extend(hidden, ...range);
    extend(hidden, from + length, shownFrom(right) + end - oldEnd);
    tree.replace(start, oldEnd, this.#toRuns(start, end, hidden));
  }

  #read(): RunTree | undefined {
    this.#unread = 0;
    if (!this.#elideTags.size) return (this.#tree = undefined);
    if (!this.#tree) {
      const { length } = this.#store;
      this.#tree = new RunTree(ONE + 1);
      this.#tree.replace(0, 0, this.#toRuns(0, length, this.#findHidden(0, length)));
    }
    return this.#tree;
  }

  #toRuns(from: number, to: number, hidden: Bounds): Weights[] {
    const store = this.#store;
    const runs: Weights[] = [];
    const shown = select([from, to], hidden, false);
    for (let i = 0; i < shown.length; i += 2) {
      const end = shown[i + 1];
      const line = store.lineAt(shown[i]);
      runs.push([end - from, end - shown[i], store.lineAt(end) - line, 1]);
      from = end;
    }
    runs.push([to - from, 0, 0, 1]);
    return runs;
  }
}
