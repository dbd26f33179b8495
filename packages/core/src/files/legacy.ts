import { decoderFor } from "./codecs.js";

// Hosts decode some forty encodings but encode only UTF-8, so the encoders here are their decoders
// turned round: every short sequence of bytes is decoded once, and what it gave is remembered.

const ESCAPE = 0x1b;
/** The sequences that switch ISO-2022-JP to ASCII, Roman, half-width kana and kanji. */
const SHIFTS = [
  [ESCAPE, 0x28, 0x42],
  [ESCAPE, 0x28, 0x4a],
  [ESCAPE, 0x28, 0x49],
  [ESCAPE, 0x24, 0x42],
];
const SHIFT_LENGTH = 3;
const BIG5_LATER = [0xf9f9, 0xf9e9, 0xf9eb, 0xf9ea, 0xa451, 0xa4ca];
const GB18030_REPLACEMENT = [0x84, 0x31, 0xa4, 0x37];
const GB18030_BMP_SEQUENCES = 39_420;
const GB18030_FIRST_ASTRAL = 189_000;

const tables = new Map<string, Map<number, number[]>>();

export function isMultiByte(encoding: string): boolean {
  return /^(big5|euc|gb|shift|iso-2022)/.test(encoding);
}

function gb18030Sequence(pointer: number): number[] {
  return [
    0x81 + Math.floor(pointer / 12_600),
    0x30 + (Math.floor(pointer / 1260) % 10),
    0x81 + (Math.floor(pointer / 10) % 126),
    0x30 + (pointer % 10),
  ];
}

function* pairs(
  prefix: number[],
  firstLead: number,
  lastLead: number,
  firstTrail: number,
  lastTrail: number,
): Iterable<number[]> {
  for (let lead = firstLead; lead <= lastLead; lead++) {
    for (let trail = firstTrail; trail <= lastTrail; trail++) yield [...prefix, lead, trail];
  }
}

/** Every sequence that may be one character. Of two that give the same, the usual one comes first. */
function* sequences(encoding: string): Iterable<number[]> {
  if (encoding === "iso-2022-jp") {
    for (const shift of SHIFTS.slice(0, 3)) for (let byte = 0; byte < 128; byte++) yield [...shift, byte];
    yield* pairs(SHIFTS[3], 0x21, 0x7e, 0x21, 0x7e);
    return;
  }
  for (let byte = 0; byte < 256; byte++) if (byte !== 0x80 || encoding !== "gb18030") yield [byte];
  if (!isMultiByte(encoding)) return;
  // Of Big5's twice-coded characters, four box lines and the numerals 十 and 卅 are written the later way.
  if (encoding === "big5") yield* BIG5_LATER.map((code) => [code >> 8, code & 0xff]);
  // Shift_JIS repeats IBM's characters in rows ED and EE, and Big5 some of its own below A1.
  if (encoding !== "big5") yield* pairs([], 0x81, 0xa0, 0x40, 0xfe);
  yield* pairs([], 0xa1, 0xec, 0x40, 0xfe);
  yield* pairs([], 0xef, 0xfe, 0x40, 0xfe);
  yield* pairs([], 0xed, 0xee, 0x40, 0xfe);
  if (encoding === "big5") yield* pairs([], 0x81, 0xa0, 0x40, 0xfe);
  if (encoding === "euc-jp") yield* pairs([0x8f], 0xa1, 0xfe, 0xa1, 0xfe);
  if (encoding === "gb18030")
    for (let pointer = 0; pointer < GB18030_BMP_SEQUENCES; pointer++) yield gb18030Sequence(pointer);
}

function tableOf(encoding: string): Map<number, number[]> {
  let table = tables.get(encoding);
  if (table) return table;
  tables.set(encoding, (table = new Map<number, number[]>()));
  // Elsewhere U+FFFD is the sign of a bad sequence.
  if (encoding === "gb18030") table.set(0xfffd, GB18030_REPLACEMENT);
  let decode = decoderFor(encoding, false);
  for (const bytes of sequences(encoding)) {
    const [character, more] = decode(Uint8Array.from(bytes));
    const point = character?.codePointAt(0);
    // After a bad sequence, Chromium's EUC-JP decoder can stay in JIS X 0212 and misread the next.
    if (point === 0xfffd) decode = decoderFor(encoding, false);
    else if (point !== undefined && !more && !table.has(point)) table.set(point, bytes);
  }
  return table;
}

/** The bytes of a text, or the offset of the first character that the encoding cannot hold. */
export function encodeLegacy(text: string, encoding: string): Uint8Array<ArrayBuffer> | number {
  const table = tableOf(encoding);
  const shifts = encoding === "iso-2022-jp";
  let bytes = new Uint8Array(text.length + 16);
  let length = 0;
  let shift = SHIFTS[0];
  const write = (sequence: number[]): void => {
    if (length + sequence.length > bytes.length) {
      const written = bytes;
      (bytes = new Uint8Array(written.length * 2)).set(written);
    }
    const staysShifted = shifts && sequence[1] === shift[1] && sequence[2] === shift[2];
    for (let at = staysShifted ? SHIFT_LENGTH : 0; at < sequence.length; at++) bytes[length++] = sequence[at];
    shift = sequence;
  };

  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at)!;
    const isAstral = point > 0xffff;
    const sequence =
      isAstral && encoding === "gb18030" ? gb18030Sequence(GB18030_FIRST_ASTRAL + point - 0x10000) : table.get(point);
    if (!sequence) return at;
    write(sequence);
    if (isAstral) at++;
  }
  if (shifts) write(SHIFTS[0]);
  return bytes.slice(0, length);
}
