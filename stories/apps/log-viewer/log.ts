import type { TextWidget } from "tktext";
import { AnsiReader } from "./ansi.js";

export const LEVELS = ["debug", "info", "warn", "error"] as const;
export type Level = (typeof LEVELS)[number];
export type Counts = Record<Level, number>;

type Place = { offset: number };

export const NO_LINES: Counts = { debug: 0, info: 0, warn: 0, error: 0 };

/** One group for each of the levels, in their order. */
const LEVEL_WORD = /\b(?:(trace|debug)|(info|notice)|(warn|warning)|(error|fatal|critical|severe|panic))\b/i;

/** Appends lines to a widget. Each has its level as a tag, newline and all, so that eliding the tag hides the line. */
export class Log {
  counts = NO_LINES;
  readonly #text: TextWidget;
  readonly #ansi: AnsiReader;
  #level: Level = "info";

  constructor(text: TextWidget) {
    this.#text = text;
    this.#ansi = new AnsiReader(text);
    text.load("");
  }

  /** Makes one insertion and one call for each tag, however many lines there are. */
  append(lines: readonly string[]): void {
    const text = this.#text;
    const counts = { ...this.counts };
    const ranges = new Map<string, [Place, Place][]>();
    const start = text.offset("end -1c");
    let added = "";

    function tag(name: string, from: number, to: number): void {
      const list = ranges.get(name) ?? ranges.set(name, []).get(name)!;
      const end = list.at(-1)?.[1];
      if (end?.offset === start + from) end.offset = start + to;
      else list.push([{ offset: start + from }, { offset: start + to }]);
    }

    for (const line of lines) {
      const at = added.length;
      const plain = this.#ansi.read(line, (name, from, to) => tag(name, at + from, at + to));
      const level = this.#levelOf(plain);
      added += `${plain}\n`;
      tag(level, at, added.length);
      counts[level]++;
    }
    text.batch(() => {
      text.insert("end", added, []);
      for (const [name, list] of ranges) text.tag.add(name, list);
    });
    this.counts = counts;
  }

  /** An indented line, as in a stack trace, belongs to the line above. */
  #levelOf(line: string): Level {
    if (/^\s/.test(line)) return this.#level;
    const match = LEVEL_WORD.exec(line);
    return (this.#level = LEVELS.find((_, i) => match?.[i + 1]) ?? "info");
  }
}
