import fc from "fast-check";
import { decodeText, encodeText, MAX_FILE_SIZE, TextError } from "tktext";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { runs } from "../../support/fuzz.js";

const hex = (digits: string) => Uint8Array.from(Buffer.from(digits.replaceAll(" ", ""), "hex"));

function saved(text: string, encoding: string, bom = false, eol = "\n") {
  const bytes = Buffer.from(
    (bom ? "\ufeff" : "") + text.replaceAll("\n", eol),
    encoding === "utf-8" ? "utf8" : "utf16le",
  );
  return Uint8Array.from(encoding === "utf-16be" ? bytes.swap16() : bytes);
}

describe.each(["utf-8", "utf-16le", "utf-16be"])("%s", (encoding) => {
  test.each(
    [
      "one\ntwo",
      "a\n",
      "\n\n",
      "Grüße – 5 €\n😀\n",
      "Привет, мир\nПока",
      "שלום עולם\n",
      "你好\n",
      "今天天气很好，我们去公园散步。\n明天一起吃饭吧。",
      "안녕하세요 여러분\n",
      "\x1b[31mred\x1b[0m\tand\fmore\n",
      `${"x".repeat(32_767)}😀\n${"é".repeat(40_000)}`,
    ].map((text) => [text.slice(0, 20), text]),
  )("%j opens clean and saves to the same bytes, however it was saved", (_, text) => {
    for (const bom of [false, true]) {
      for (const eol of ["\n", "\r\n", "\r"] as const) {
        const bytes = saved(text, encoding, bom, eol);
        expect(decodeText(bytes)).toEqual({ text, format: { encoding, bom, eol }, notes: [] });
        expect(Buffer.compare(encodeText(text, { encoding, bom, eol }), bytes)).toBe(0);
      }
    }
  });

  test.each(["a", "Привет", "こんにちは、世界", "😀😃"])("%s is known with no mark and no newline", (text) => {
    expect(decodeText(saved(text, encoding))).toMatchObject({ text, format: { encoding } });
  });

  test("a file of a mark alone is empty, and a second mark is text", () => {
    expect(decodeText(saved("", encoding, true))).toMatchObject({ text: "", format: { encoding, bom: true } });
    expect(decodeText(saved("\ufeffa", encoding, true)).text).toBe("\ufeffa");
  });

  test("half a surrogate pair refuses the save", () => {
    expect(() => encodeText("😀\nab\ud83d", { encoding, eol: "\r\n" })).toThrow(
      "half a surrogate pair (U+D83D) at 2.2",
    );
  });
});

test("an empty file is UTF-8 with LF", () => {
  expect(decodeText(new Uint8Array())).toEqual({
    text: "",
    format: { encoding: "utf-8", bom: false, eol: "\n" },
    notes: [],
  });
  expect(encodeText("")).toHaveLength(0);
});

test("mixed line ends get a note, and the commonest is kept", () => {
  const { text, format, notes } = decodeText(saved("a\r\nb\r\nc\nd\r", "utf-8"));
  expect([text, format.eol]).toEqual(["a\nb\nc\nd\n", "\r\n"]);
  expect(notes).toEqual(["The file has mixed line ends (2 CRLF, 1 LF, 1 CR). Saving makes them all CRLF."]);
});

test("a CRLF that the program inserted is not saved with two CRs", () => {
  expect(encodeText("a\r\nb\n", { eol: "\r\n" })).toEqual(hex("61 0d0a 62 0d0a"));
});

test("bytes that are lost in reading get a note", () => {
  expect(decodeText(hex("efbbbf 61 ff"))).toMatchObject({
    text: "a\ufffd",
    notes: [expect.stringContaining("not valid utf-8")],
  });
  expect(decodeText(hex("fffe 6100 62")).notes).toEqual([expect.stringContaining("not valid utf-16le")]);
});

test("UTF-8 with a stray byte stays readable, and gets a note", () => {
  const { text, notes } = decodeText(Uint8Array.of(...saved("Grüße aus Köln", "utf-8"), 0xeb));
  expect([text, notes]).toEqual(["Grüße aus Köln\ufffd", [expect.stringContaining("not valid utf-8")]]);
});

