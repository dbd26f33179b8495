// How the costs of tktext grow. Each setting differs from the first in one thing.
import { createText, type TextWidget } from "tktext";
import { goToLine, renderApp } from "../page/app.js";
import { checkDrawn, untilDrawn } from "../page/screen.js";
import { STEPS, timeCalls, timeInput } from "../page/steps.js";
import type { PageProbe } from "../types.js";
import { check } from "../work/check.js";
import { seeded } from "../work/random.js";
import { label, sourceText } from "../work/source.js";

export interface Setting {
  readonly lines: number;
  readonly tags?: number;
  readonly hooks?: number;
}

const TAGGED_LINES = 10_000;
const BURST = 20_000;

/** Colours a word in each of the lines around the middle, so that every setting has as much to draw. */
function colourLines(text: TextWidget, tags: number): void {
  const first = (text.lineCount - TAGGED_LINES) / 2 + 1;
  for (let n = 0; n < tags; n++) text.tag.configure(`colour${n}`, { foreground: `#${100_000 + n}` });
  for (let n = 0; n < TAGGED_LINES; n++) {
    text.tag.add(`colour${n % tags}`, { line: first + n, char: 2 }, { line: first + n, char: 8 });
  }
}

/** The mean time, in microseconds, of many inserts in one task. They go to the coloured lines, at random. */
async function timeBurst(text: TextWidget, probe: PageProbe): Promise<number> {
  const random = seeded(6);
  const first = (text.lineCount - TAGGED_LINES) / 2 + 1;
  const length = text.offset("end");
  function burst(): void {
    for (let n = 0; n < BURST; n++) text.insert({ line: first + random(TAGGED_LINES), char: 9 }, "z");
  }
  burst();
  const time = await probe.time(burst);
  check(text.offset("end") === length + 2 * BURST, "every insert to be in the text");
  return (1000 * time) / BURST;
}

export async function growth(_: unknown, probe: PageProbe, { lines, tags = 10, hooks }: Setting): Promise<number[]> {
  const text = createText(sourceText(lines, { short: true }));
  const line = lines / 2;
  colourLines(text, tags);
  renderApp(text, hooks);
  goToLine(text, line);
  await untilDrawn(label(line));

  const edit = await timeCalls(probe, () => text.insert({ line: line + 1, char: 10 }, "y"), true);
  checkDrawn("y".repeat(STEPS));
  const keystroke = await timeInput(probe, "x");
  checkDrawn("x".repeat(keystroke.sent));
  const scroll = await timeInput(probe, "wheel");
  const top = text.position("@0,0").line;
  check(top > line + 100, `the wheel to scroll from line ${line}, and not stop at ${top}`);
  checkDrawn(label(top));
  return [edit, await timeBurst(text, probe), keystroke.time, scroll.time];
}

/** The time and memory of loading, for each million lines. */
export async function loadGrowth(_: unknown, probe: PageProbe, { lines }: Setting): Promise<number[]> {
  const before = await probe.memory();
  const files = [sourceText(lines, { short: true })];
  let text!: TextWidget;
  const time = await probe.time(() => (text = createText(files.pop())));
  const memory = (await probe.memory()) - before;
  check(text.get(`${lines}.0`, "end-1c").endsWith(label(lines - 1)), `${lines} lines`);
  return [time, memory].map((total) => (total * 1_000_000) / lines);
}
