import fc from "fast-check";
import {
  createSearch,
  createText,
  tagMatches,
  type FindOptions,
  type Match,
  type SearchStore,
  type TextWidget,
} from "tktext";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { internalsOf } from "../../../packages/core/src/api/internals.js";
import { runs } from "../../support/fuzz.js";
import { textOf } from "./generators.js";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

function settled(store: SearchStore) {
  vi.runAllTimers();
  return store.getState();
}

function open(content: string | TextWidget, query: string | RegExp, options?: FindOptions) {
  const text = typeof content === "string" ? createText(content) : content;
  const store = createSearch(text);
  store.find(query, options);
  return { text, store, ...settled(store), state: () => settled(store) };
}

const highlighted = (text: TextWidget, look = "match") =>
  text.tag
    .names()
    .filter((name) => name.endsWith(`::${look}`))
    .flatMap((name) => text.tag.ranges(name));

/** Makes each slice of work one block long. */
function slowClock() {
  let time = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (time += 10));
  return () => clock.mockRestore();
}

describe("an open search", () => {
  test("counts adjacent and empty matches apart", () => {
    expect(open("aaa", "a").count).toBe(3);
    expect(open("a\n\nb", "^", { regexp: true }).count).toBe(3);
  });

  test("steps from the cursor, selects, and tells when it wraps", () => {
    const { text, next, previous, state } = open("a a a", "a");
    text.mark.set("insert", "1.1");
    const seen = [next, next, next, previous, previous].map((step) => {
      step();
      return [state().currentIndex, state().wrapped, text.tag.ranges("sel").join()];
    });
    expect(seen).toEqual([
      [1, false, "1.2,1.3"],
      [2, false, "1.4,1.5"],
      [0, true, "1.0,1.1"],
      [2, true, "1.4,1.5"],
      [1, false, "1.2,1.3"],
    ]);
    expect(highlighted(text, "current")).toEqual([["1.2", "1.3"]]);
  });

  test("steps and replaces through empty matches", () => {
    const { text, next, replace, state } = open("a\nb", "$", { regexp: true });
    next();
    replace(";");
    expect(state().current?.from).toBe("2.1");
    replace(";");
    expect(text.value).toBe("a;\nb;");
  });

  test("the current match follows edits, and ends when it is spoilt", () => {
    const { text, state } = open("one two", "two", { incremental: true });
    text.insert("1.0", "two\n");
    expect(state()).toMatchObject({ count: 2, currentIndex: 1, current: { from: "2.4" } });
    text.insert("2.5", "-");
    expect(state()).toMatchObject({ count: 1, currentIndex: -1, current: null });
    expect(highlighted(text, "current")).toEqual([]);
  });

  test("replace steps past what it wrote, and each is an undo step", () => {
    const { text, replace } = open("a a", "(a)", { regexp: true, incremental: true });
    replace("$1$1");
    replace("$1!");
    expect(text.value).toBe("aa a!");
    text.edit.undo();
    expect(text.value).toBe("aa a");
  });

  test("replacing skips readOnly ranges, and does nothing in a read-only widget", () => {
    const { text, next, replace, replaceAll, state } = open("ab ab ab", "ab");
    text.tag.configure("locked", { readOnly: true });
    text.tag.add("locked", "1.1", "1.3");
    next();
    replace("x");
    expect([text.value, state().currentIndex]).toEqual(["ab ab ab", 1]);
    text.configure({ state: "readonly" });
    expect(replaceAll("x")).toBe(0);
    text.configure({ state: "normal" });
    expect([replaceAll("x"), text.value]).toEqual([2, "ab x x"]);
  });

  test("inSelection keeps to what the user selected, also after the search has moved the selection", () => {
    const text = createText("a\na a\na");
    text.tag.add("sel", "2.0", "2.3");
    const { store, state, replaceAll } = open(text, "a", { incremental: true });
    store.find("a", { incremental: true, inSelection: true });
    expect(state().count).toBe(2);
    replaceAll("aa");
    expect([text.value, state().count]).toEqual(["a\naa aa\na", 4]);
    text.edit.undo();
    expect(state().count).toBe(2);
    text.tag.remove("sel", "1.0", "end");
    text.tag.add("sel", "1.0", "2.2");
    expect(state().matches.map((match) => match.from)).toEqual(["1.0", "2.0"]);
  });

  test("inSelection with nothing selected finds nothing", () => {
    expect(open("a", "a", { inSelection: true }).count).toBe(0);
  });

  test("an invalid or runaway pattern gives its reason, and the next query works", () => {
    const { text, store, state, error } = open(`${"a".repeat(40)}!`, "(", { regexp: true });
    expect(error?.code).toBe("bad-pattern");
    store.find("(a+)+\\1$", { regexp: true });
    expect(state()).toMatchObject({ error: { code: "slow-pattern" }, searching: false, count: 0 });
    expect(text.tag.names()).toEqual(["sel"]);
    store.find("a!");
    expect(state()).toMatchObject({ error: null, count: 1 });
  });

  test("follows load, elision and a peer's lines", () => {
    const { text, state } = open("a", "a");
    text.load("a\na\na");
    expect([state().count, highlighted(text).length]).toEqual([3, 3]);
    text.tag.add("hidden", "1.0");
    text.tag.configure("hidden", { elide: true });
    expect(state().count).toBe(2);
    text.configure({ startLine: 3 });
    expect(state().count).toBe(1);
  });

  test("the matches change with what is elided, though their number stays", () => {
    const { text, state } = open("a a", "a");
    text.tag.configure("hidden", { elide: true });
    text.tag.add("hidden", "1.0");
    expect(state().matches[0].from).toBe("1.2");
    text.tag.remove("hidden", "1.0");
    text.tag.add("hidden", "1.2");
    expect(state().matches[0].from).toBe("1.0");
  });

  test("a batch that is taken back leaves the matches right", () => {
    const { text, state } = open("a a", "a");
    const failing = () =>
      text.batch(() => {
        text.delete("1.0", "1.2");
        throw new Error("no");
      });
    expect(failing).toThrow("no");
    expect([state().count, highlighted(text).length]).toEqual([2, 2]);
  });
});

