// The cases that need no view.
import type { Edit, Engine, EngineAdapter, Place, Probe } from "../types.js";
import { check, checkSame } from "../work/check.js";
import { randomInserts } from "../work/inserts.js";
import { seeded } from "../work/random.js";
import { LINES, lineStarts, LITERAL, PATTERN, sourceText } from "../work/source.js";

export interface Trace {
  readonly start: string;
  readonly edits: readonly Edit[];
  readonly end: string;
}

const TAGS = Array.from({ length: 10 }, (_, tag) => tag);
const [RANGE_START, RANGE_END] = [4, 12];

/** Every even line has a range, and the tags take turns. */
function linesOf(tag: number): number[] {
  return Array.from({ length: LINES / 2 / TAGS.length }, (_, n) => 2 * (n * TAGS.length + tag));
}

function placeIn(starts: readonly number[], line: number, char: number): Place {
  return { offset: starts[line] + char, line, char };
}

function rangeIn(engine: Engine, starts: readonly number[], line: number): unknown {
  return engine.range(placeIn(starts, line, RANGE_START), placeIn(starts, line, RANGE_END));
}

function timeEdits(engine: Engine, probe: Probe, edits: readonly Edit[]): Promise<number> {
  return probe.time(() => {
    for (const edit of edits) engine.edit(edit);
  });
}

function timeRanges(engine: Engine, probe: Probe, starts: readonly number[]): Promise<number> {
  const ranges = TAGS.map((tag) => linesOf(tag).map((line) => rangeIn(engine, starts, line)));
  return probe.time(() => ranges.splice(0).forEach((list, tag) => engine.addRanges(tag, list)));
}

export async function load(adapter: EngineAdapter, probe: Probe): Promise<number[]> {
  const before = await probe.memory();
  // The list lets go of the string, which then counts only if the editor holds it.
  const files = [sourceText()];
  let engine!: Engine;
  const time = await probe.time(() => (engine = adapter.load(files.pop()!)));
  const memory = (await probe.memory()) - before;
  checkSame("the text", await engine.value(), sourceText());
  return [time, memory];
}

export async function inserts(adapter: EngineAdapter, probe: Probe): Promise<number[]> {
  const text = sourceText();
  const plan = randomInserts(text, lineStarts(text), 100_000);
  const engine = adapter.load(text);
  const time = await timeEdits(engine, probe, plan.edits);
  checkSame("the text", await engine.value(), plan.result());
  return [time];
}

export async function trace(adapter: EngineAdapter, probe: Probe, { start, edits, end }: Trace): Promise<number[]> {
  const engine = adapter.load(start);
  const time = await timeEdits(engine, probe, edits);
  checkSame("the text", await engine.value(), end);
  return [time];
}

export async function ranges(adapter: EngineAdapter, probe: Probe): Promise<number[]> {
  const text = sourceText();
  const starts = lineStarts(text);
  const plan = randomInserts(text, starts, 10_000);
  const engine = adapter.load(text);

  const before = await probe.memory();
  const adding = await timeRanges(engine, probe, starts);
  const memory = (await probe.memory()) - before;
  const editing = await timeEdits(engine, probe, plan.edits);

  checkSame("the text", await engine.value(), plan.result());
  for (const tag of TAGS) {
    const expected = linesOf(tag).flatMap((line) => [plan.moved(line, RANGE_START), plan.moved(line, RANGE_END, true)]);
    checkSame(`tag ${tag}`, await engine.ranges(tag), expected);
  }
  return [adding, memory, editing];
}

export async function singleRanges(adapter: EngineAdapter, probe: Probe): Promise<number[]> {
  const text = sourceText();
  const starts = lineStarts(text);
  const engine = adapter.load(text);
  for (const tag of TAGS) {
    const list = linesOf(tag).map((line) => rangeIn(engine, starts, line));
    engine.addRanges(tag, list);
  }
  const random = seeded(4);
  const oddLines = new Set<number>();
  while (oddLines.size < 10_000) oddLines.add(2 * random(LINES / 2) + 1);
  const additions = [...oddLines].map((line, n) => ({
    line,
    tag: n % TAGS.length,
    range: rangeIn(engine, starts, line),
  }));

  const time = await probe.time(() => {
    for (const { tag, range } of additions) engine.addRange(tag, range);
  });

  for (const tag of TAGS) {
    const lines = linesOf(tag).concat(additions.filter((it) => it.tag === tag).map((it) => it.line));
    const expected = lines
      .sort((a, b) => a - b)
      .flatMap((line) => [starts[line] + RANGE_START, starts[line] + RANGE_END]);
    checkSame(`tag ${tag}`, await engine.ranges(tag), expected);
  }
  return [time];
}

export async function marks(adapter: EngineAdapter, probe: Probe): Promise<number[]> {
  const text = sourceText();
  const starts = lineStarts(text);
  const plan = randomInserts(text, starts, 10_000);
  const lines = Array.from({ length: 10_000 }, (_, n) => n * (LINES / 10_000));
  const engine = adapter.load(text);
  engine.addMarks(lines.map((line) => placeIn(starts, line, 0)));

  const time = await timeEdits(engine, probe, plan.edits);

  checkSame("the text", await engine.value(), plan.result());
  const expected = lines.map((line) => plan.moved(line, 0));
  checkSame("the marks", await engine.marks(), expected);
  return [time];
}

export async function find(adapter: EngineAdapter, probe: Probe): Promise<number[]> {
  const text = sourceText();
  const expected = Array.from(text.matchAll(new RegExp(LITERAL, "g")), (match) => match.index);
  check(expected.length === 100_000, "100,000 matches in the text");
  const engine = adapter.load(text);
  const times: number[] = [];
  for (const pattern of [LITERAL, PATTERN]) {
    times.push(await probe.time(() => engine.findAll(pattern)));
    checkSame(`the matches of ${pattern}`, await engine.matches(), expected);
  }
  return times;
}

export async function replace(adapter: EngineAdapter, probe: Probe): Promise<number[]> {
  const text = sourceText();
  const engine = adapter.load(text, { undo: true });
  const replacing = await probe.time(() => engine.replaceAll(LITERAL, "haystack"));
  checkSame("the text", await engine.value(), text.replaceAll(LITERAL, "haystack"));
  const undoing = await probe.time(() => engine.undo());
  checkSame("the text after undo", await engine.value(), text);
  return [replacing, undoing];
}
