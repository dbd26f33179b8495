import { RunTree, type Weights } from "../trees/run-tree.js";

/** The columns of a block. */
const LENGTH = 0;
const STALE = 1;

/**
 * Whole lines. A fresh block has tags that follow from its states: it knows where each line starts
 * within it, and the state before each. A stale block, of any length, knows only its first state.
 */
interface Block extends Weights {
  readonly starts: readonly number[];
  readonly states: readonly unknown[];
}

/** A stretch of stale lines, and the state before it. That state is final only for the first of them. */
export interface StaleLines {
  readonly from: number;
  readonly to: number;
  readonly state: unknown;
}

function fresh(length: number, starts: readonly number[], states: readonly unknown[]): Block {
  return Object.assign([length, 0], { starts, states });
}

function stale(length: number, state: unknown): Block {
  return Object.assign([length, 1], { starts: [0], states: [state] });
}

function lineIn({ starts }: Block, offset: number): number {
  return starts.findLastIndex((start) => start <= offset);
}

/** The lines of a block before the one that holds `offset`. */
function linesBefore(block: Block, offset: number): Block {
  const line = lineIn(block, offset);
  return fresh(block.starts[line], block.starts.slice(0, line), block.states.slice(0, line));
}

/** The lines of a block after the one that holds `offset`. */
function linesAfter(block: Block, offset: number): Block {
  const line = lineIn(block, offset) + 1;
  const cut = block.starts[line] ?? block[LENGTH];
  return fresh(
    block[LENGTH] - cut,
    block.starts.slice(line).map((start) => start - cut),
    block.states.slice(line),
  );
}

/**
 * The tokenizer's state before each line, and which lines are stale. Whatever follows a fresh line
 * starts in the state that this line ends in, so with nothing stale, every state is final. It never
 * reads the text, and each change takes logarithmic time.
 */
export class LineStates {
  readonly #tree = new RunTree(2);

  constructor(length: number, start: unknown) {
    this.#tree.replace(0, 0, [stale(length, start)]);
  }

  get length(): number {
    return this.#tree.total(LENGTH);
  }

  /** The first stale lines that end after an offset. */
  nextStale(offset: number): StaleLines | undefined {
    const { run, before } = this.#tree.seek(STALE, this.#tree.seek(LENGTH, offset).before[STALE]);
    return run
      ? { from: before[LENGTH], to: before[LENGTH] + run[LENGTH], state: (run as Block).states[0] }
      : undefined;
  }

  /** The state before a line that is fresh, or is the first of some stale ones. */
  stateAt(lineStart: number): unknown {
    const [block, start] = this.#blockAt(lineStart);
    return block.states[block.starts.indexOf(lineStart - start)];
  }

  /** `from..to` became `length` long, which makes every line that it touches stale. */
  edited(from: number, to: number, length: number): void {
    const last = this.length - 1;
    const [head, start] = this.#blockAt(Math.min(from, last));
    const [tail, tailStart] = this.#blockAt(Math.min(to, last));
    const end = tailStart + tail[LENGTH];
    const before = linesBefore(head, from - start);
    const after = linesAfter(tail, to - tailStart);
    const middle = end - start - before[LENGTH] - after[LENGTH] + length - (to - from);
    this.#tree.replace(start, end, [before, stale(middle, head.states[before.starts.length]), after]);
  }

  /** Makes a line stale, with a new state before it. */
  restart(lineStart: number, state: unknown): void {
    this.edited(lineStart, lineStart, 0);
    const [block, start] = this.#blockAt(lineStart);
    const before = lineStart - start;
    this.#tree.replace(start, start + block[LENGTH], [
      stale(before, block.states[0]),
      stale(block[LENGTH] - before, state),
    ]);
  }

  /** Makes the lines of `from..to` fresh. A stale block starts at `from`, and `exit` is the state at `to`. */
  settle(from: number, to: number, starts: readonly number[], states: readonly unknown[], exit: unknown): void {
    const [tail, tailStart] = this.#blockAt(to - 1);
    const end = tailStart + tail[LENGTH];
    const after = tail[STALE] ? stale(end - to, exit) : linesAfter(tail, to - 1 - tailStart);
    this.#tree.replace(from, end, [fresh(to - from, starts, states), after]);
  }

  #blockAt(offset: number): [block: Block, start: number] {
    const { run, before } = this.#tree.seek(LENGTH, offset);
    return [run as Block, before[LENGTH]];
  }
}
