import fc from "fast-check";
import { expect, test } from "vitest";
import { Chunk, CHUNK_LIMIT } from "../../../packages/core/src/store/chunk.js";
import { diff } from "../../../packages/core/src/store/diff.js";
import { Store } from "../../../packages/core/src/store/store.js";
import { ascending, idOf, keyOf, offsetOf, RIGHT } from "../../../packages/core/src/trees/point-keys.js";
import { PointTree } from "../../../packages/core/src/trees/point-tree.js";
import { runs } from "../../support/fuzz.js";
import { checkPoints, checkStore, checkSums } from "./invariants.js";
import { share } from "./support.js";

const size = (...most: number[]) => fc.oneof(...most.map((max) => share.map((part) => Math.round(part * max))));

test("the store agrees with a string, and stays balanced as it grows and shrinks", () => {
  const depths = new Set<number>();
  const edit = fc.record({
    at: share,
    removed: size(0, 3, 3000, 90_000, 3_000_000),
    added: size(0, 3, 3000, 60_000, 900_000),
    pattern: fc.constantFrom("some words\n", "\n\n a", "no break", `${"x".repeat(5000)}\n`),
    probes: fc.array(share, { minLength: 3, maxLength: 3 }),
  });
  const property = fc.property(fc.array(edit, { minLength: 12, maxLength: 24 }), (edits) => {
    const store = new Store();
    let model = "\n";
    for (const { at, removed, added, pattern, probes } of edits) {
      const from = Math.round(at * (model.length - 1));
      const to = Math.min(from + removed, model.length - 1);
      const text = "".padEnd(added, pattern);
      store.replace(from, to, text);
      model = model.slice(0, from) + text + model.slice(to);
      for (const offset of [from, ...probes.map((part) => Math.round(part * (model.length - 1))), from]) {
        let line = 0;
        for (let i = model.indexOf("\n"); i < offset; i = model.indexOf("\n", i + 1)) line++;
        expect(store.lineEnd(line)).toBe(model.indexOf("\n", offset));
        expect(store.lineAt(offset)).toBe(line);
        expect(store.lineStart(line)).toBe(offset && model.lastIndexOf("\n", offset - 1) + 1);
        expect(store.charCodeAt(offset)).toBe(model.charCodeAt(offset));
        expect(store.slice(offset, offset + 4000)).toBe(model.slice(offset, offset + 4000));
      }
      expect(store.plain(0, store.length, (chunk) => chunk) === model).toBe(true);
      depths.add(checkStore(store));
    }
  });
  fc.assert(property, runs(6));
  expect([...depths]).toEqual(expect.arrayContaining([1, 2]));
});

test("a slice across chunks is right whether they are unedited, edited or have lost their neighbours", () => {
  const store = new Store();
  let model = `${Array.from({ length: 30_000 }, (_, n) => n).join("\n")}\n`;
  store.replace(0, 0, model.slice(0, -1));
  const secondChunk = store.root.children![0].length;
  const edits = [
    [0, 0, ""],
    [secondChunk, secondChunk + store.root.children![1].length, ""],
    [60_000, 60_001, "x"],
    [100_000, 100_000, model.slice(0, 40_000)],
  ] as const;
  for (const [from, to, text] of edits) {
    store.replace(from, to, text);
    model = model.slice(0, from) + text + model.slice(to);
    for (let at = -5; at < model.length; at += 7001) {
      expect(store.slice(at, at + 20_000)).toBe(model.slice(Math.max(at, 0), at + 20_000));
    }
  }
});

test("thousands of small edits split the store's chunks and nodes, and deleting pools them again", () => {
  const store = new Store();
  let model = `${"".padEnd(3_000_000, "a line of some words\n")}\n`;
  store.replace(0, 0, model.slice(0, -1));
  const passes = [
    { every: 290, removed: 0, text: "x" },
    { every: 211, removed: 0, text: "more\n".repeat(40) },
    { every: 131, removed: 3, text: "a\nb" },
    { every: 97, removed: 60, text: "" },
    { every: 41, removed: 40, text: "" },
    { every: 7, removed: 3, text: "" },
    { every: 3, removed: 1, text: "\n\n" },
  ];
  const depths = passes.map(({ every, removed, text }) => {
    const parts: string[] = [];
    for (let at = 0, growth = 0; at < model.length; at += every) {
      const edits = at + removed < model.length;
      if (edits) store.replace(at + growth, at + growth + removed, text);
      parts.push(edits ? text + model.slice(at + removed, at + every) : model.slice(at));
      growth += text.length - removed;
    }
    model = parts.join("");
    expect(store.slice(0, store.length) === model).toBe(true);
    return checkStore(store);
  });
  expect([Math.max(...depths), Math.min(...depths)]).toEqual([3, 1]);
});

