import { createText, TextError, type SearchOptions } from "tktext";
import { describe, expect, test, vi } from "vitest";
import { internalsOf } from "../../../packages/core/src/api/internals.js";

const starts = (content: string, pattern: string | RegExp, from = "1.0", options: SearchOptions = {}) =>
  createText(content)
    .searchAll(pattern, from, options)
    .map((match) => match.from)
    .join(" ");
const texts = (content: string, pattern: string | RegExp, options: SearchOptions = {}) =>
  createText(content)
    .searchAll(pattern, "1.0", { regexp: true, ...options })
    .map((match) => match.text);

describe("the answers of Tk", () => {
  const regexp = true;
  const backwards = true;
  test.each<[string, string, string, SearchOptions, string]>([
    ["aaaaa\naaa", "aa", "1.1", {}, "1.1 1.3 2.0 1.0"],
    ["aaaaa\naaa", "aa", "1.1", { strictLimits: true }, "1.1 1.3 2.0"],
    ["aaaaa\naaa", "aa", "1.3", { backwards }, "1.2 1.0 2.1 1.3"],
    ["aaaaa\naaa", "aa", "end", { backwards, overlap: true }, "2.1 2.0 1.3 1.2 1.1 1.0"],
    ["aaaaa\naaa", "aa", "1.5", { backwards, stop: "1.1" }, "1.3 1.1"],
    ["aaaaa\naaa", "a", "1.3", { stop: "1.1" }, ""],
    ["ab\nc", "", "1.0", {}, "1.0 1.1 1.2 2.0 2.1"],
    ["ab\nc", "\n", "1.0", {}, "1.2 2.1"],
    ["hello there", "\\w+", "1.0", { regexp, overlap: true }, "1.0 1.6"],
    ["hello there", "\\w+", "1.8", { regexp, backwards, stop: "1.0" }, "1.6 1.0"],
    ["hello there\n\nx", "\\w*", "1.0", { regexp }, "1.0 1.6 2.0 3.0"],
    ["hello there\n\nx", "^", "1.2", { regexp }, "2.0 3.0 1.0"],
    ["hello there\n\nx", "$", "end", { regexp, backwards }, "3.1 2.0 1.11"],
    ["hello there\nfoo bar", "\\W+", "1.0", { regexp }, "1.5 2.3"],
    ["hello there", "\\w+", "1.2", { regexp, stop: "1.4", strictLimits: true }, ""],
    ["ZooZooZoo", "Z[a-z]+Z", "1.0", { regexp }, "1.0"],
    ["ZooZooZoo", "Z[a-z]+Z", "1.0", { regexp, overlap: true }, "1.0 1.3"],
    ["ZooZooZoo", "Z[a-z]+Z", "end", { regexp, backwards }, "1.3"],
  ])("%j, %j from %s with %j", (content, pattern, from, options, wanted) => {
    expect(starts(content, pattern, from, options)).toBe(wanted);
  });

  test("the manual's two known bugs give the answers that it calls right", () => {
    const first = createText("aaaa\nbbbb\ncccc\nbbbb\naaaa\n");
    expect(first.search("(a+|b+\nc+\nb+)+\na+", "1.0", { regexp })).toMatchObject({ from: "2.0", length: 19 });
    const second = createText("aaaa\nbbbb\nbbbb\nbbbb\nbbbb\n");
    expect(second.search("b+\n|a+\n(b+\n)+", "end", { regexp, backwards })?.from).toBe("1.0");
    expect(second.searchAll("b+\n|a+\n(b+\n)+", "end", { regexp, backwards })).toHaveLength(1);
  });

  test("a match passes over elided text and embedded items, and its length counts them", () => {
    const text = createText("foobar");
    text.tag.configure("hidden", { elide: true });
    text.tag.add("hidden", "1.2", "1.4");
    text.image.create("1.1", { image: "dot.png" });
    expect(text.search("foar")).toEqual({ from: "1.0", to: "1.7", length: 7, text: "foar", groups: [] });
    expect(text.search("foobar")).toBeNull();
    expect(text.search("foobar", "1.0", { elide: true })?.length).toBe(7);
  });

  test("a peer searches only its own lines, and they are its whole text", () => {
    const peer = createText("ab\nab\nab\nab").peer.create({ startLine: 2, endLine: 4 });
    expect(peer.searchAll("a").map((match) => match.from)).toEqual(["1.0", "2.0"]);
    expect(peer.searchAll("\\Aa|b\\Z|(?<=\\n)x", "1.0", { regexp }).map((match) => match.from)).toEqual(["1.0", "2.1"]);
  });
});

