import { refuse, report } from "../api/errors.js";
import type { StoreReader } from "../api/internals.js";
import { splitsPair } from "../store/strings.js";
import { sameData } from "../values/same-data.js";
import { type Bounds, checkTagName } from "./painter.js";
import type { Token, Tokenizer } from "./types.js";

const MAX_LINE_LENGTH = 10_000;

function inOrder(tokens: Iterable<Token>): Token[] {
  const list = [...tokens];
  let isSorted = true;
  let last = 0;
  for (const token of list) {
    checkTagName(token.tag);
    if (!Number.isInteger(token.from) || !Number.isInteger(token.to))
      refuse("token", token, "whole numbers as from and to");
    isSorted &&= token.from >= last;
    last = token.from;
  }
  return isSorted ? list : list.sort((a, b) => a.from - b.from);
}

/** Moves an offset out of a surrogate pair. */
function roundBack(line: string, offset: number): number {
  return splitsPair(line, offset) ? offset - 1 : offset;
}

/** Stands between the highlighter and a tokenizer, which may throw or give tokens that make no sense. */
export class LineReader {
  readonly #tokenizer: Tokenizer;
  /** How much of a line is read. */
  readonly limit: number;
  #hasReported = false;

  constructor(tokenizer: Tokenizer) {
    this.#tokenizer = tokenizer;
    this.limit = tokenizer.maxLineLength ?? MAX_LINE_LENGTH;
  }

  /** Adds the tokens of the line `from..to` to `bounds`, and gives the state after it. */
  read(store: StoreReader, from: number, to: number, state: unknown, bounds: Bounds): unknown {
    const length = Math.min(to - 1 - from, this.limit);
    const isWhole = from + length === to - 1;
    const line = store.slice(from, from + length + 1);
    const readable = roundBack(line, length);
    try {
      const result = this.#tokenizer.tokenize(line.slice(0, readable), state);
      for (const token of inOrder(result.tokens)) {
        const start = from + roundBack(line, Math.max(0, token.from));
        const end = from + roundBack(line, Math.min(token.to, readable + +isWhole));
        if (start >= end) continue;
        const ranges = bounds.get(token.tag);
        if (!ranges) bounds.set(token.tag, [start, end]);
        else if (start > ranges[ranges.length - 1]) ranges.push(start, end);
        else ranges.push(Math.max(ranges.pop()!, end));
      }
      return isWhole ? result.state : state;
    } catch (error) {
      this.#report(error);
      return state;
    }
  }

  equal(a: unknown, b: unknown): boolean {
    try {
      return a === b || (this.#tokenizer.equal ? this.#tokenizer.equal(a, b) : sameData(a, b));
    } catch (error) {
      this.#report(error);
      return false;
    }
  }

  /** Only the first error is reported, since a fault may well be met on each of a million lines. */
  #report(error: unknown): void {
    if (this.#hasReported) return;
    this.#hasReported = true;
    report(error);
  }
}