test("a chunk agrees with a string through typing, deleting and being joined again", () => {
  const edit = fc.record({
    // Without a place, an edit goes on from the last one, as typing does.
    at: fc.option(share, { freq: 2 }),
    removed: size(0, 0, 2, 300),
    text: fc.constantFrom("", "", "a", "\n", "two\nlines\n", "é".repeat(150)),
  });
  const property = fc.property(fc.array(edit, { minLength: 300, maxLength: 400 }), (edits) => {
    let model = "".padEnd(9000, "a line of some words\n");
    const chunk = new Chunk(model);
    let cursor = 0;
    for (const { at, removed, text } of edits) {
      const to = at === null ? cursor : Math.round(at * model.length);
      const from = Math.max(0, to - removed);
      if (model.length + text.length > CHUNK_LIMIT) continue;
      chunk.replace(from, to, text);
      model = model.slice(0, from) + text + model.slice(to);
      cursor = from + text.length;
      expect(chunk.slice(0, chunk.length) === model).toBe(true);
      expect(chunk.lineAt(cursor)).toBe(model.slice(0, cursor).split("\n").length - 1);
      if (from < model.length) expect(chunk.charCodeAt(from)).toBe(model.charCodeAt(from));
      checkSums(chunk);
    }
  });
  fc.assert(property, runs(10));
});

test("the point tree agrees with a sorted array, and stays balanced", () => {
  const LENGTH = 100_000;
  const depths = new Set<number>();
  const step = fc.record({
    flips: fc.constantFrom(true, true, false),
    at: share,
    count: size(2, 200, 8000, 150_000),
    gap: fc.constantFrom(0, 1, 2, 7),
    ids: fc.constantFrom(1, 3, 5000),
    added: size(0, 50),
    probe: share,
  });
  const property = fc.property(fc.array(step, { minLength: 12, maxLength: 24 }), (steps) => {
    const tree = new PointTree();
    let model: number[] = [];
    for (const { flips, at, count, gap, ids, added, probe } of steps) {
      const from = Math.round(at * LENGTH);
      if (flips) {
        const keys = new Set(
          Array.from({ length: count }, (_, i) => keyOf(from + i * gap, i % 2 ? RIGHT : 0, i % ids)),
        );
        tree.flip([...keys].sort(ascending));
        model = model
          .filter((key) => !keys.delete(key))
          .concat([...keys])
          .sort(ascending);
      } else {
        const to = from + count * gap;
        const [low, high] = [keyOf(from, RIGHT), keyOf(to, RIGHT)];
        expect((tree.splice(from, to, added) ?? []).join()).toBe(
          model.filter((key) => key >= low && key < high).join(),
        );
        model = model
          .filter((key) => key < low || key >= high)
          .map((key) => key + (key < high ? 0 : keyOf(added - to + from)));
      }
      const { keys, depth } = checkPoints(tree);
      expect(keys.length === model.length && keys.every((key, i) => key === model[i])).toBe(true);
      depths.add(depth);

      const low = keyOf(Math.round(probe * offsetOf(model.at(-1) ?? 0)));
      const id = ids - 1;
      const [before, after] = [model.filter((key) => key < low), model.filter((key) => key >= low)];
      expect(tree.before(low)).toBe(before.at(-1));
      expect(tree.before(low, id)).toBe(before.findLast((key) => idOf(key) === id));
      expect(tree.between(low, Infinity, id, 5)).toEqual(after.filter((key) => idOf(key) === id).slice(0, 5));
      const some = new Set([77, 4000]);
      expect(tree.between(low, Infinity, some)).toEqual(after.filter((key) => some.has(idOf(key))));
      const odd = new Set<number>();
      for (const key of before) if (!odd.delete(idOf(key))) odd.add(idOf(key));
      expect(tree.oddBefore(low).sort().join()).toBe([...odd].sort().join());
    }
  });
  fc.assert(property, runs(3));
  expect([...depths]).toEqual(expect.arrayContaining([1, 2, 3]));
});

test("a diff turns one text into the other, in rising hunks that cut no surrogate pair", () => {
  const word = fc.constantFrom("a", "b", "😀", "😁", "🨀", "\n", "some words ", "x".repeat(70));
  const pieces = fc.array(fc.tuple(word, fc.option(fc.array(word, { maxLength: 2 }), { freq: 2 })), { size: "medium" });
  const property = fc.property(pieces, (list) => {
    const before = list.map(([old]) => old).join("");
    const after = list.map(([old, others], i) => (i % 3 || !others ? old : others.join(""))).join("");
    let result = "";
    let at = 0;
    for (const [from, to, text] of diff(before, after)) {
      expect(from).toBeGreaterThanOrEqual(at);
      expect([text, before.slice(from, to), before.slice(0, from)].join("|")).not.toMatch(/\p{Surrogate}/u);
      result += before.slice(at, from) + text;
      at = to;
    }
    expect(result + before.slice(at)).toBe(after);
  });
  fc.assert(property, runs(500));
});