describe("patterns", () => {
  test.each<[string, string, string[]]>([
    ["été, слово नमस्ते x_1", "\\w+", ["été", "слово", "नमस्ते", "x_1"]],
    ["éa a aé", "\\ba\\b|\\mé", ["é", "a"]],
    ["foo food", "\\w\\M|\\Yo\\Y", ["o", "o", "o", "o", "d"]],
    ["Éa 1.", "[[:upper:][:digit:]]|[^[:alnum:][:space:]]", ["É", "1", "."]],
    ["a-é b", "[\\w-]+", ["a-é", "b"]],
    ["é1_ b", "[^\\W\\d_]", ["é", "b"]],
    ["a\nb", "a[\\w\\W]b", ["a\nb"]],
    ["a\nb", "a[^]b", ["a\nb"]],
    ["a\u2028c", "^.+$", ["a\u2028c"]],
    ["a{ ] - _", "a{|]|\\-|\\_", ["a{", "]", "-", "_"]],
    ["😀é", "\\u{1F600}|\\p{Ll}", ["😀", "é"]],
    ["a😀b", ".", ["a", "😀", "b"]],
    ["ab\nab", "\\Aa|b\\Z", ["a", "b"]],
  ])("in %j, %s", (content, pattern, wanted) => expect(texts(content, pattern)).toEqual(wanted));

  test("noLineStop lets . and [^x] match a newline", () => {
    expect(texts("a\nb", "a.b|a[^x]b")).toEqual([]);
    expect(texts("a\nb", "a.b", { noLineStop: true })).toEqual(["a\nb"]);
    expect(texts("a\nb", "a[^x]b", { noLineStop: true })).toEqual(["a\nb"]);
  });

  test("case is ignored in every script, and places stay exact", () => {
    expect(starts("İİ ΟΔΟΣ οδος", "οδοσ", "1.0", { noCase: true })).toBe("1.3 1.8");
    expect(starts("İstanbul 𐐀", "istanbul 𐐨", "1.0", { noCase: true })).toBe("1.0");
  });

  test("whole words hold in every script, for strings and RegExp objects", () => {
    for (const pattern of ["кот", /кот/, /кот/u])
      expect(starts("скот кот коты", pattern, "1.0", { wholeWord: true })).toBe("1.5");
    expect(texts("foobar", "foo|foobar", { wholeWord: true })).toEqual(["foobar"]);
    expect(starts("f(b) (b)", "(b)", "1.0", { wholeWord: true })).toBe("1.1 1.5");
  });

  test("a RegExp object keeps its own meaning, and is left as it was", () => {
    expect(texts("aé\nb", /^\w+|\w$/)).toEqual(["a", "b"]);
    expect(texts("a\nb", /a[^x]b/)).toEqual(["a\nb"]);
    expect(texts("m", new RegExp("\\m"))).toEqual(["m"]);
    const regExp = Object.assign(/a/gy, { lastIndex: 2 });
    expect(starts("ba a", regExp)).toBe("1.1 1.3");
    expect(regExp.lastIndex).toBe(2);
  });

  test("no match holds half of a surrogate pair", () => {
    expect(texts("a😀b", /./)).toEqual(["a", "😀", "b"]);
    expect(starts("a😀b", /(?:)/)).toBe("1.0 1.1 1.3 1.4");
    expect(starts("a😀b", "\ude00")).toBe("");
    expect(starts("a😀b", "\ud83d")).toBe("");
  });

  test("a match is plain data", () => {
    const match = createText("ab").search("(a)(x)?(b)", "1.0", { regexp: true });
    expect(structuredClone(match)).toStrictEqual({
      from: "1.0",
      to: "1.2",
      length: 2,
      text: "ab",
      groups: ["a", undefined, "b"],
    });
  });

  test("a very long literal is found", () => {
    const long = "abcdefghij".repeat(8000);
    expect(createText(`x${long}y`).search(long, "1.0", { noCase: true })).toMatchObject({
      from: "1.1",
      length: 80_000,
    });
  });
});

describe("runaway patterns", () => {
  test.each(["(a+)+$", "(a|aa)+$", "(a*)*b", "(\\w+\\s?)+$", "a*a*a*a*a*a*a*a*b", ".*.*.*x", "a+x"])(
    "%s answers",
    (pattern) => {
      for (const length of [40, 50_000]) expect(texts(`${"a".repeat(length)}!`, pattern)).toEqual([]);
    },
  );

  test.each(["(a+)+\\1$", "(?=(a+)+$)"])("%s stops with a reason, and the next search works", (pattern) => {
    const text = createText(`${"a".repeat(40)}!`);
    expect(() => text.search(pattern, "1.0", { regexp: true })).toThrow(
      expect.objectContaining({ code: "slow-pattern" }),
    );
    expect(text.search("a!", "1.0", { regexp: true })?.from).toBe("1.39");
  });

  test.each<[string, string]>([
    ["(\\w+\\s)+end", `${"word ".repeat(5000)}end`],
    ["(ab)+", "ab".repeat(20_000)],
    ["(\\d+,)*\\d+", `${"123,".repeat(10_000)}4`],
    ['"(?:[^"\\\\]|\\\\.)*"', `"${'a \\" '.repeat(10_000)}"`],
  ])("%s still matches a long stretch", (pattern, match) => expect(texts(`; ${match};`, pattern)).toEqual([match]));
});

