import type { StoreReader, VisibleText } from "../api/internals.js";
import type { Range } from "../api/places.js";
import { type Bounds, extend, select, toRanges } from "../trees/bounds.js";
import { RunTree, type Weights } from "../trees/run-tree.js";

// The columns of a run, which is wholly hidden or wholly visible. Neighbouring runs always differ.
const LENGTH = 0;
const SHOWN = 1;
const SHOWN_BREAKS = 2;
const ONE = 3;

/** When this many more changes than there are runs go by unread, it is cheaper to start again at the next reading. */
const UNREAD_CHANGES = 64;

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
    return found ? found.before[SHOWN] + (found.run?.[SHOWN] ? offset - found.before[LENGTH] : 0) : offset;
  }

  fromVisible(count: number): number {
    const before = this.#read()?.seek(SHOWN, count).before;
    return Math.min(this.#store.length, before ? before[LENGTH] + count - before[SHOWN] : count);
  }

  lineAt(offset: number): number {
    const store = this.#store;
    const found = this.#read()?.seek(LENGTH, offset);
    if (!found) return store.lineAt(offset);
    const { run, before } = found;
    return before[SHOWN_BREAKS] + (run?.[SHOWN] ? store.lineAt(offset) - store.lineAt(before[LENGTH]) : 0);
  }

  lineStart(line: number): number {
    const store = this.#store;
    const before = line > 0 ? this.#read()?.seek(SHOWN_BREAKS, line - 1).before : undefined;
    return store.lineStart(before ? store.lineAt(before[LENGTH]) + line - before[SHOWN_BREAKS] : line);
  }

  ranges(from: number, to: number): Range<number>[] {
    const tree = this.#read();
    if (!tree) return from < to ? [[from, to]] : [];
    const bounds: number[] = [];
    while (from < to) {
      const { run, before } = tree.seek(LENGTH, from);
      if (!run) break;
      const end = before[LENGTH] + run[LENGTH];
      if (run[SHOWN]) extend(bounds, from, Math.min(end, to));
      from = end;
    }
    return toRanges(bounds);
  }

  /** Follows a change: `from..to` is now `length` positions, any of which may be hidden. */
  update(from: number, to: number, length: number): void {
    const tree = this.#tree;
    if (!tree) return;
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
    if (!left.run![SHOWN]) extend(hidden, start, from);
    for (const range of toRanges(this.#findHidden(from, from + length))) extend(hidden, ...range);
    if (!right.run?.[SHOWN]) extend(hidden, from + length, end);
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
    for (const [start, end] of toRanges(select([from, to], hidden, false))) {
      const line = store.lineAt(start);
      runs.push([start - from, 0, 0, 1], [end - start, end - start, store.lineAt(end) - line, 1]);
      from = end;
    }
    runs.push([to - from, 0, 0, 1]);
    return runs;
  }
}
