// The cases with an editor in the page.
import { checkDrawn, host, painted, ROWS, untilDrawn } from "../page/screen.js";
import { STEPS, timeCalls, timeInput } from "../page/steps.js";
import type { PageProbe, Place, View, ViewAdapter } from "../types.js";
import { check, checkSame } from "../work/check.js";
import { seeded } from "../work/random.js";
import { label, LINES, lineStarts, sourceLines, sourceText } from "../work/source.js";

const MIDDLE = LINES / 2;

async function show(adapter: ViewAdapter, text: string, place: Place, options = {}): Promise<View> {
  const view = adapter.mount(host, text, options);
  await painted();
  view.goTo(place);
  await painted();
  await painted();
  return view;
}

function inLine(text: string, line: number): Place {
  return { offset: lineStarts(text)[line] + 10, line, char: 10 };
}

async function timeFirstPaint(adapter: ViewAdapter, probe: PageProbe, wrap: boolean): Promise<number[]> {
  const text = sourceText();
  let view!: View;
  const time = await probe.time(() => {
    view = adapter.mount(host, text, { wrap });
    return untilDrawn(label(ROWS - 2));
  });
  checkSame("the text", view.value(), text);
  return [time];
}

async function timeTyping(view: View, probe: PageProbe, text: string, at: Place): Promise<number[]> {
  const { time, sent } = await timeInput(probe, "x");
  const typed = "x".repeat(sent);
  checkDrawn(typed);
  checkSame("the text", view.value(), text.slice(0, at.offset) + typed + text.slice(at.offset));
  return [time];
}

async function timeLongLine(adapter: ViewAdapter, probe: PageProbe, wrap: boolean): Promise<number[]> {
  const text = sourceLines(170_000).join(" ").slice(0, 10_000_000);
  // Monaco and Ace draw only the first 10,000 characters of a line.
  const offset = text.indexOf(" ", 5000);
  const place = { offset, line: 0, char: offset };
  return timeTyping(await show(adapter, text, place, { wrap }), probe, text, place);
}

export function firstPaint(adapter: ViewAdapter, probe: PageProbe): Promise<number[]> {
  return timeFirstPaint(adapter, probe, false);
}

export function firstPaintWrapped(adapter: ViewAdapter, probe: PageProbe): Promise<number[]> {
  return timeFirstPaint(adapter, probe, true);
}

export async function keystroke(adapter: ViewAdapter, probe: PageProbe): Promise<number[]> {
  const text = sourceText();
  const place = inLine(text, MIDDLE);
  return timeTyping(await show(adapter, text, place), probe, text, place);
}

export function longLine(adapter: ViewAdapter, probe: PageProbe): Promise<number[]> {
  return timeLongLine(adapter, probe, false);
}

export function longLineWrapped(adapter: ViewAdapter, probe: PageProbe): Promise<number[]> {
  return timeLongLine(adapter, probe, true);
}

export async function pageDown(adapter: ViewAdapter, probe: PageProbe): Promise<number[]> {
  const text = sourceText();
  const view = await show(adapter, text, inLine(text, MIDDLE));
  const { time, sent } = await timeInput(probe, "PageDown");
  const rows = (view.topLine() - MIDDLE) / sent;
  // In a text this tall, some of the pages of CodeMirror overshoot.
  check(rows > ROWS - 5 && rows < 1.5 * ROWS, `a page to be about ${ROWS} rows, and not ${rows}`);
  checkDrawn(label(view.topLine() + ROWS - 2));
  return [time];
}

export async function jump(adapter: ViewAdapter, probe: PageProbe): Promise<number[]> {
  const text = sourceText();
  const view = await show(adapter, text, inLine(text, 0));
  const random = seeded(5);
  let line = 0;
  const time = await timeCalls(probe, () => view.scrollTo((line = random(LINES - ROWS))));
  check(Math.abs(view.topLine() - line) <= 1, `line ${line} at the top, and not ${view.topLine()}`);
  checkDrawn(label(line + ROWS - 2));
  return [time];
}

export async function logTail(adapter: ViewAdapter, probe: PageProbe): Promise<number[]> {
  const text = sourceText();
  const batches = Array.from({ length: STEPS }, (_, n) =>
    ["", ...sourceLines(100, { first: LINES + 100 * n })].join("\n"),
  );
  const view = await show(adapter, text, inLine(text, LINES - 1), { log: true });
  const time = await timeCalls(probe, (step) => view.append(batches[step]), true);
  const last = LINES + 100 * STEPS - 1;
  checkDrawn(label(last));
  check(view.topLine() >= last - ROWS, `the end to be in view, and not line ${view.topLine()}`);
  checkSame("the text", view.value(), text + batches.join(""));
  return [time];
}
