import { decoderFor, decodeStrictly, findEncoding } from "./codecs.js";
import { SAMPLE_SIZE, shareOf } from "./detect.js";
import { encodeLegacy } from "./legacy.js";

function fromFirstHighByte(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex((byte) => byte > 127);
  return bytes.subarray(first, first + SAMPLE_SIZE);
}

/** Whether invalid UTF-8 is mostly sound, as a log that was cut off is. Legacy bytes seldom make a valid sequence. */
export function isDamagedUtf8(bytes: Uint8Array): boolean {
  const foreign = decoderFor("utf-8", false)(fromFirstHighByte(bytes)).replace(/[\0-\x7f]+/g, "");
  return shareOf(foreign, /\ufffd/g) <= 0.25;
}

const CHINESE = /[\u3000-\u303f\u4e00-\u9fff\uff00-\uffef]{3,}/g;

/** An encoding, what its languages are made of, and the least share of that among the characters past ASCII. */
const LEGACY_SIGNS: readonly (readonly [string, RegExp, number])[] = [
  ["shift_jis", /[\u3041-\u30ff]/g, 0.25],
  ["euc-jp", /[\u3041-\u30ff]/g, 0.25],
  ["euc-kr", /[\uac00-\ud7a3]{2,}/g, 0.8],
  ["gbk", CHINESE, 0.7],
  ["gb18030", CHINESE, 0.7],
  ["windows-1251", /[А-я][а-яё]{2,}/g, 0.6],
];
const FEWEST_SIGNS = 5;

/** The likeliest encoding of bytes that are not UTF-8. It decodes them all without loss. */
export function guessLegacyEncoding(bytes: Uint8Array): string {
  const head = decoderFor("windows-1252", false)(bytes.subarray(0, 1024));
  const declared = findEncoding(/(?:coding|charset)\s?[:=]\s?["']?([\w-]+)/i.exec(head)?.[1]);
  const fits = (encoding: string): boolean => {
    const text = decodeStrictly(bytes, encoding);
    // GBK also reads the four-byte characters of gb18030, but cannot save them.
    return text !== undefined && (encoding !== "gbk" || typeof encodeLegacy(text, encoding) !== "number");
  };
  if (declared && !declared.startsWith("utf-") && fits(declared)) return declared;

  const sample = fromFirstHighByte(bytes);
  const likely = LEGACY_SIGNS.find(([encoding, signs, least]) => {
    const text = findEncoding(encoding) ? (decodeStrictly(sample, encoding, true) ?? "") : "";
    const foreign = text.replace(/[\0-\x7f]+/g, "").length;
    return foreign >= FEWEST_SIGNS && shareOf(text, signs) * text.length >= foreign * least && fits(encoding);
  });
  return likely?.[0] ?? "windows-1252";
}
