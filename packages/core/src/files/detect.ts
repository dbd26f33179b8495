import { TextError } from "../api/errors.js";
import { decodeStrictly } from "./codecs.js";

/** How many bytes at the start of a file decide what it is. */
export const SAMPLE_SIZE = 65_536;
/** Only a text this short can be ideographs in UTF-16 and valid UTF-8 by chance. */
const FEW_CHARACTERS = 16;

const BOMS: readonly (readonly [encoding: string, bytes: readonly number[]])[] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** The length of this encoding's byte-order mark, or zero if the bytes do not start with it. */
export function bomLength(bytes: Uint8Array, encoding: string): number {
  return BOMS.find(([name, bom]) => name === encoding && bom.every((byte, at) => bytes[at] === byte))?.[1].length ?? 0;
}

/** Bell, backspace, the white space, DOS's end of file and escape all occur in text. */
function isControl(code: number): boolean {
  return code < 7 || (code > 13 && code < 32 && code !== 26 && code !== 27);
}

/** The share of a text that a pattern matches. */
export function shareOf(text: string, pattern: RegExp): number {
  return 1 - text.replace(pattern, "").length / text.length;
}

/**
 * How much a reading as UTF-16 looks like writing, or zero if it does not. Nearly any two letters of
 * ASCII make an ideograph, so ideographs count for little, and only if the bytes are no plain text.
 */
function scoreUtf16(text: string, countIdeographs: boolean): number {
  if (text.includes("\0") || shareOf(text, /[^\P{C}\p{Cf}\s]/gu) > 0.1) return 0;
  let score = 0;
  let plausible = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const block = code >> 8;
    const inAlphabet = block < 0x20 || block === 0x30;
    const hasKin = text.charCodeAt(at - 1) >> 8 === block || text.charCodeAt(at + 1) >> 8 === block;
    const isIdeograph = (block >= 0x4e && block < 0xa0) || (block >= 0xac && block < 0xe0) || block === 0xff;
    const weight = !block ? 4 : inAlphabet && hasKin ? 2 : +(countIdeographs && (isIdeograph || block === 0x30));
    score += weight;
    if (weight) plausible++;
  }
  return plausible >= text.length * 0.6 ? score : 0;
}

function guessUtf16(sample: Uint8Array, hasControls: boolean, isUtf8: boolean): string | undefined {
  const [little, big] = ["utf-16le", "utf-16be"].map((encoding) => {
    const text = decodeStrictly(sample, encoding, sample.length === SAMPLE_SIZE);
    // Without a zero or a control byte, only kana and emoji tell UTF-16 from a legacy encoding.
    if (!text || (!hasControls && shareOf(text, /[\u3041-\u30ff\u{1f000}-\u{1faff}]/gu) < 0.3)) return 0;
    return scoreUtf16(text, !isUtf8 || (text.length < FEW_CHARACTERS && /[\r\n]/.test(text)));
  });
  return little || big ? (little >= big ? "utf-16le" : "utf-16be") : undefined;
}

/**
 * The encoding that a file's first bytes show, which is UTF-8 if they show none. Refuses what is no text.
 */
export function sniffEncoding(bytes: Uint8Array): string {
  const marked = BOMS.find(([encoding]) => bomLength(bytes, encoding))?.[0];
  if (marked?.startsWith("utf-32")) {
    throw new TextError("The file is in UTF-32, which browsers cannot read. Save it as UTF-8 first.", {
      code: "bad-encoding",
    });
  }
  if (marked) return marked;

  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const isUtf8 = decodeStrictly(sample, "utf-8", sample.length === SAMPLE_SIZE) !== undefined;
  const controls = sample.filter(isControl).length;
  const zero = sample.indexOf(0);
  if (isUtf8 && zero < 0 && controls <= sample.length * 0.25) return "utf-8";
  const utf16 = guessUtf16(sample, controls > 0, isUtf8);
  if (utf16) return utf16;
  if (zero < 0 && controls <= sample.length * 0.05) return "utf-8";
  const sign = zero < 0 ? "it is full of control codes" : `byte ${zero} is zero`;
  throw new TextError(`The file holds binary data, not text: ${sign}.`, { code: "binary-file" });
}
