import { useEffect, useEffectEvent, useState } from "react";
import type { TextWidget } from "tktext";
import { type Counts, Log, NO_LINES } from "./log.js";
import type { Source } from "./sources.js";

/** New lines get as much of a frame as all else took of the last one, within these bounds. */
const [LEAST_MS, MOST_MS] = [10, 50];
const BATCH = 1000;
/** The counts need not be drawn in every frame. */
const REPORT_MS = 200;
/** A live source is cut off here, or it would fill the memory. */
const MOST_LIVE_LINES = 3_000_000;

interface Progress {
  counts: Counts;
  ended: boolean;
}

function take(lines: Iterator<string, void>, count: number): string[] {
  const taken: string[] = [];
  for (let next; taken.length < count && !(next = lines.next()).done;) taken.push(next.value);
  return taken;
}

/** Fills a widget from a source, a little in each frame. `rate` gives the lines a second, from the lines so far. */
export function useFeed(text: TextWidget, source: Source, rate: (lines: number) => number): Progress {
  const [progress, setProgress] = useState<Progress>({ counts: NO_LINES, ended: false });
  const linesPerSecond = useEffectEvent(() => (source.live ? rate(text.lineCount - 1) : Infinity));

  useEffect(() => {
    const log = new Log(text);
    const lines = source.lines();
    let last = performance.now();
    let rested = last;
    let due = 0;
    let reported = { at: -Infinity, counts: log.counts };

    function feed(): void {
      const start = performance.now();
      const budget = Math.min(MOST_MS, Math.max(LEAST_MS, start - rested));
      let ended = false;
      // What a frame had no time for is dropped from the debt, so that a pause takes hold at once.
      due = (due % 1 || 0) + (linesPerSecond() * Math.max(1, Math.min(start - last, 250))) / 1000;
      last = start;
      while (due >= 1 && !ended && performance.now() - start < budget) {
        const wanted = Math.min(BATCH, Math.floor(due));
        const batch = take(lines, wanted);
        log.append(batch);
        due -= wanted;
        ended = batch.length < wanted || (source.live && text.lineCount > MOST_LIVE_LINES);
      }
      rested = performance.now();
      if (ended || (log.counts !== reported.counts && start - reported.at > REPORT_MS)) {
        reported = { at: start, counts: log.counts };
        setProgress({ counts: log.counts, ended });
      }
      if (!ended) frame = requestAnimationFrame(feed);
    }

    let frame = requestAnimationFrame(feed);
    return () => cancelAnimationFrame(frame);
  }, [text, source]);

  return progress;
}
