import fc from "fast-check";
import { createText, type Match, type TextWidget } from "tktext";
import { expect, test } from "vitest";
import { runs } from "../../support/fuzz.js";
import { patterns, textOf } from "./generators.js";
import { naiveSearch } from "./naive.js";

const flag = fc.boolean();
const switches = fc.record(
  { backwards: flag, overlap: flag, strictLimits: flag, elide: flag },
  { noNullPrototype: true },
);
const fraction = fc.double({ min: 0, max: 1, noNaN: true }).chain((edge) =>
  fc.oneof(
    fc.constant(edge),
    fc.nat(999).map((n) => n / 999),
  ),
);
const extras = fc.record({
  hidden: fc.array(fc.tuple(fraction, fc.nat(400)), { maxLength: 3 }),
  images: fc.array(fraction, { maxLength: 4 }),
});

/** Patterns that read far, but that RegExp can run on the whole of a long text. */
const FAR = [
  "a+",
  "\\s+",
  "[^#]*#",
  ".*",
  "a.*?#",
  "(?<=#[^]*)b",
  "(?<!#.*)B",
  "b(?=[^]*#)",
  "^",
  "$",
  "(\\w+\\s)+B",
  "(a|aa)b*",
  "(.)\\1+",
  "\\n[^]{70}",
  "#[^]*?#",
  "\\b\\w",
  "ab",
  "\\w+ b",
  "[aé😀]{1,3}B\\n?a",
  "(?<=a)(b)1",
  "",
];
/** Texts of several windows, some with one long line. */
const longText = fc
  .array(fc.tuple(textOf(8), fc.nat(120), flag), { maxLength: 5 })
  .map((parts) =>
    parts.map(([piece, times, flat]) => (flat ? piece.replace(/\n/g, "") : piece).repeat(times)).join("#"),
  );

function check(
  content: string,
  source: string,
  flags: string,
  more: typeof extras extends fc.Arbitrary<infer T> ? T : never,
  start: number,
  end: number | null,
  options: object,
) {
  const text = createText(content);
  const at = (part: number) => ({ offset: Math.round(part * text.offset("end")) });
  for (const part of more.images) text.image.create(at(part), { image: "dot.png" });
  text.tag.configure("hidden", { elide: true });
  for (const [part, length] of more.hidden)
    text.tag.add("hidden", at(part), { offset: at(part).offset + (length % (content.length + 1)) });
  const regExp = new RegExp(source, flags);
  const stop = end === null ? undefined : at(end);
  const wanted = naiveSearch(text, regExp, text.offset(at(start)), stop && text.offset(stop), options);
  expect(text.searchAll(regExp, at(start), { ...options, stop }).map((match) => plain(text, match))).toEqual(wanted);
  const first = text.search(regExp, at(start), { ...options, stop });
  expect(first && plain(text, first)).toEqual(wanted[0] ?? null);
}

function plain(text: TextWidget, match: Match) {
  expect(match.length).toBe(text.count(match.from, match.to));
  return [text.offset(match.from), text.offset(match.to), match.text];
}

test("any pattern and any switches give what a naive search gives", () => {
  const flags = fc.constantFrom("mu", "imsu");
  fc.assert(
    fc.property(textOf(7), patterns, flags, extras, fraction, fc.option(fraction, { freq: 2 }), switches, check),
    runs(400),
  );
});

test("the edges of windows never show in long texts", () => {
  const flags = fc.constantFrom("mu", "msu");
  fc.assert(
    fc.property(
      longText,
      fc.constantFrom(...FAR),
      flags,
      extras,
      fraction,
      fc.option(fraction, { freq: 2 }),
      switches,
      check,
    ),
    runs(200),
  );
});
