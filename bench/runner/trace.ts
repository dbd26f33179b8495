import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Trace } from "../cases/engine.js";
import type { Edit } from "../types.js";
import { lineStarts, placeAt } from "../work/source.js";

interface Recording {
  startContent: string;
  endContent: string;
  txns: { patches: [offset: number, deleted: number, insert: string][] }[];
}

/** Reads the recording of real typing, and finds the line and character of each edit. */
export function readTrace(folder: string): Trace {
  const file = gunzipSync(readFileSync(join(folder, "rustcode.json.gz")));
  const { startContent, endContent, txns } = JSON.parse(file.toString()) as Recording;
  const starts = lineStarts(startContent);
  const edits = txns
    .flatMap(({ patches }) => patches)
    .map(([offset, deleted, insert]): Edit => {
      const from = placeAt(starts, offset);
      const to = placeAt(starts, offset + deleted);
      for (let line = to.line + 1; line < starts.length; line++) starts[line] += insert.length - deleted;
      const added = lineStarts(insert).slice(1);
      starts.splice(from.line + 1, to.line - from.line, ...added.map((start) => offset + start));
      return { from, to, insert };
    });
  return { start: startContent, edits, end: endContent };
}
