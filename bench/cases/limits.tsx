// What tktext must stay within, whatever others do.
import { commits } from "../page/commits.js";

import { createText, highlight, type HighlightRule } from "tktext";
import { FindReplaceDialog } from "tktext/react";
import { goToLine, renderApp } from "../page/app.js";
import { checkDrawn, host, isDrawn, painted, sleep, untilDrawn } from "../page/screen.js";
import type { PageProbe } from "../types.js";
import { check } from "../work/check.js";
import { label, LINES, LITERAL, sourceText } from "../work/source.js";

const RULES: HighlightRule[] = [
  { tag: "comment", begin: "/*", end: "*/", style: { foreground: "gray50" } },
  { tag: "comment", begin: "//" },
  { tag: "string", begin: '"', end: '"', escape: "\\", multiline: false, style: { foreground: "green4" } },
  { tag: "number", pattern: /\b\d+\b/, style: { foreground: "purple" } },
  { tag: "keyword", keywords: ["const", "let", "if", "else", "for", "return"], style: { foreground: "blue" } },
];

/** The cursor blinks for a little over this long. */
const BLINKING_MS = 10_000;
const STILL_MS = 5000;

/** Types while the highlighter and the search work through the text, and again when they have ended. */
export async function busy(_: unknown, probe: PageProbe): Promise<number[]> {
  const text = createText(sourceText());
  const line = LINES / 2;
  renderApp(text, 0, <FindReplaceDialog />);
  const highlighter = highlight(text, RULES);
  text.tag.add("sel", text.search(LITERAL)!.from, `${text.search(LITERAL)!.from} +${LITERAL.length}c`);
  text.eventGenerate("<<Find>>");
  await painted();
  text.tag.remove("sel", "1.0", "end");
  goToLine(text, line);
  await untilDrawn(label(line));

  const early = await probe.longestTask(() => probe.send("x", 60));
  await highlighter.done();
  const late = await probe.longestTask(() => probe.send("x", 60));

  checkDrawn("x".repeat(120));
  await untilDrawn("100,000");
  check(text.tag.names(`${line}.end-1c`).includes("comment"), "the line to be highlighted");
  return [Math.max(early[0], late[0]), Math.max(early[1], late[1])];
}

export async function renders(_: unknown, probe: PageProbe): Promise<number[]> {
  const text = createText(sourceText(10_000));
  renderApp(text, 100, <FindReplaceDialog />);
  goToLine(text, 5000);
  await untilDrawn(label(5000));
  const before = commits;
  check(before > 0, "the first render to be counted");
  await probe.send("x", 40);
  checkDrawn("x".repeat(40));
  return [commits - before];
}

/** The CPU time of each second in which nothing happens to a view that has the focus. */
export async function idle(_: unknown, probe: PageProbe): Promise<number[]> {
  const text = createText(sourceText());
  const root = renderApp(text);
  goToLine(text, LINES / 2);
  await probe.send("x", 3);
  checkDrawn("xxx");
  const blinking = await probe.idleTime(BLINKING_MS);
  await sleep(STILL_MS);
  const still = await probe.idleTime(STILL_MS);
  root.unmount();
  await painted();
  const blank = await probe.idleTime(STILL_MS);
  return [(1000 * blinking) / BLINKING_MS, (1000 * still) / STILL_MS, (1000 * blank) / STILL_MS];
}

export async function memoryAfterDelete(_: unknown, probe: PageProbe): Promise<number[]> {
  const text = createText("", { undo: false });
  renderApp(text);
  await painted();
  const before = await probe.memory();
  text.load(sourceText());
  await untilDrawn(label(0));
  text.delete("10001.0", "end");
  await painted();
  const memory = (await probe.memory()) - before;
  check(text.value === sourceText(10_000), "the first 10,000 lines to stay");
  return [memory];
}

export async function memoryAfterMounts(_: unknown, probe: PageProbe): Promise<number[]> {
  const text = createText(sourceText(10_000));
  async function mountOften(count: number): Promise<number> {
    for (let n = 0; n < count; n++) {
      const root = renderApp(text, 5, <FindReplaceDialog />);
      await sleep(0);
      checkDrawn(label(0));
      root.unmount();
    }
    await painted();
    check(!isDrawn(label(0)) && !host.firstChild, "the view to be gone");
    return probe.memory();
  }
  // The first mounts compile the code, which stays.
  const before = await mountOften(200);
  return [(await mountOften(1000)) - before];
}
