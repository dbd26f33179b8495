/** A place in both forms, so that each editor takes the one that it is fastest with. Lines count from 0. */
export interface Place {
  readonly offset: number;
  readonly line: number;
  readonly char: number;
}

export interface Edit {
  readonly from: Place;
  readonly to: Place;
  readonly insert: string;
}

/** Tk answers from another process. */
type Answer<T> = T | Promise<T>;

/** An editor's text without a view. The second group reads results back, and is never timed. */
export interface Engine<Range = unknown> {
  /** A range in the editor's own form. It is made before the timing starts. */
  range(from: Place, to: Place): Range;
  edit(edit: Edit): void;
  addRanges(tag: number, ranges: readonly Range[]): void;
  addRange(tag: number, range: Range): void;
  addMarks(places: readonly Place[]): void;
  findAll(pattern: string | RegExp): void;
  replaceAll(literal: string, replacement: string): void;
  undo(): void;

  value(): Answer<string>;
  /** The starts and ends of a tag's ranges, in order. */
  ranges(tag: number): Answer<number[]>;
  marks(): Answer<number[]>;
  /** Where the matches of `findAll` start. */
  matches(): Answer<number[]>;
}

export interface EngineAdapter {
  load(text: string, options?: { undo: boolean }): Engine;
}

/** An editor in the page, with line numbers. */
export interface View {
  /** Takes the focus, puts the cursor at a place, and shows it. */
  goTo(place: Place): void;
  scrollTo(line: number): void;
  /** Adds text at the end, and keeps the end in view. */
  append(text: string): void;
  value(): string;
  topLine(): number;
}

export interface ViewAdapter {
  /** A log has no undo history. */
  mount(parent: HTMLElement, text: string, options: { wrap?: boolean; log?: boolean }): View;
}

export interface ControlledAdapter {
  /** Its cursor is at the start, and it has the focus. */
  Editor: React.ComponentType<{ value: string; onChange: (value: string) => void }>;
}

/** Real input: a letter, a named key, or one notch of the wheel. */
export type Input = "x" | "PageDown" | "wheel";

/** What a case measures with. */
export interface Probe {
  /** The CPU time, in ms, that the main thread spends until `work` has ended. */
  time(work: () => unknown): Promise<number>;
  /** The megabytes in use after a garbage collection. */
  memory(): Promise<number>;
}

export interface PageProbe extends Probe {
  /** Sends input, and lets the page paint after each. */
  send(input: Input, count: number): Promise<void>;
  /** The CPU time of a wait. The runner keeps the timer, so that all that the page does is its own. */
  idleTime(ms: number): Promise<number>;
  /** The longest task of the main thread until `work` has ended, in ms of CPU time and by the clock. */
  longestTask(work: () => unknown): Promise<[cpu: number, clock: number]>;
}

/** Does the work, checks the result, and gives a figure for each of its rows in the table. */
export type Case = (adapter: unknown, probe: Probe, input: unknown) => Promise<number[]>;
