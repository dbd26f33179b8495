import { SAMPLE_SIZE, sniffEncoding } from "./detect.js";
import { checkFileSize, MAX_FILE_SIZE } from "./format.js";
import type { ReadableFile } from "./types.js";

const PIECE_SIZE = 4_194_304;

export function isReadableFile(value: unknown): value is ReadableFile {
  const { name, size, slice } = (value ?? {}) as Record<string, unknown>;
  return typeof name === "string" && typeof size === "number" && typeof slice === "function";
}

/**
 * Reads a file piece by piece, for as long as `onProgress` returns true. A large file is refused before
 * any of it is read, and a binary one after its first piece unless it has an `encoding`.
 */
export async function readFile(
  file: ReadableFile,
  { maxSize = MAX_FILE_SIZE, encoding }: { maxSize?: number | undefined; encoding?: string | undefined },
  onProgress: (share: number) => boolean,
): Promise<Uint8Array | null> {
  checkFileSize(file.size, Math.min(maxSize, MAX_FILE_SIZE));
  const bytes = new Uint8Array(file.size);
  for (let from = 0; from < file.size;) {
    if (!onProgress(from / file.size)) return null;
    const to = Math.min(file.size, from + (from ? PIECE_SIZE : SAMPLE_SIZE));
    bytes.set(new Uint8Array(await file.slice(from, to).arrayBuffer()), from);
    if (!from && !encoding) sniffEncoding(bytes.subarray(0, to));
    from = to;
  }
  return onProgress(1) ? bytes : null;
}
