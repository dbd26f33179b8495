import type { Color, TagOptions } from "../api/options.js";

/** A stretch of a line and its tag. A `to` past the line's length takes in the newline. */
export interface Token {
  readonly from: number;
  readonly to: number;
  readonly tag: string;
}

/** Cuts a text into tokens a line at a time, and carries a state from each line to the next. */
export interface Tokenizer<State = unknown> {
  /** The state before the first line. */
  readonly start: State;
  /** Reads a line, which has no newline. States are kept, so return a new one and never change the old. */
  tokenize(line: string, state: State): { readonly tokens: Iterable<Token>; readonly state: State };
  /** Whether two states lead to the same tokens. By default, plain data is compared by content. */
  equal?(a: State, b: State): boolean;
  /** The options of the tags, by name. A tag is looked up when a token first has it. */
  readonly styles?: Readonly<Record<string, TagOptions>> | undefined;
  /** Of a longer line only this much is read, and the state after it is the state before. The default is 10,000. */
  readonly maxLineLength?: number | undefined;
}

/**
 * Something to look for. The match that starts first wins, and at one place the rule that comes first.
 * The search goes on after it, so a `#` in a string starts no comment.
 */
export type HighlightRule = {
  /** The tag for what matches. Without one, a match is skipped. */
  readonly tag?: string;
  /** The tag's options. */
  readonly style?: TagOptions;
} & (
  | {
      /** Matched as whole words, in any script. */
      readonly keywords: readonly string[];
      /** Whether case is ignored. */
      readonly noCase?: boolean;
    }
  | {
      /** Matched within a line. A string is the source of a regular expression. */
      readonly pattern: RegExp | string;
    }
  | {
      /** What opens a stretch. A string is matched as it is. */
      readonly begin: RegExp | string;
      /** What closes it. Without one, the stretch runs to the end of the line. */
      readonly end?: RegExp | string;
      /** Takes the meaning from the character after it, as `"\\"` does in most strings. */
      readonly escape?: string;
      /** Whether the stretch can cross lines, which is the default. If not, only an escaped newline continues it. */
      readonly multiline?: boolean;
    }
);

/** A language as plain data, such as a YAML parser gives. Its tags are named `syntax:NAME`. */
export interface Language {
  /** Lists of words, each with a colour. */
  readonly categories?: Readonly<
    Record<string, { readonly color: Color; readonly matches: readonly (string | number | boolean | null)[] }>
  >;
  /** The colour of numbers. */
  readonly numbers?: { readonly color: Color };
  /** The colour of text in single, double or triple quotes. */
  readonly strings?: { readonly color: Color };
  /** The colour of comments, which by default run from `#` to the end of the line. */
  readonly comments?: { readonly color: Color; readonly begin?: string; readonly end?: string };
}

/** Anything that `highlight` can work from. */
export type Syntax = readonly HighlightRule[] | Language | Tokenizer;

/** A highlighter at work. */
export interface Highlighter {
  /** Resolves when every line has its final tags, or when the highlighter stops. */
  done(): Promise<void>;
  /** Finishes the whole text now, however long that takes. */
  flush(): void;
  /** Stops, and takes its tags away. */
  stop(): void;
}
