import { affectsLayout } from "../../styles/look.js";
import type { Block } from "../draw/block.js";
import type { Extent } from "../draw/extents.js";
import type { Layout } from "../layout.js";

/** How much text is looked at for plain lines at a time, and how much is laid out at a time. */
const PLAIN_REACH = 16_000;
const BATCH_BLOCKS = 60;
const BATCH_POSITIONS = 12_000;
/** No Latin letter of a proportional font is wider than this many of its zeros. */
const WIDEST_LETTER = 2.4;

/** Whole lines that need no layout, as each is sure to be one row of plain text. */
export interface PlainLines {
  readonly from: number;
  readonly to: number;
  readonly lines: number;
}

/** The plain lines that start at `from`, which starts a line, and end by `limit`. There may be none. */
export function plainLines({ stage, metrics }: Layout, from: number, limit: number): PlainLines {
  const { store, visible, options } = stage.core;
  const longest = options.wrap === "none" ? "" : Math.floor(metrics.columns / (metrics.fixedPitch ? 1 : WIDEST_LETTER));
  const pattern = new RegExp(`(?:[${longest === "" ? "\t" : ""} -~\xa1-\xff]{0,${longest}}\n)*`, "y");
  const prefix = (to: number): string => pattern.exec(store.slice(from, to))?.[0] ?? "";

  const candidate = prefix(Math.min(limit, from + PLAIN_REACH));
  const shown = candidate ? visible.ranges(from, from + candidate.length).at(0) : undefined;
  const end = shown?.[0] === from ? shown[1] : from;
  const styled =
    end > from
      ? stage.core.runs(from, end).find((run) => run.tags.some((tag) => affectsLayout(tag.options)))
      : undefined;
  let [lines, length] = [0, 0];
  for (let at; (at = candidate.indexOf("\n", length)) >= 0 && from + at < (styled?.from ?? end); lines++)
    length = at + 1;
  return { from, to: from + length, lines };
}

/**
 * Goes down the blocks that `from..to` touches, and measures them. Plain lines come in bulk; other
 * blocks come laid out, and are good only until the next step.
 */
export function* sweep(layout: Layout, from: number, to: number): Generator<PlainLines | Block[]> {
  const { lines, heights, metrics } = layout;
  for (let at = lines.extentAt(from).from; at < to;) {
    const plain = lines.extentAt(at).first ? plainLines(layout, at, to) : undefined;
    if (plain?.lines) {
      if (metrics.laidOut && heights.unmeasuredIn(at, plain.to))
        heights.record({ ...plain, height: plain.lines * (metrics.plainRow || metrics.blockHeight) });
      yield plain;
      at = plain.to;
      // Laying out a few plain lines with the next batch costs less than looking for them again.
      if (at >= to || plain.lines > BATCH_BLOCKS) continue;
    }
    const extents: Extent[] = [];
    for (const start = at; at < to && extents.length < BATCH_BLOCKS && at - start < BATCH_POSITIONS;) {
      at = extents[extents.push(lines.extentAt(at)) - 1].to;
    }
    const isDrawn = (extent: Extent): boolean => !!lines.drawnAt(extent.from);
    yield [
      ...extents.flatMap((extent) => lines.drawnAt(extent.from) ?? []),
      ...lines.probe(extents.filter((extent) => !isDrawn(extent))),
    ];
  }
}

/** Measures what is still estimated in `from..to`. Returns false if time ran out first. */
export function measureRange(layout: Layout, from: number, to: number, timeIsUp?: () => boolean): boolean {
  const { metrics, heights } = layout;
  for (let gap = heights.unmeasuredIn(from, to); gap && metrics.laidOut; gap = heights.unmeasuredIn(gap[1], to)) {
    const steps = sweep(layout, gap[0], gap[1]);
    while (!steps.next().done) if (timeIsUp?.()) return false;
  }
  return true;
}
