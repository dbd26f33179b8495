// What the browser itself spends on a keystroke, which no editor that uses its text input can save.
import { checkDrawn, host, painted, ROWS } from "../page/screen.js";
import { timeInput } from "../page/steps.js";
import type { PageProbe } from "../types.js";
import { sourceLines } from "../work/source.js";

/** Types into one screenful of an editable element, with no script at all. */
export async function bareKeystroke(_: unknown, probe: PageProbe): Promise<number[]> {
  const textbox = host.appendChild(document.createElement("div"));
  Object.assign(textbox, { contentEditable: "true", spellcheck: false });
  textbox.style.whiteSpace = "pre";
  for (const line of sourceLines(ROWS)) textbox.appendChild(document.createElement("div")).append(line);
  textbox.focus();
  getSelection()?.collapse(textbox.children[ROWS / 2].firstChild, 10);
  await painted();
  const { time, sent } = await timeInput(probe, "x");
  checkDrawn("x".repeat(sent));
  return [time];
}