describe("what a search leaves alone", () => {
  test("the document, the history and the modified flag; and after clear, the tags", () => {
    const text = createText("a a");
    const saved = text.toJSON();
    const { store, next } = open(text, "a");
    next();
    expect([text.toJSON(), text.edit.canUndo(), text.edit.modified()]).toEqual([saved, false, false]);
    text.delete("1.0", "end");
    store.clear();
    text.edit.undo();
    expect([text.value, text.tag.names()]).toEqual(["a a", ["sel"]]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("another search, in the same widget or in a peer", () => {
    const first = open("a b b", "a", { incremental: true });
    const second = open(first.text, "b", { incremental: true });
    const third = open(first.text.peer.create(), " ");
    expect(first.state()).toMatchObject({ count: 1, currentIndex: 0 });
    second.store.clear();
    expect(highlighted(first.text)).toEqual([["1.0", "1.1"]]);
    expect(highlighted(third.text)).toHaveLength(2);
    third.text.destroy();
    first.store.clear();
    expect(first.text.tag.names()).toEqual(["sel"]);
  });

  test("subscribers, unless what they can have read has changed", () => {
    const { text, store, state } = open("x a", "a");
    const heard = vi.fn();
    store.subscribe(heard);
    text.insert("1.0", "x");
    expect(state().matches[0].from).toBe("1.3");
    expect(heard).not.toHaveBeenCalled();
    text.insert("1.0", "x");
    expect(state().matches[0].from).toBe("1.4");
    expect(heard).toHaveBeenCalledOnce();
  });
});

describe("in a large text", () => {
  const content = "some text with a needle in it\n".repeat(20_000);

  test("the screen comes first, a step does not wait for the rest, and a new query cancels", () => {
    const text = createText(content);
    const top = text.offset("15000.0");
    vi.spyOn(internalsOf(text).geometry, "visibleRange").mockReturnValue([top, top + 600]);
    const store = createSearch(text);
    const restore = slowClock();
    store.find("needle");
    expect(highlighted(text)[0][0]).toMatch(/^149\d\d\.17/);
    expect(text.tag.names("15010.17")).toHaveLength(1);
    store.getState().previous();
    expect(store.getState()).toMatchObject({ searching: true, current: { from: "20000.17" }, wrapped: true });
    store.find("absent");
    restore();
    expect([settled(store).count, highlighted(text)]).toEqual([0, []]);
  });

  test("of a great many matches, those off screen get their tag when they scroll into view", () => {
    const text = createText(content);
    const shown = vi.spyOn(internalsOf(text).geometry, "visibleRange").mockReturnValue([0, 600]);
    const { count, state } = open(text, "needle");
    expect([count, text.tag.names("19000.17")]).toEqual([20_000, []]);
    shown.mockReturnValue([text.offset("19000.0"), text.offset("19020.0")]);
    internalsOf(text).emit("scroll", { x: [0, 1], y: [0.95, 0.951] });
    expect([state().count, text.tag.names("19000.17").length]).toEqual([20_000, 1]);
  });

  test("an edit reads only the text around it", () => {
    const { text, state, count } = open(content, "\\mneedle\\w*", { regexp: true });
    expect(count).toBe(20_000);
    const slice = vi.spyOn(internalsOf(text).store, "slice");
    text.insert("10000.0", "needles ");
    expect(state().count).toBe(20_001);
    expect(slice.mock.calls.reduce((sum, [from, to]) => sum + to - from, 0)).toBeLessThan(60_000);
  });

  test("after any edits, at any stage of the work, the matches and the tag are those of a fresh search", () => {
    const long = fc
      .array(fc.tuple(textOf(8), fc.nat(900)), { maxLength: 5 })
      .map((parts) => parts.map(([piece, times]) => piece.repeat(times)).join("#"));
    const pattern = fc.constantFrom(
      "a",
      "aa",
      "ab?",
      "\\w*",
      "^",
      "$",
      "#[^#]*#",
      "#[^]*?#",
      "(?<=#[^#]{0,9})b",
      "\\s+",
      ".{3}",
      ".?",
    );
    const edit = fc.record({
      at: fc.nat(),
      length: fc.oneof(fc.nat(3), fc.nat(6000)),
      insert: fc.oneof(textOf(3), fc.constant("#")),
      kind: fc.nat(5),
      slices: fc.nat(3),
    });
    const property = fc.property(long, pattern, fc.array(edit, { maxLength: 8 }), (value, source, edits) => {
      const text = createText(value);
      text.tag.configure("hidden", { elide: true });
      const store = createSearch(text);
      const restore = slowClock();
      store.find(source, { regexp: true });
      for (const { at, length, insert, kind, slices } of edits) {
        const from = { offset: at % text.offset("end") };
        const to = { offset: Math.min(from.offset + length, text.offset("end") - 1) };
        if (kind === 0) text.tag.toggle("hidden", from, to);
        else if (kind === 1) text.edit.undo();
        else text.replace(from, to, insert);
        if (slices === 3) vi.runAllTimers();
        else for (let n = 0; n < slices; n++) vi.advanceTimersToNextTimer();
      }
      restore();
      vi.runAllTimers();
      vi.spyOn(internalsOf(text).geometry, "visibleRange").mockReturnValue([0, text.offset("end")]);
      internalsOf(text).emit("scroll", { x: [0, 1], y: [0, 1] });
      const { matches, count } = settled(store);
      const wanted: Match[] = [];
      const listing = () =>
        text.batch(() => {
          text.replaceAll(source, (match) => (wanted.push(match), ""), { regexp: true });
          throw new Error("only listing");
        });
      text.tag.add(
        "wanted",
        matches.map(({ from, to }) => [from, to] as const),
      );
      expect(highlighted(text).join()).toBe(text.tag.ranges("wanted").join());
      store.clear();
      expect(listing).toThrow("only listing");
      expect(count).toBe(wanted.length);
      expect(JSON.stringify(matches)).toBe(JSON.stringify(wanted));
    });
    fc.assert(property, runs(60));
  });
});

describe("tagMatches", () => {
  test("tags in the background, follows edits, reports each match once, and stops on abort", async () => {
    const text = createText("a TODO\nTODO");
    const controller = new AbortController();
    const seen: string[] = [];
    const done = tagMatches(text, /TODO/, "todo", {
      signal: controller.signal,
      onMatch: (match) => seen.push(match.from),
    });
    expect(text.tag.ranges("todo")).toEqual([]);
    vi.runAllTimers();
    expect(await done).toBe(2);
    text.insert("1.4", "-");
    text.insert("end", " TODO");
    vi.runAllTimers();
    expect(text.tag.ranges("todo")).toEqual([
      ["2.0", "2.4"],
      ["2.5", "2.9"],
    ]);
    controller.abort();
    text.insert("1.0", "TODO");
    vi.runAllTimers();
    expect(seen).toEqual(["1.2", "2.0", "2.5"]);
    expect(text.tag.ranges("todo")).toHaveLength(2);
  });

  test("goes on after load", () => {
    const text = createText("a");
    void tagMatches(text, "a", "x");
    text.load("b a");
    vi.runAllTimers();
    expect(text.tag.ranges("x")).toEqual([["1.2", "1.3"]]);
  });

  test("its tag can hide what it finds", async () => {
    const text = createText("keep\ndebug x\nkeep");
    text.tag.configure("filtered", { elide: true });
    const done = tagMatches(text, /^debug.*\n/m, "filtered");
    vi.runAllTimers();
    expect([await done, text.get("1.0", "end", { displayChars: true })]).toEqual([1, "keep\nkeep\n"]);
  });

  test("an abort or the widget's end settles the promise, and leaves no work", async () => {
    const text = createText("a");
    expect(await tagMatches(text, "a", "x", { signal: AbortSignal.abort() })).toBe(0);
    const done = tagMatches(text, "a", "x");
    text.destroy();
    expect([await done, vi.getTimerCount()]).toEqual([0, 0]);
  });

  test("bad input is refused before the tag is touched", () => {
    const text = createText("a");
    text.tag.add("x", "1.0");
    expect(() => tagMatches(text, "(", "x", { regexp: true })).toThrow(/Unterminated group/);
    expect(() => tagMatches(text, "a", "x", { signal: 1 as never })).toThrow(/AbortSignal/);
    expect(text.tag.ranges("x")).toHaveLength(1);
  });
});