test.each<[string | RegExp, SearchOptions]>([
  ["needle", {}],
  ["needle", { backwards: true }],
  ["n\\w+e", { regexp: true, backwards: true }],
  ["n.*?e", { regexp: true }],
  [/(?<=\s+)n[^]*?e/, {}],
])("a search for %s that hits nearby reads little of a long line (%j)", (pattern, options) => {
  const half = "hay ".repeat(500_000);
  const text = createText(`${half}needle hay needle ${half}`);
  const slice = vi.spyOn(internalsOf(text).store, "slice");
  expect(text.search(pattern, { offset: half.length + 8 }, options)?.text).toMatch(/^ne/);
  const read = slice.mock.calls.reduce((sum, [from, to]) => sum + to - from, 0);
  expect(read).toBeGreaterThan(0);
  expect(read).toBeLessThan(50_000);
});

describe("replaceAll", () => {
  test.each<[string, string | RegExp, string, SearchOptions, string, number]>([
    ["🌞\nb", "^", ">", { regexp: true }, ">🌞\n>b", 2],
    ["cat", "a", "aa", {}, "caat", 1],
    ["a\nb", "$", ";", { regexp: true }, "a;\nb;", 2],
    ["a\nb", "\n", " ", {}, "a b", 1],
    ["a \nb ", "\\s+", "_", { regexp: true }, "a_b_", 2],
    ["", "^", "x", { regexp: true }, "x", 1],
    ["ab", "a", "$&$1", {}, "$&$1b", 1],
    ["ab", "(a)(?<rest>b)(c)?", "$<rest>$1$3$$$&$10$4$<no>", { regexp: true }, "ba$aba0$4", 1],
    ["aaaaa", "aa", "b", { overlap: true }, "bba", 2],
    ["aaaaa", "aa", "b", { backwards: true }, "abb", 2],
    ["a a a", "a", "b", { stop: "1.3" }, "b b a", 2],
    ["a b", /\w$/, "c", {}, "a c", 1],
  ])("in %j, %s with %j and %j", (content, pattern, replacement, options, wanted, count) => {
    const text = createText(content);
    expect(text.replaceAll(pattern, replacement, options)).toBe(count);
    expect(text.value).toBe(wanted);
  });

  test("200,000 replacements are one event and one undo step", () => {
    const content = "a a\n".repeat(100_000);
    const text = createText(content);
    const changed = vi.fn();
    text.on("change", changed);
    expect(text.replaceAll("a", "bb")).toBe(200_000);
    expect(changed).toHaveBeenCalledOnce();
    expect(text.value === "bb bb\n".repeat(100_000)).toBe(true);
    text.edit.undo();
    expect(text.value === content).toBe(true);
    expect(text.edit.canUndo()).toBe(false);
  });

  test("a function gets each match, and what it returns is not expanded", () => {
    const text = createText("a1\nb2");
    text.replaceAll(/\w(\d)/, ({ from, groups }) => `${from}:${groups[0]}$1`);
    expect(text.value).toBe("1.0:1$1\n2.0:2$1");
  });

  test("a function that fails changes nothing, and one that edits is refused", () => {
    const text = createText("a a");
    expect(() => text.replaceAll("a", ({ from }) => (from === "1.0" ? "b" : (7 as never)))).toThrow(TextError);
    expect(text.value).toBe("a a");
    expect(() => text.replaceAll("a", () => (text.insert("1.0", "x"), "b"))).toThrow(/must not edit/);
    expect(text.value).toBe("xa a");
  });

  test("a disabled widget replaces nothing", () => {
    const text = createText("a", { state: "disabled" });
    expect([text.replaceAll("a", "b"), text.value]).toEqual([0, "a"]);
  });
});

test.each<[string, unknown[], RegExp]>([
  ["a number as a pattern", [7], /bad pattern 7/],
  ["an open group", ["(a", "1.0", { regexp: true }], /^bad pattern "\(a": Unterminated group$/],
  ["a stray bracket", ["a)(", "1.0", { regexp: true, wholeWord: true }], /Unmatched/],
  ["a double repeat", ["a*??", "1.0", { regexp: true }], /Nothing to repeat/],
  ["endless nesting", ["(".repeat(100_000), "1.0", { regexp: true }], /bad pattern/],
  ["a bad index", ["a", 1.5], /1\.5/],
  ["a bad stop", ["a", "1.0", { stop: "nowhere" }], /nowhere/],
  ["an unknown switch", ["a", "1.0", { nocase: true }], /"nocase".*noCase/],
  ["a switch that is no boolean", ["a", "1.0", { noCase: "yes" }], /noCase "yes"/],
  ["noLineStop without regexp", ["a", "1.0", { noLineStop: true }], /noLineStop.*regexp/],
])("%s is refused", (_, words, message) => {
  const search = () => createText("a").search(...(words as [string]));
  expect(search).toThrow(TextError);
  expect(search).toThrow(message);
});
