// What is measured, on which editors, and against what target.
import type { Setting } from "./cases/growth.js";

export interface Row {
  readonly label: string;
  readonly unit: string;
  /** So many times better than the best JavaScript peer. */
  readonly lead?: number;
  /** At most so many times the figure of the first setting. */
  readonly growth?: number;
  readonly atMost?: number;
}

export interface Entry {
  /** The case's name on the command line, and in its file. */
  readonly name: string;
  /** The file in cases/. The size has none. */
  readonly file?: string;
  /** The folder with an adapter for each editor. */
  readonly adapters?: string;
  readonly editors: readonly string[];
  /** Each setting is a column, in place of the editors. */
  readonly settings?: Readonly<Record<string, Setting>>;
  /** Whether one run is enough. */
  readonly once?: boolean;
  readonly rows: readonly Row[];
}

export const EDITORS: Readonly<Record<string, string>> = {
  tktext: "tktext",
  codemirror: "CodeMirror",
  "react-codemirror": "CodeMirror",
  monaco: "Monaco",
  ace: "Ace",
  "monaco-trees": "Monaco's trees",
  tk: "Tk",
};

/** These are there for scale: a page cannot use them, so no ratio is taken against them. */
export const FOR_SCALE = ["monaco-trees", "tk"];

const IN_PAGE = ["tktext", "codemirror", "monaco", "ace"];

const ENGINE = { file: "engine", adapters: "engines", editors: [...IN_PAGE, ...FOR_SCALE] };
const RANGES = { ...ENGINE, editors: ENGINE.editors.filter((editor) => editor !== "ace") };
const VIEW = { file: "view", adapters: "views", editors: IN_PAGE };
const CONTROLLED = { file: "controlled", adapters: "controlled", editors: ["tktext", "react-codemirror"] };
const GROWTH = { file: "growth", editors: ["tktext"] };
const LIMITS = { file: "limits", editors: ["tktext"], once: true };

const time = (label: string, lead: number): Row => ({ label, unit: "ms", lead });
const memory = (label: string): Row => ({ label, unit: "MB", lead: 1 });
const grows = (label: string, unit = "ms"): Row => ({ label, unit, growth: 1.5 });
const limit = (label: string, atMost: number, unit: string): Row => ({ label, unit, atMost });

export const TABLE: readonly Entry[] = [
  { ...ENGINE, name: "load", rows: [time("Load", 3), memory("Memory after load")] },
  { ...ENGINE, name: "inserts", rows: [time("100,000 inserts at random", 2)] },
  { ...ENGINE, name: "trace", rows: [time("Real typing, replayed", 2)] },
  {
    ...RANGES,
    name: "ranges",
    rows: [time("Add 500,000 ranges of 10 tags", 1), memory("Their memory"), time("10,000 inserts among them", 3)],
  },
  { ...RANGES, name: "singleRanges", rows: [time("10,000 single range additions", 2)] },
  { ...ENGINE, name: "marks", rows: [time("10,000 inserts among 10,000 marks", 3)] },
  { ...ENGINE, name: "find", rows: [time("Find all 100,000, literal", 1), time("Find all 100,000, regexp", 1)] },
  { ...ENGINE, name: "replace", rows: [time("Replace all 100,000", 1.5), time("Undo that", 1.5)] },

  { ...VIEW, name: "firstPaint", rows: [time("First paint", 2.5)] },
  { ...VIEW, name: "firstPaintWrapped", rows: [time("First paint, wrapped", 2.5)] },
  { ...VIEW, name: "keystroke", rows: [time("A keystroke", 1.5)] },
  { ...CONTROLLED, name: "controlled", rows: [time("A keystroke, controlled `value`", 10)] },
  { ...VIEW, name: "pageDown", rows: [time("Page Down", 1.5)] },
  { ...VIEW, name: "jump", rows: [time("A far jump", 1.5)] },
  { ...VIEW, name: "longLine", rows: [time("A keystroke in a 10 MB line", 1.5)] },
  { ...VIEW, name: "longLineWrapped", rows: [time("A keystroke in it, wrapped", 1.5)] },
  { ...VIEW, name: "logTail", rows: [time("Log tail, 100 lines a frame", 1.5)] },
  { name: "size", editors: IN_PAGE, once: true, rows: [limit("Gzipped size", 50, "kB")] },

  {
    ...GROWTH,
    name: "growth",
    settings: {
      "10,000 lines": { lines: 10_000 },
      "10,000,000 lines": { lines: 10_000_000 },
      "10,000 tags": { lines: 10_000, tags: 10_000 },
      "100 hooks": { lines: 10_000, hooks: 100 },
    },
    rows: [grows("An edit, drawn"), grows("An edit in a burst", "µs"), grows("A keystroke"), grows("A wheel step")],
  },
  {
    ...GROWTH,
    name: "loadGrowth",
    settings: { "1,000,000 lines": { lines: 1_000_000 }, "10,000,000 lines": { lines: 10_000_000 } },
    rows: [grows("Load, a million lines"), grows("Memory, a million lines", "MB")],
  },

  {
    ...LIMITS,
    name: "busy",
    once: false,
    rows: [limit("Longest task, typing with highlighting and a search", 50, "ms"), limit("By the clock", 50, "ms")],
  },
  {
    name: "bareKeystroke",
    file: "bare",
    editors: ["tktext"],
    rows: [{ label: "A keystroke in a bare editable element, for scale", unit: "ms" }],
  },
  { ...LIMITS, name: "renders", rows: [limit("React commits in 40 keystrokes, with 100 hooks", 0, "")] },
  {
    ...LIMITS,
    name: "idle",
    rows: [
      { label: "An idle second, while the cursor blinks", unit: "ms" },
      limit("An idle second, later", 1, "ms"),
      { label: "An idle second with no view, for scale", unit: "ms" },
    ],
  },
  { ...LIMITS, name: "memoryAfterDelete", rows: [limit("Memory after deleting 99% of the text", 2, "MB")] },
  { ...LIMITS, name: "memoryAfterMounts", rows: [limit("Memory kept by 1,000 mounts and unmounts", 1, "MB")] },
];
