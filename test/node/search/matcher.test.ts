import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile } from "../../../packages/core/src/search/pattern/compile.js";
import { createMatcher } from "../../../packages/core/src/search/pattern/matcher.js";
import { splitsPair } from "../../../packages/core/src/store/strings.js";
import { runs } from "../../support/fuzz.js";
import { patterns, scraps, textOf } from "./generators.js";

function attempt<T>(work: () => T): T | Error {
  try {
    return work();
  } catch (error) {
    return error as Error;
  }
}

/** The match at each start, by RegExp and by our matcher. */
function bothAnswers(regExp: RegExp, pattern: ReturnType<typeof compile>, text: string) {
  const match = createMatcher(pattern, text, false, false);
  const sticky = new RegExp(regExp.source, `${regExp.flags.replace("g", "")}y`);
  const starts = [...Array(text.length + 1).keys()].filter((start) => !splitsPair(text, start));
  const wanted = starts.map((start) => {
    sticky.lastIndex = start;
    return sticky.exec(text)?.slice() ?? null;
  });
  const got = starts.map((start) => (match(start, start + 1, Infinity) as string[] | null)?.slice() ?? null);
  return { wanted, got };
}

describe("the matcher", () => {
  test("gives the matches and captures of RegExp", () => {
    const flags = fc.constantFrom("u", "mu", "imu", "msu", "m", "mv");
    fc.assert(
      fc.property(patterns, flags, textOf(7), (source, flags, text) => {
        const regExp = new RegExp(source, flags.replace("v", "u"));
        const { wanted, got } = bothAnswers(regExp, compile(new RegExp(source, flags), {}, false), text);
        expect(got).toEqual(wanted);
      }),
      runs(1000),
    );
  });

  test("reads the lax grammar as RegExp does", () => {
    fc.assert(
      fc.property(scraps, scraps, (source, noise) => {
        const regExp = attempt(() => new RegExp(source));
        if (regExp instanceof Error) return;
        const pattern = compile(regExp, {}, false);
        const text = source.replace(/\\/g, "") + noise + source;
        const { wanted, got } = bothAnswers(regExp, pattern, text);
        expect(got).toEqual(wanted);
        expect(bothAnswers(pattern.regExp, pattern, text).wanted).toEqual(wanted);
      }),
      runs(2000),
    );
  });
});

test("skipping to a clue gives the match of RegExp from every start", () => {
  const sources = fc.oneof(patterns, scraps, textOf(3));
  const flags = fc.constantFrom("", "u", "mu", "isu");
  fc.assert(
    fc.property(sources, flags, textOf(7), (source, flags, noise) => {
      const given = attempt(() => new RegExp(source, flags));
      if (given instanceof Error) return;
      const { find, regExp } = compile(given, {}, false);
      // Nested repeats could hold RegExp up in a longer text.
      const text = (noise + source.replace(/\\/g, "")).slice(0, 9);
      for (let start = 0; start <= text.length; start++) {
        if (splitsPair(text, start)) continue;
        regExp.lastIndex = start;
        const [wanted, got] = [regExp.exec(text), find(text, start)];
        expect(got && [got.index, ...got]).toEqual(wanted && [wanted.index, ...wanted]);
      }
    }),
    runs(1000),
  );
});

describe("translation", () => {
  test("accepts what JavaScript accepts with or without the u flag, and refuses the rest with a TextError", () => {
    fc.assert(
      fc.property(scraps, fc.boolean(), fc.boolean(), (source, noCase, wholeWord) => {
        const pattern = attempt(() => compile(source, { regexp: true, noCase, wholeWord }, false));
        if (pattern instanceof Error) {
          expect(pattern).toMatchObject({ name: "TextError", code: "bad-pattern" });
          expect(attempt(() => new RegExp(source))).toBeInstanceOf(SyntaxError);
          expect(attempt(() => new RegExp(source, "u"))).toBeInstanceOf(SyntaxError);
        } else {
          const { wanted, got } = bothAnswers(pattern.regExp, pattern, `ab ${source}`);
          expect(got).toEqual(wanted);
        }
      }),
      runs(2000),
    );
  });
});

describe("the judgement of a pattern", () => {
  const safeRun = (source: string) => compile(source, { regexp: true }, true).safeRun;

  test.each([
    "(a+)+$",
    "(a|aa)+$",
    "(a*)*b",
    "(\\w+\\s?)+$",
    "a*a*a*a*a*a*a*a*b",
    "(|)".repeat(30) + "x",
    "a?".repeat(30) + "a".repeat(30),
    "(?=(a+)+$)",
    "(?<=^(a+)+)",
  ])("keeps %s from RegExp", (source) => expect(safeRun(source)).toBe(0));

  test.each(["(\\w+\\s)+;", "(ab)+", "\\d+(,\\d+)*", '"(?:[^"\\\\]|\\\\.)*"', "\\w+\\s*=\\s*\\d+", "\\mfoo\\w*\\("])(
    "lets RegExp run %s on lines of everyday length",
    (source) => expect(safeRun(source)).toBeGreaterThanOrEqual(1024),
  );
});
