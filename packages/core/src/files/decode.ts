import { refuse } from "../api/errors.js";
import { withLineFeeds } from "../store/strings.js";
import { checkFields } from "../values/records.js";
import { decoderFor, decodeStrictly, encodingOf } from "./codecs.js";
import { bomLength, sniffEncoding } from "./detect.js";
import { checkFileSize, type FileFormat } from "./format.js";
import { guessLegacyEncoding, isDamagedUtf8 } from "./guess.js";
import { encodeLegacy, isMultiByte } from "./legacy.js";

/** A file's text, and what it takes to save it to the same bytes. */
export interface DecodedText {
  /** The text, with LF line ends and no byte-order mark. */
  text: string;
  /** What `encodeText` needs to give the bytes back. */
  format: FileFormat;
  /** Sentences for the user on what was guessed, and on what a save will change. */
  notes: string[];
}

const EOL_NAMES = { "\n": "LF", "\r\n": "CRLF", "\r": "CR" } as const;

function occurrences(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) count++;
  return count;
}

/** The commonest line end. */
function findEol(raw: string, notes: string[]): FileFormat["eol"] {
  if (!raw.includes("\r")) return "\n";
  const both = occurrences(raw, "\r\n");
  const counts = { "\n": occurrences(raw, "\n") - both, "\r\n": both, "\r": occurrences(raw, "\r") - both };
  const found = (["\n", "\r\n", "\r"] as const).filter((eol) => counts[eol]).sort((a, b) => counts[b] - counts[a]);
  if (found.length > 1) {
    const mix = found.map((eol) => `${counts[eol]} ${EOL_NAMES[eol]}`).join(", ");
    notes.push(`The file has mixed line ends (${mix}). Saving makes them all ${EOL_NAMES[found[0]]}.`);
  }
  return found[0];
}

/** Multi-byte encodings have two spellings for some characters, and a save knows only one. */
function savesUnchanged(raw: string, encoding: string, bytes: Uint8Array): boolean {
  const saved = encodeLegacy(raw, encoding);
  return typeof saved !== "number" && saved.length === bytes.length && saved.every((byte, at) => byte === bytes[at]);
}

/**
 * Reads the bytes of a text file, and finds its encoding and line ends. Binary data is refused, unless
 * `encoding` says how to read it, and so is a file past `MAX_FILE_SIZE`.
 */
export function decodeText(bytes: Uint8Array, options: { encoding?: string | undefined } = {}): DecodedText {
  // `instanceof` would refuse an array from another realm, such as a frame or jsdom.
  if (!ArrayBuffer.isView(bytes) || bytes.BYTES_PER_ELEMENT !== 1) refuse("bytes", bytes, "a Uint8Array");
  // A whole format may be passed. The bytes say the rest of it.
  checkFields(options, "option", { encoding: "", bom: "", eol: "" });
  checkFileSize(bytes.length);

  const notes: string[] = [];
  const isChosen = options.encoding != null;
  let encoding = isChosen ? encodingOf(options.encoding) : sniffEncoding(bytes);
  const skipped = bomLength(bytes, encoding);
  const body = bytes.subarray(skipped);
  let raw = decodeStrictly(body, encoding);
  if (raw === undefined && !isChosen && !skipped && encoding === "utf-8" && !isDamagedUtf8(body)) {
    encoding = guessLegacyEncoding(body);
    raw = decodeStrictly(body, encoding);
    notes.push(
      `The file is not UTF-8, so it was read as ${encoding}, which is a guess. If it looks wrong, reopen it with another encoding.`,
    );
  }
  if (raw === undefined) {
    raw = decoderFor(encoding, false)(body);
    notes.push(`Some bytes are not valid ${encoding}. They show as \ufffd, and saving does not bring them back.`);
  } else if (isMultiByte(encoding) && !savesUnchanged(raw, encoding, body)) {
    notes.push(`Saving as ${encoding} will not give the same bytes for some characters.`);
  }
  const eol = findEol(raw, notes);
  return { text: withLineFeeds(raw), format: { encoding, bom: skipped > 0, eol }, notes };
}
