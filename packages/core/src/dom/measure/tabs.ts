import type { Internals } from "../../api/internals.js";
import type { Distance, TabStop } from "../../api/options.js";
import { cssLength, pixelsOf } from "../../options/distances.js";
import { EMBED_CHAR } from "../../store/strings.js";
import type { Block, Part } from "../draw/block.js";
import { makeElement, px } from "../elements.js";
import type { Stage } from "../stage.js";
import { Boxes } from "./boxes.js";
import type { Metrics } from "./metrics.js";
import { rowAt } from "./rows.js";

interface Stop {
  readonly at: number;
  readonly align: string;
}

/** The tabs of one block, and how far their widths are settled. */
interface Job {
  readonly block: Block;
  readonly tabs: readonly Part[];
  readonly stops: readonly Stop[];
  done: number;
}

function pixels({ probe }: Stage, distance: Distance): number {
  const absolute = pixelsOf(distance);
  if (absolute !== null) return absolute;
  const gauge = probe.appendChild(makeElement(probe, "div"));
  gauge.style.width = cssLength(distance);
  const width = parseFloat(getComputedStyle(gauge).width);
  gauge.remove();
  return width;
}

function stopsOf(stage: Stage, metrics: Metrics, block: Block): Stop[] {
  const { tabs, tabSize } = stage.core.options;
  const given = block.paragraph.tabs ?? tabs;
  const stops: readonly TabStop[] = given?.length ? given : [(tabSize ?? 8) * metrics.charWidth];
  return stops.map((stop) =>
    typeof stop === "object"
      ? { at: pixels(stage, stop.at), align: stop.align ?? "left" }
      : { at: pixels(stage, stop), align: "left" },
  );
}

/** Past the last stop, the last gap and alignment repeat. */
function nthStop(stops: readonly Stop[], n: number): Stop {
  if (n < stops.length) return stops[n];
  const last = stops[stops.length - 1];
  return { ...last, at: last.at + (n + 1 - stops.length) * Math.max(1, last.at - (stops.at(-2)?.at ?? 0)) };
}

/** The index in `from..to` that a numeric stop lines up: the decimal point, else the end of the first number. */
function decimalPoint(block: Block, from: number, to: number): number {
  const text = block.parts
    .map((part) => part.node.nodeValue ?? EMBED_CHAR)
    .join("")
    .slice(from, to);
  const number = /^\D*?(?=[.,\d])[\d.,]*/.exec(text)?.[0];
  if (number === undefined) return to;
  const point = Math.max(number.lastIndexOf("."), number.lastIndexOf(","));
  return from + (point >= 0 ? point : number.length);
}

/** Works out the widths of the next tabs that are on one row. Later ones depend on where it then wraps. */
function placeRow(core: Internals, metrics: Metrics, job: Job): [Part, number][] {
  const { block, tabs, stops } = job;
  const boxes = new Boxes(block, metrics);
  const row = rowAt(boxes, tabs[job.done].start);
  const tabular = (block.paragraph.tabStyle ?? core.options.tabStyle) !== "wordprocessor";
  // Tk places tabs before it justifies.
  const margin = boxes.computed("paddingLeft") + (row.from ? 0 : boxes.computed("textIndent"));
  const flip = metrics.rightToLeft ? -1 : 1;
  const edge = boxes.caret(row.from).left;
  const xOf = (index: number): number =>
    (index < row.to ? boxes.caret(index) : boxes.caret(row.to, true)).left * flip - edge * flip + margin;
  const widths: [Part, number][] = [];
  let added = 0;
  let n = tabs.filter((tab, i) => i < job.done && tab.start >= row.from).length;

  for (; job.done < tabs.length && tabs[job.done].start < row.to; job.done++, n++) {
    const tab = tabs[job.done];
    const x = xOf(tab.start) + added;
    if (block.wraps && widths.length && x >= metrics.width) break;
    if (!tabular) for (n = 0; nthStop(stops, n).at <= x + 0.5;) n++;
    const { at, align } = nthStop(stops, n);
    const from = tab.start + 1;
    const to = Math.min(tabs[job.done + 1]?.start ?? block.length, row.to);
    const aligned = align === "left" ? from : align === "numeric" ? decimalPoint(block, from, to) : to;
    const before = (xOf(aligned) - xOf(from)) / (align === "center" ? 2 : 1);
    const room = block.wraps ? Math.max(0, metrics.width - boxes.computed("paddingRight") - x) : Infinity;
    const width = Math.min(room, Math.max(at - before - x, metrics.spaceWidth));
    widths.push([tab, width]);
    added += width;
  }
  if (!widths.length) job.done++;
  return widths;
}

/** Gives the tabs that CSS cannot place their widths, with one layout for all blocks in each round. */
export function placeTabs(stage: Stage, metrics: Metrics, blocks: readonly Block[]): void {
  const setWidth = ([tab, width]: [Part, number]): void =>
    void ((tab.outer as HTMLElement).style.paddingLeft = px(width));
  let jobs = blocks.flatMap((block): Job[] => {
    const tabs = block.parts.filter((part) => part.isTab);
    for (const tab of tabs) setWidth([tab, 0]);
    return tabs.length ? [{ block, tabs, stops: stopsOf(stage, metrics, block), done: 0 }] : [];
  });
  while (jobs.length) {
    jobs.flatMap((job) => placeRow(stage.core, metrics, job)).forEach(setWidth);
    jobs = jobs.filter((job) => job.done < job.tabs.length);
  }
}
