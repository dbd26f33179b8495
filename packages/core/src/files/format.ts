import { refuse, TextError } from "../api/errors.js";
import { isRecord } from "../values/records.js";
import { encodingOf } from "./codecs.js";

/** How a text is laid down in bytes. */
export interface FileFormat {
  /** A name that `TextDecoder` knows, such as `"utf-8"`, `"utf-16le"` or `"shift_jis"`. */
  readonly encoding: string;
  /** Whether the file starts with a byte-order mark. Only UTF-8 and UTF-16 have one. */
  readonly bom: boolean;
  /** What ends a line. */
  readonly eol: "\n" | "\r\n" | "\r";
}

export const DEFAULT_FORMAT: FileFormat = { encoding: "utf-8", bom: false, eol: "\n" };

/** The largest file that opens, in bytes: 256 MiB, which is half of the longest string in Chromium. */
export const MAX_FILE_SIZE: number = 268_435_456;

export function checkFileSize(size: number, limit: number = MAX_FILE_SIZE): void {
  if (size <= limit) return;
  const [has, most] = [size, limit].map((bytes) => bytes.toLocaleString("en"));
  throw new TextError(`The file is too large: it has ${has} bytes, and the limit is ${most}.`, {
    code: "file-too-large",
  });
}

/** Checks some fields of a format, and takes the rest from `base`. */
export function completeFormat(fields: unknown, base: FileFormat): FileFormat {
  if (!isRecord(fields)) refuse("format", fields, "an object with encoding, bom or eol");
  const { encoding: label = base.encoding, bom = base.bom, eol = base.eol, ...unknown } = fields;
  for (const name of Object.keys(unknown)) refuse("format", name, "encoding, bom or eol", "format field");
  if (typeof bom !== "boolean") refuse("format", bom, "true or false", "bom");
  if (eol !== "\n" && eol !== "\r\n" && eol !== "\r") refuse("format", eol, '"\\n", "\\r\\n" or "\\r"', "eol");
  const encoding = encodingOf(label);
  return { encoding, bom: bom && encoding.startsWith("utf-"), eol };
}
