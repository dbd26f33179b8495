import type { Internals } from "../../api/internals.js";
import type { Range } from "../../api/places.js";
import { RunTree, type Weights } from "../../trees/run-tree.js";
import { firstWhere } from "../../values/numbers.js";
import type { Metrics } from "./metrics.js";

// The columns of a run. ERROR is its height less its estimate; EACH is the height of each of its lines, if alike.
const LENGTH = 0;
const ERROR = 1;
const UNMEASURED = 2;
const HEIGHT = 3;
const EACH = 4;

const SAMPLED_LINES = 64;
/** The estimates are made afresh when the text has grown or shrunk by this share. */
const RETUNE_SHARE = 0.25;

/** Measured text: one block, or with `lines` that many whole lines of equal height. */
export interface Measured {
  readonly from: number;
  readonly to: number;
  readonly height: number;
  readonly lines?: number;
}

const gap = (length: number): Weights => [length, 0, length, 0, 0];

/**
 * Maps offsets to heights. The estimate is a formula of the visible lines and positions before an
 * offset, so it needs no upkeep; a tree holds only the errors of what has been measured.
 */
export class Heights {
  readonly #core: Internals;
  readonly #metrics: Metrics;
  #runs = new RunTree(5);
  #perLine = 0;
  #perPosition = 0;
  #tunedLength = -1;

  constructor(core: Internals, metrics: Metrics) {
    this.#core = core;
    this.#metrics = metrics;
  }

  get total(): number {
    return this.topOf(this.#core.end);
  }

  /** Forgets every measurement, and has `tune` start afresh. */
  clear(): void {
    this.#runs = new RunTree(5);
    this.#tunedLength = -1;
  }

  /** Fits the estimate to a sample of lines when it is due. `longLine` says that one is known to wrap. */
  tune(longLine: boolean): void {
    const { store, start, end, options } = this.#core;
    const { columns, lineHeight, blockHeight } = this.#metrics;
    const due = Math.abs(end - start - this.#tunedLength) > this.#tunedLength * RETUNE_SHARE;
    if (!due && (this.#perPosition || !longLine)) return;
    this.clear();
    this.#tunedLength = end - start;

    const firstLine = store.lineAt(start);
    const lines = Math.max(1, store.lineAt(end) - firstLine);
    const count = options.wrap === "none" ? 0 : Math.min(lines, SAMPLED_LINES);
    let rows = 0;
    let length = 0;
    for (let i = 0; i < count; i++) {
      // The offset keeps the sample from falling in step with a text that repeats.
      const line = firstLine + Math.floor(((i + ((i * 0.618) % 1)) * lines) / count);
      const size = store.lineStart(line + 1) - store.lineStart(line);
      rows += Math.max(1, Math.ceil((size - 1) / columns));
      length += size;
    }
    const wraps = longLine || rows > count || (count > 0 && (end - start) / lines > columns);
    this.#perPosition = wraps ? lineHeight / columns : 0;
    this.#perLine =
      wraps && count ? blockHeight - lineHeight * (1 - Math.max(0, rows - length / columns) / count) : blockHeight;
  }

  #estimate(offset: number): number {
    const { visible } = this.#core;
    return (
      this.#perLine * visible.lineAt(offset) + (this.#perPosition && this.#perPosition * visible.toVisible(offset))
    );
  }

  #heightBefore(offset: number): number {
    const { run, before } = this.#runs.seek(LENGTH, offset);
    const from = before[LENGTH];
    if (!run || run[UNMEASURED] || offset === from) return this.#estimate(offset) + before[ERROR];
    const { visible } = this.#core;
    const within = run[EACH]
      ? run[EACH] * (visible.lineAt(offset) - visible.lineAt(from))
      : (run[HEIGHT] * (offset - from)) / run[LENGTH];
    return this.#estimate(from) + before[ERROR] + within;
  }

  /** The distance from the top of the peer's text to the block that starts at an offset. */
  topOf(offset: number): number {
    const { start } = this.#core;
    return this.#heightBefore(offset) - (start && this.#heightBefore(start));
  }

  /** An offset in the block at a distance from the top, as far as the estimates tell. */
  offsetAt(y: number): number {
    const { start, end } = this.#core;
    return firstWhere(start + 1, end, (offset) => this.topOf(offset) > y) - 1;
  }

  /** The first stretch of `from..to` whose height is an estimate, if there is one. */
  unmeasuredIn(from: number, to: number): Range<number> | null {
    let { run, before } = this.#runs.seek(LENGTH, from);
    if (run && !run[UNMEASURED]) ({ run, before } = this.#runs.seek(UNMEASURED, before[UNMEASURED]));
    const start = Math.max(from, before[LENGTH]);
    return start < to ? [start, run ? Math.min(to, before[LENGTH] + run[LENGTH]) : to] : null;
  }

  /** The bounds of the runs that `from..to` touches. */
  #around(from: number, to: number): [number, number] {
    const { run, before } = this.#runs.seek(LENGTH, to - 1);
    return [this.#runs.seek(LENGTH, from).before[LENGTH], run ? before[LENGTH] + run[LENGTH] : to];
  }

  record({ from, to, height, lines }: Measured): void {
    const { run, before } = this.#runs.seek(LENGTH, from);
    // A block among lines that were measured together leaves them as they are, if it agrees.
    if (!lines && run && to <= before[LENGTH] + run[LENGTH] && Math.abs(run[EACH] - height) < 0.01) return;
    const [low, high] = this.#around(from, to);
    const error = height - this.#estimate(to) + this.#estimate(from);
    this.#runs.replace(low, high, [
      gap(from - low),
      [to - from, error, 0, height, lines ? height / lines : 0],
      gap(high - to),
    ]);
  }

  /** Whether anything at or after an offset may have been measured. */
  reaches(offset: number): boolean {
    return offset < this.#runs.total(LENGTH);
  }

  /** Forgets the blocks that `from..to` touches, where that text now has `length` positions. */
  forget(from: number, to: number, length: number = to - from): void {
    if (!this.reaches(from)) return;
    const [low, high] = this.#around(from, to + 1);
    this.#runs.replace(low, high, [gap(high - low + length - (to - from))]);
  }
}
