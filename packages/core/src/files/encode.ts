import { refuse, TextError } from "../api/errors.js";
import { encodeUtf8 } from "./codecs.js";
import { completeFormat, DEFAULT_FORMAT, type FileFormat } from "./format.js";
import { encodeLegacy } from "./legacy.js";

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

function unencodable(text: string, offset: number, { encoding, eol }: FileFormat): TextError {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf(eol); at >= 0 && at < offset; at = text.indexOf(eol, lineStart)) {
    line++;
    lineStart = at + eol.length;
  }
  const point = text.codePointAt(offset)!;
  const what = point >> 11 === 0xd800 >> 11 ? "half a surrogate pair" : `"${String.fromCodePoint(point)}"`;
  const code = point.toString(16).toUpperCase().padStart(4, "0");
  const message = `The encoding ${encoding} cannot hold ${what} (U+${code}) at ${line}.${offset - lineStart}.`;
  return new TextError(message, { code: "unencodable" });
}

/**
 * Turns text into the bytes of a file: by default UTF-8 with LF and no byte-order mark. A character
 * that the encoding cannot hold is refused with its index.
 */
export function encodeText(text: string, format: Partial<FileFormat> = {}): Uint8Array<ArrayBuffer> {
  if (typeof text !== "string") refuse("text", text, "a string");
  const complete = completeFormat(format, DEFAULT_FORMAT);
  const { encoding, bom, eol } = complete;
  const body = eol === "\n" ? text : text.replace(/\r?\n/g, eol);
  const loneSurrogate = body.search(/\p{Cs}/u);
  if (loneSurrogate >= 0) throw unencodable(body, loneSurrogate, complete);

  const marked = bom ? `\ufeff${body}` : body;
  if (encoding === "utf-8") return encodeUtf8(marked);
  if (encoding.startsWith("utf-16")) return encodeUtf16(marked, encoding === "utf-16le");
  const bytes = encodeLegacy(body, encoding);
  if (typeof bytes === "number") throw unencodable(body, bytes, complete);
  return bytes;
}
