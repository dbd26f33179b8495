import { decodeText, MAX_FILE_SIZE } from "tktext";

/** Where lines come from. */
export interface Source {
  name: string;
  /** Whether lines arrive over time. Those of a file are all there. */
  live: boolean;
  /** Starts at the first line. */
  lines(): Iterator<string, void>;
}

export async function fileSource(file: File): Promise<Source> {
  if (file.size > MAX_FILE_SIZE) throw new Error(`It is larger than ${MAX_FILE_SIZE / 2 ** 20} MiB.`);
  const { text } = decodeText(new Uint8Array(await file.arrayBuffer()));
  return {
    name: file.name,
    live: false,
    *lines() {
      for (const [, line] of text.matchAll(/(?!$)([^\n]*)\n?/g)) yield line;
    },
  };
}
