import type { Change, TextWidget } from "tktext";

/** An ideograph, or a run of anything else between spaces that has a letter or a digit in it. */
const WORD = /\p{Ideographic}|[\p{L}\p{N}][^\s\p{Ideographic}—]*/gu;

/**
 * Keeps a word count by reading only the lines that an edit touched. The count of each line is in one
 * of two stacks, which meet at the last edit, so that a new line moves none of the others.
 */
export class WordCounter {
  total = 0;
  readonly #text: TextWidget;
  readonly #above: number[] = [];
  readonly #below: number[] = [];

  constructor(text: TextWidget) {
    this.#text = text;
    this.#recount(1, text.lineCount);
  }

  /** Takes the changes of a `change` event, and gives the new total. */
  update(changes: readonly Change[]): number {
    let start = Infinity;
    let end = 0;
    for (const { from, to, insert } of changes) {
      start = Math.min(start, from);
      end = Math.max(end, to) + insert.length - (to - from);
    }
    const lineAt = (offset: number): number => Math.min(this.#text.position({ offset }).line, this.#text.lineCount);
    if (changes.length > 0) this.#recount(lineAt(start), lineAt(end));
    return this.total;
  }

  #recount(first: number, last: number): void {
    const above = this.#above;
    const below = this.#below;
    while (above.length >= first) below.push(above.pop()!);
    while (above.length < first - 1) above.push(below.pop()!);
    while (below.length > this.#text.lineCount - last) this.total -= below.pop()!;
    for (const line of this.#text.get(`${first}.0`, `${last}.end`).split("\n")) {
      const words = line.match(WORD)?.length ?? 0;
      above.push(words);
      this.total += words;
    }
  }
}
