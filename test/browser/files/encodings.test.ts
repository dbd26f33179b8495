// Node decodes with ICU's tables, and browsers with the Encoding Standard's.
import { decodeText, encodeText } from "tktext";
import { expect, test } from "vitest";

const hex = (digits: string) => Uint8Array.from(digits.match(/\w\w/g)!, (byte) => parseInt(byte, 16));

test.each([
  ["big5", "十卅═╞╡╪", "a451 a4ca f9f9 f9e9 f9eb f9ea"],
  ["euc-jp", "あ\u3000é", "a4a2 a1a1 8fabb1"],
  ["gb18030", "\ufffd", "8431a437"],
])("%s opens and saves %j as the standard spells it", (encoding, text, digits) => {
  expect(decodeText(hex(digits), { encoding })).toMatchObject({ text, notes: [] });
  expect(encodeText(text, { encoding })).toEqual(hex(digits));
});

test("Chinese with a character that GBK cannot save is taken for gb18030", () => {
  const bytes = hex("bdf1ccecccecc6f8badcbac3 9439fc36");
  const { text, format } = decodeText(bytes);
  expect([text, format.encoding]).toEqual(["今天天气很好😀", "gb18030"]);
  expect(encodeText(text, format)).toEqual(bytes);
});

test("a character that would read back as another refuses the save", () => {
  expect(() => encodeText("¥", { encoding: "shift_jis" })).toThrow('cannot hold "¥"');
});

test("Big5's letters with a separate accent open with a note that a save cannot keep them", () => {
  expect(decodeText(hex("8862 88a5"), { encoding: "big5" }).notes).toEqual([expect.stringContaining("same bytes")]);
});
