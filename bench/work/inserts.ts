import type { Edit } from "../types.js";
import { seeded } from "./random.js";

/** One insert in so many is a line break. The others are a letter. */
const BREAK_EVERY = 20;

/** Sums of a list that changes: a Fenwick tree. */
class Sums {
  readonly #tree: Int32Array;

  constructor(size: number) {
    this.#tree = new Int32Array(size + 1);
  }

  add(index: number, amount: number): void {
    for (let i = index + 1; i < this.#tree.length; i += i & -i) this.#tree[i] += amount;
  }

  before(index: number): number {
    let sum = 0;
    for (let i = index; i > 0; i -= i & -i) sum += this.#tree[i];
    return sum;
  }
}

export interface Inserts {
  readonly edits: Edit[];
  /** The text after them. */
  result(): string;
  /** Where a place of the first text is after them. The end of a range stays before what is inserted at it. */
  moved(line: number, char: number, isEnd?: boolean): number;
}

/** Plans inserts at random places, never at the start of a line, and works out what they must lead to. */
export function randomInserts(text: string, starts: readonly number[], count: number): Inserts {
  const random = seeded(3);
  const added = new Sums(starts.length);
  const breaks = new Sums(starts.length);
  const original = (line: number): string => text.slice(starts[line], (starts[line + 1] ?? text.length + 1) - 1);
  const changed = new Map<number, { content: string; columns: number[] }>();

  const edits = Array.from({ length: count }, (_, n): Edit => {
    const line = random(starts.length);
    const { content, columns } = changed.get(line) ?? { content: original(line), columns: [] };
    const column = 1 + random(content.length);
    const insert = n % BREAK_EVERY ? "x" : "\n";
    const head = content.slice(0, column);
    const rows = head.split("\n");
    const place = {
      offset: starts[line] + added.before(line) + column,
      line: line + breaks.before(line) + rows.length - 1,
      char: rows[rows.length - 1].length,
    };
    changed.set(line, { content: head + insert + content.slice(column), columns: [...columns, column] });
    added.add(line, 1);
    if (insert === "\n") breaks.add(line, 1);
    return { from: place, to: place, insert };
  });

  return {
    edits,
    result: () => starts.map((_, line) => changed.get(line)?.content ?? original(line)).join("\n"),
    moved(line, char, isEnd = false) {
      for (const column of changed.get(line)?.columns ?? []) if (column < char || (column === char && !isEnd)) char++;
      return starts[line] + added.before(line) + char;
    },
  };
}
