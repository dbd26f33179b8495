import type { BindEvent, Run, TextWidget } from "tktext";
import { useBinding, useTag, useText } from "tktext/react";
import type { Output } from "./python-messages.js";

/** The console drops what is older, so that an endless loop cannot fill the memory. */
const MOST_CHARACTERS = 1_000_000;
/** A traceback's frame: the line that names a place, and the lines that quote it. */
const FRAME = /^( {2})(File "(.+)", line (\d+).*)((?:\n {4}.*)*)/m;

/** The console's widget. In a traceback, the frames that are in `code` are links to their lines. */
export function useOutput(code: TextWidget, fileName: string): { output: TextWidget; print: (all: Output[]) => void } {
  const output = useText("", { state: "readonly", undo: false, follow: true, wrap: "word", padX: 14, padY: 10 });
  useTag(output, "stderr", { foreground: "var(--danger)" });
  useTag(output, "frame", { className: "code-frame", wrap: "none" });
  useTag(output, "place", { underline: true });

  function linkFrames(from: string): void {
    for (const match of output.searchAll(FRAME, from, { stop: "end" })) {
      const [, , name, line] = match.groups;
      if (name !== fileName) continue;
      output.tag.add("frame", match.from, match.to);
      output.tag.add("place", `${match.from} +2c`, `${match.from} lineend`);
      // A mark keeps to the line while the code is edited.
      code.mark.set(`frame:${line}`, `${line}.0`);
    }
  }

  function print(all: Output[]): void {
    // A frame can come in several writes.
    const from = output.index("end -8 lines");
    const runs = all.map(({ stream, text }): Run => ({ text, tags: [stream] }));
    output.batch(() => {
      output.insert("end", runs);
      if (all.some(({ stream }) => stream === "stderr")) linkFrames(from);
      const excess = output.offset("end") - MOST_CHARACTERS;
      if (excess > 0) output.delete("1.0", { offset: excess });
    });
  }

  function jump({ index }: BindEvent): "break" | undefined {
    const frame = output.tag.prevRange("frame", `${index} +1c`);
    if (!frame || output.tag.nextRange("sel", "1.0")) return undefined;
    const mark = `frame:${FRAME.exec(output.get(...frame))?.[4]}`;
    // Opening another file unsets the marks.
    if (!code.mark.names().includes(mark)) return undefined;
    code.tag.remove("sel", "1.0", "end");
    code.tag.add("sel", `${mark} linestart`, `${mark} lineend`);
    code.mark.set("insert", `${mark} linestart`);
    code.see("insert");
    code.focus();
    return "break";
  }

  useBinding(output, "<ButtonRelease-1>", jump, { tag: "frame" });
  useBinding(output, "<<InsertNewline>>", jump, { tag: "frame" });
  return { output, print };
}
