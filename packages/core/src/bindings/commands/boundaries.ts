import type { Range } from "../../api/places.js";
import { currentSystem } from "../system.js";
import type { Editor } from "./editor.js";

export type Direction = -1 | 1;

// How far each kind of step looks, so that none grows with the text. A longer unit takes several steps.
// A flag is four UTF-16 units, so a multiple of four keeps a row of flags in step.
const CHARACTER_REACH = 128;
const WORD_REACH = 1024;
const PARAGRAPH_REACH = 65_536;

const TK_WORD = /[\p{L}\p{N}\p{M}\p{Pc}]/u;
const EMOJI = /\p{Extended_Pictographic}|\p{RI}|[\ufe0e\ufe0f]/u;

const segmenters: { grapheme?: Intl.Segmenter; word?: Intl.Segmenter } = {};

/** Says how many units of the visible text on one side of a place a step covers. */
type Measure = (nearby: string) => number;

/** The place so many visible positions away. */
function shift(editor: Editor, offset: number, count: number): number {
  const { visible } = editor.inner;
  return count ? editor.clamp(visible.fromVisible(Math.max(0, visible.toVisible(offset) + count))) : offset;
}

/** The visible text on one side of a place, without half a surrogate pair where the reach ends. */
function textBeside(editor: Editor, offset: number, direction: Direction, reach: number): string {
  const { store, visible } = editor.inner;
  const far = shift(editor, offset, direction * reach);
  return visible
    .ranges(Math.min(offset, far), Math.max(offset, far))
    .map((range) => store.slice(...range))
    .join("")
    .replace(direction < 0 ? /^[\udc00-\udfff](?!$)/ : /(?!^)[\ud800-\udbff]$/, "");
}

function step(editor: Editor, offset: number, direction: Direction, reach: number, measure: Measure): number {
  return shift(editor, offset, direction * measure(textBeside(editor, offset, direction, reach)));
}

/** The graphemes, words or code points of a text, from its start or from its end. */
function* pieces(
  text: string,
  direction: Direction,
  granularity?: "grapheme" | "word",
): Generator<{ segment: string; isWordLike?: boolean | undefined }, undefined> {
  if (!granularity) {
    for (const segment of direction < 0 ? [...text].reverse() : text)
      yield { segment, isWordLike: TK_WORD.test(segment) };
    return;
  }
  const segments = (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity })).segment(text);
  for (let at = direction < 0 ? text.length - 1 : 0, piece; (piece = segments.containing(at));) {
    yield piece;
    at += direction * piece.segment.length;
  }
}

function firstPiece(text: string, direction: Direction, granularity?: "grapheme"): string {
  return pieces(text, direction, granularity).next().value?.segment ?? "";
}

/** One character away: a grapheme, or under keymap "tk" a code point. */
export function charBoundary(editor: Editor, offset: number, direction: Direction): number {
  const measure: Measure = (nearby) => firstPiece(nearby, direction, editor.tk ? undefined : "grapheme").length;
  return step(editor, offset, direction, CHARACTER_REACH, measure);
}

/** Where Backspace deletes to. A native field takes an emoji whole, but an accent by itself. */
export function backspaceBoundary(editor: Editor, offset: number): number {
  return step(editor, offset, -1, CHARACTER_REACH, (nearby) => {
    const cluster = firstPiece(nearby, -1, "grapheme");
    return (!editor.tk && EMOJI.test(cluster) ? cluster : firstPiece(cluster, -1)).length;
  });
}

/** The next word end or the previous word start. Windows goes on to the start of the next word. */
export function wordBoundary(editor: Editor, offset: number, direction: Direction): number {
  const { tk } = editor;
  const toNextStart = direction > 0 && currentSystem() === "windows";
  return step(editor, offset, direction, WORD_REACH, (nearby) => {
    let length = 0;
    let passed: "word" | "marks" | "gap" | undefined;
    for (const { segment, isWordLike } of pieces(nearby, direction, tk ? undefined : "word")) {
      // Tk skips punctuation like a space. A native field stops at each run of it, and at an empty line.
      const kind = isWordLike ? "word" : tk || !segment.trim() ? "gap" : "marks";
      if (!tk && length && segment === "\n") break;
      if (kind === "gap") {
        if (passed && !toNextStart) break;
        if (passed || (toNextStart && !tk)) passed = kind;
      } else {
        if (passed && (passed !== kind || (kind === "word" && !tk))) break;
        passed = kind;
      }
      length += segment.length;
    }
    return length;
  });
}

/** The start or the end of the line that holds a place. A hidden newline joins its lines. */
export function lineBoundary(editor: Editor, offset: number, direction: Direction): number {
  const { visible } = editor.inner;
  const line = visible.lineAt(offset);
  return editor.clamp(direction < 0 ? visible.lineStart(line) : visible.lineStart(line + 1) - 1);
}

/** The first letter of the next or the previous group of lines that follows a blank line. */
export function paragraphBoundary(editor: Editor, offset: number, direction: Direction): number {
  return step(editor, offset, direction, PARAGRAPH_REACH, (nearby) => {
    const fromTop = direction < 0 && shift(editor, offset, -nearby.length) === editor.inner.start;
    const gaps = nearby.matchAll(fromTop ? /(^|\n\n)\n*[ \t]*/g : /\n\n+[ \t]*/g);
    const starts = [...gaps].map((gap) => gap.index + gap[0].length);
    if (direction > 0) return starts[0] ?? nearby.length;
    return nearby.length - (starts.filter((start) => start < nearby.length).pop() ?? 0);
  });
}

/** What a double click on a character selects. In Tk that is a run of word characters, or of all others. */
export function wordAround(editor: Editor, char: number): Range<number> {
  const before = textBeside(editor, char, -1, WORD_REACH);
  const after = textBeside(editor, char, 1, WORD_REACH);
  // Past the end of a line, a native field takes the line's last word.
  const at = before.length - (!after || (!editor.tk && after[0] === "\n" && /.$/.test(before)) ? 1 : 0);
  let from = 0;
  let to = 0;
  let inWord: boolean | undefined;
  for (const { segment, isWordLike } of pieces(before + after, 1, editor.tk ? undefined : "word")) {
    if (!editor.tk || isWordLike !== inWord) {
      if (to > at) break;
      from = to;
    }
    inWord = isWordLike;
    to += segment.length;
  }
  const start = shift(editor, char, from - before.length);
  return [start, to > from ? shift(editor, char, to - before.length - 1) + 1 : start];
}