describe("legacy encodings", () => {
  test.each([
    ["windows-1252", "café “5 €”", "636166e9 20 93 35 20 80 94"],
    ["windows-1252", "Größe für Äpfel, süß", "4772f6df65 20 66fc72 20 c47066656c2c 20 73fcdf"],
    ["windows-1251", "Привет, мир", "cff0e8e2e5f2 2c20 ece8f0"],
    ["shift_jis", "こんにちは世界", "82b182f182c982bf82cd 90a28a45"],
    ["euc-jp", "こんにちは世界", "a4b3a4f3a4cba4c1a4cf c0a4b3a6"],
    ["euc-kr", "안녕하세요", "bec8b3e7c7cfbcbcbfe4"],
    ["gbk", "今天天气很好", "bdf1ccecccecc6f8badcbac3"],
    ["koi8-r", "# coding: koi8-r\nмир", "2320636f64696e673a206b6f69382d72 0a cdc9d2"],
  ])("%s is guessed for %j, with a note", (encoding, text, digits) => {
    const opened = decodeText(hex(digits));
    expect(opened).toMatchObject({
      text,
      format: { encoding },
      notes: [expect.stringContaining(`read as ${encoding}`)],
    });
    expect(encodeText(text, opened.format)).toEqual(hex(digits));
  });

  test.each([
    ["latin2", "Łódź", "a3f364bc"],
    ["big5", "中文", "a4a4a4e5"],
    ["gb18030", "€ß😀", "a2e3 81308938 9439fc36"],
    ["iso-2022-jp", "a日本\nb", "61 1b2442 467c4b5c 1b2842 0a62"],
    ["iso-2022-jp", "日", "1b2442 467c 1b2842"],
    ["shift_jis", "髙", "fbfc"],
  ])("%s opens and saves %j when it is chosen", (encoding, text, digits) => {
    expect(decodeText(hex(digits), { encoding })).toMatchObject({ text, notes: [] });
    expect(encodeText(text, { encoding })).toEqual(hex(digits));
  });

  test("a character with two spellings gets a note when a save would change it", () => {
    expect(decodeText(hex("eee0"), { encoding: "shift_jis" })).toMatchObject({
      text: "髙",
      notes: [expect.stringContaining("same bytes")],
    });
  });

  test("a character that the encoding lacks refuses the save, and is named with its index", () => {
    expect(() => encodeText("é\nab😀", { encoding: "latin1", eol: "\r" })).toThrow(
      'windows-1252 cannot hold "😀" (U+1F600) at 2.2',
    );
  });
});

test.each([
  ["a PNG", hex("89504e47 0d0a1a0a 0000000d 49484452 00000010 00000010 08060000 001ff3ff")],
  ["an archive", gzipSync("words ".repeat(500))],
  ["a program", hex("7f454c46 02010100 00000000 00000000")],
  ["zeros", new Uint8Array(100)],
  ["every byte", Uint8Array.from({ length: 256 }, (_, byte) => byte)],
  ["four counted bytes", hex("00010203")],
  ["words around a zero", saved("hello\0world!", "utf-8")],
])("%s is refused as binary, unless an encoding is chosen", (_, bytes) => {
  expect(() => decodeText(bytes)).toThrow(expect.objectContaining({ code: "binary-file" }));
  expect(decodeText(bytes, { encoding: "latin1" }).text).not.toBe("");
});

test("a large file, UTF-32 and bad arguments are refused with the reason", () => {
  expect(() => decodeText(new Uint8Array(MAX_FILE_SIZE + 1))).toThrow("the limit is 268,435,456");
  expect(() => decodeText(hex("fffe0000 61000000"))).toThrow("UTF-32");
  expect(() => decodeText("text" as never)).toThrow('bad bytes "text"');
  expect(() => decodeText(hex("61"), { encoding: "klingon" })).toThrow('bad encoding "klingon"');
  expect(() => encodeText(undefined as never)).toThrow("bad text undefined");
  expect(() => encodeText("", { eol: "crlf" as never })).toThrow('bad eol "crlf"');
});

test("any bytes are refused, or save unchanged, or have a note that says what will change", () => {
  const encodings = fc.constantFrom(
    undefined,
    undefined,
    "utf-16be",
    "shift_jis",
    "big5",
    "gb18030",
    "euc-jp",
    "greek",
  );
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 12 }), encodings, (bytes, encoding) => {
      let opened;
      try {
        opened = decodeText(bytes, { encoding });
      } catch (error) {
        expect(error).toBeInstanceOf(TextError);
        return;
      }
      if (!opened.notes.some((note) => /saving/i.test(note)))
        expect(encodeText(opened.text, opened.format)).toEqual(bytes);
    }),
    runs(1000),
  );
});
