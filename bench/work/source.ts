import type { Place } from "../types.js";
import { seeded } from "./random.js";

export const LINES = 1_000_000;

/** Each of these matches once in every tenth line, at the same place. */
export const LITERAL = "needle";
export const PATTERN = /\b[a-z]+_\d+\b/gu;

const WORDS =
  'const let if else for return this.size index value count items.length next(node) = + === && => 0 42 "name" { } [i]';

/** What only this line holds, by which a case sees that it is drawn. */
export function label(line: number): string {
  return `#${line};`;
}

function statements(width: number): string[] {
  const random = seeded(1);
  const words = WORDS.split(" ");
  return Array.from({ length: 4096 }, () => {
    const length = width / 2 + random(width);
    let statement = "  ".repeat(random(4));
    while (statement.length < length) statement += `${words[random(words.length)]} `;
    return statement;
  });
}

/** Source-like lines, all different, of 60 characters on average, or 40 if `short`. */
export function sourceLines(count: number, { first = 0, short = false } = {}): string[] {
  const pool = statements(short ? 24 : 45);
  const random = seeded(first + 2);
  return Array.from({ length: count }, (_, n) => {
    const line = first + n;
    return pool[random(pool.length)] + (line % 10 === 5 ? `${LITERAL}_${line % 1000} // ` : "// ") + label(line);
  });
}

/** The text as one flat string, as a file gives it. Ten million lines fit in a string only if they are short. */
export function sourceText(count = LINES, { short = false } = {}): string {
  const parts: string[] = [];
  for (let first = 0; first < count; first += 10_000) {
    parts.push(sourceLines(Math.min(10_000, count - first), { first, short }).join("\n"));
  }
  return parts.join("\n");
}

export function lineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

export function placeAt(starts: readonly number[], offset: number): Place {
  let line = 0;
  for (let last = starts.length - 1; line < last;) {
    const middle = (line + last + 1) >> 1;
    if (starts[middle] <= offset) line = middle;
    else last = middle - 1;
  }
  return { offset, line, char: offset - starts[line] };
}
