// Runs the editors in turn through the cases. Progress goes to stderr, and the tables to stdout.
import { cpus, totalmem } from "node:os";
import { chromium } from "playwright";
import { findChromium } from "../../test/support/chromium.js";
import * as engineCases from "../cases/engine.js";
import { findWish, Tk } from "../engines/tk.js";
import { type Entry, FOR_SCALE } from "../table.js";
import type { Case } from "../types.js";
import { type Bundle, bundlePage, gzippedSize } from "./bundles.js";
import { readOptions } from "./options.js";
import { installPeers } from "./peers.js";
import { bestPeer, format, medians, report, type Runs } from "./report.js";
import { runInTab } from "./tab.js";
import { readTrace } from "./trace.js";

/** A peer that is so many times behind the best one, in every time of a case, is not run again. */
const FAR_BEHIND = 1.5;

const options = readOptions();
if (options.editors.some((editor) => editor !== "tktext")) installPeers();
const wish = findWish();
const traces = process.env.TKTEXT_TRACES;
const trace = traces && options.entries.some(({ name }) => name === "trace") ? readTrace(traces) : undefined;
const browser = await chromium.launch({ ...(await findChromium()), args: ["--js-flags=--expose-gc"] });
const context = await browser.newContext({ viewport: { width: 1000, height: 600 } });
// This page keeps the window open between runs, as opening one takes seconds.
await context.newPage();
const bundles = new Map<string, Bundle>();
const notes = new Set<string>();

async function runOnce({ name, file, adapters, settings }: Entry, column: string): Promise<number[]> {
  if (!file) return [await gzippedSize(column)];
  const input = name === "trace" ? trace : settings?.[column];
  if (column === "tk") {
    const tk = new Tk(wish!);
    const run = (engineCases as unknown as Record<string, Case>)[name];
    return run(tk, tk, input).finally(() => tk.close());
  }
  const adapter = adapters && `${adapters}/${column}`;
  const key = adapter ?? file;
  if (!bundles.has(key)) bundles.set(key, await bundlePage(file, adapter, !options.profile));
  return runInTab(context, bundles.get(key)!, { name, input, profile: options.profile });
}

function isWorthRepeating(entry: Entry, runs: Runs, column: string): boolean {
  if (entry.once || !runs.has(column) || FOR_SCALE.includes(column)) return false;
  if (entry.settings || column === "tktext") return true;
  return entry.rows.some(({ unit }, row) => {
    const figures = medians(runs, row);
    return unit === "ms" && figures.get(column)! < FAR_BEHIND * bestPeer(figures);
  });
}

async function measure(entry: Entry, columns: string[]): Promise<Runs> {
  const runs: Runs = new Map();
  for (let round = 0; round < options.runs; round++) {
    for (const column of columns.filter((column) => !round || isWorthRepeating(entry, runs, column))) {
      const figures = await runOnce(entry, column).catch((error: unknown) => {
        console.error(error);
        notes.add(`FAILED: ${entry.name} with ${column}.`);
        process.exitCode = 1;
      });
      if (!figures) continue;
      runs.set(column, [...(runs.get(column) ?? []), figures]);
      console.error(`${entry.name}, ${column}: ${figures.map((it, n) => format(it, entry.rows[n].unit)).join("; ")}`);
    }
  }
  return runs;
}

const results = new Map<Entry, Runs>();
try {
  for (const entry of options.entries) {
    const chosen = entry.editors.filter((editor) => options.editors.includes(editor));
    const editors = chosen.filter((editor) => wish || editor !== "tk");
    if (editors.length < chosen.length)
      notes.add("Tk is skipped: it needs wish on the PATH, and a display or xvfb-run.");
    if (entry.name === "trace" && !trace) notes.add("Real typing is skipped: TKTEXT_TRACES is not set.");
    else if (editors.length)
      results.set(entry, await measure(entry, entry.settings ? Object.keys(entry.settings) : editors));
  }
} finally {
  await browser.close();
}

const machine = `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
const setup = `${machine}, Chromium ${browser.version()}. Runs: ${options.runs}.`;
console.log(["", report(results), setup, ...notes].join("\n\n"));
