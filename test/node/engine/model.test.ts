import fc from "fast-check";
import { createText, type TextWidget } from "tktext";
import { expect, test } from "vitest";
import { runs } from "../../support/fuzz.js";
import { checkWidget, peerOf } from "./invariants.js";
import { Model, type PeerNumber, TAG_NAMES } from "./model.js";
import { applyChanges, share } from "./support.js";

const EDITS = ["insert", "insert", "delete", "delete", "replace", "image", "replaceMany"] as const;
const OTHERS = ["add", "add", "remove", "stripe", "setRanges", "mark", "marks", "elide", "raise", "limit"] as const;

const commandOf = (scale: number) =>
  fc.record({
    verb: fc.constantFrom(...EDITS, ...OTHERS),
    peer: fc.constantFrom<PeerNumber>(0, 1),
    at: share,
    length: fc.tuple(share, fc.constantFrom(3, scale / 20, scale)).map(([part, most]) => Math.round(part * most)),
    text: fc.constantFrom("", "x", "\n", "a\uFFFCb", "two\nlines\n", "".padEnd(scale / 4, "a longer line\n")),
    tag: fc.constantFrom(...TAG_NAMES),
    tags: fc.option(fc.subarray(TAG_NAMES), { nil: undefined, freq: 2 }),
    flag: fc.constantFrom(true, true, false, null),
    count: fc.integer({ min: 1, max: 5 }),
  });
type Command = ReturnType<typeof commandOf> extends fc.Arbitrary<infer T> ? T : never;

function perform(widgets: TextWidget[], model: Model, command: Command) {
  const { verb, peer, at, length, text, tag, tags, flag, count } = command;
  const widget = widgets[peer];
  const [start, end] = model.span(peer);
  const from = start + Math.round(at * (end - start));
  const to = Math.min(end, from + length);
  const place = (offset: number) => ({ offset: offset - start });
  const stripes: [number, number][] = [];
  for (let i = from; i + count < to && stripes.length < 1500; i += count * 3) stripes.push([i, i + count]);

  if (verb === "insert") {
    widget.insert(place(from), text, tags);
    model.replace(peer, from, from, text, tags);
  } else if (verb === "delete") {
    widget.delete(place(from), place(to));
    model.replace(peer, from, to, "");
  } else if (verb === "replace") {
    widget.replace(place(from), place(to), text, tags);
    model.replace(peer, from, to, text, tags);
  } else if (verb === "image" && start < end) {
    widget.image.create(place(from), { image: "dot.png" });
    model.replace(peer, from, from, "\uFFFC", undefined, true);
  } else if (verb === "replaceMany") {
    const some = stripes.slice(0, 6);
    peerOf(widget).replaceMany(some.flat(), () => text.slice(0, 9));
    for (const range of some.reverse()) model.replace(peer, ...range, text.slice(0, 9));
  } else if (verb === "add" || verb === "remove") {
    widget.tag[verb](tag, place(from), place(to));
    model.paint(peer, tag, from, to, verb === "add");
  } else if (verb === "stripe") {
    const ranges = stripes.map(([a, b]) => [place(a), place(b)] as const);
    widget.tag[flag === false ? "remove" : "add"](tag, flag ? ranges : ranges.reverse());
    for (const range of stripes) model.paint(peer, tag, ...range, flag !== false);
  } else if (verb === "setRanges") {
    peerOf(widget).setTagRanges(tag, from, to, stripes.flat());
    model.paint(peer, tag, from, to, false);
    for (const range of stripes) model.paint(peer, tag, ...range, true);
  } else if (verb === "mark" || verb === "marks") {
    for (const [i, [offset]] of (verb === "mark" ? [[from]] : stripes.slice(0, 150)).entries()) {
      const name = `m${count}_${i}`;
      widget.mark.set(name, place(offset));
      widget.mark.gravity(name, flag ? "left" : "right");
      model.marks.set(name, { at: offset, left: !!flag });
    }
  } else if (verb === "elide" && model.order.includes(tag)) {
    widget.tag.configure(tag, { elide: flag });
    model.elide[tag] = flag;
  } else if (verb === "raise" && model.order.includes(tag)) {
    const other = model.order[count];
    widget.tag[flag ? "raise" : "lower"](tag, other);
    if (other === tag) return;
    model.order = model.order.filter((name) => name !== tag);
    model.order.splice(other ? model.order.indexOf(other) + Number(!!flag) : flag ? 3 : 0, 0, tag);
  } else if (verb === "limit" && !peer) {
    const line = (offset: number) => model.text.slice(0, offset).split("\n").length;
    model.limits = [model.lineStart(from), flag === null ? null : model.lineStart(to)];
    model.paint(1, "sel", 0, model.span(1)[0], false);
    model.paint(1, "sel", model.span(1)[1], model.text.length, false);
    widgets[1].configure({ startLine: line(from), endLine: flag === null ? null : line(to) });
  }
}

function compare(widgets: TextWidget[], model: Model, probe: number) {
  checkWidget(widgets[0]);
  for (const peer of [0, 1] as const) {
    const widget = widgets[peer];
    const inner = peerOf(widget);
    const [start, end] = model.span(peer);
    expect([inner.start, inner.end]).toEqual([start, end]);
    expect(widget.value === model.get(start, end - 1), "the value").toBe(true);
    for (const name of TAG_NAMES) {
      expect(inner.tagRanges(name, start, end).join(), name).toBe(model.ranges(peer, name).join());
    }
    const shown = model.shown(peer);
    expect(inner.visible.ranges(start, end).join(), "what shows").toBe(shown.join());

    const offset = start + Math.round(probe * (end - start));
    const place = { offset: offset - start };
    const lines = model.text.slice(start, offset).split("\n");
    expect(widget.index(place)).toBe(`${lines.length}.${lines.at(-1)!.length}`);
    expect(widget.tag.names(place).sort()).toEqual(model.tagsAt(peer, offset));
    const seen = shown.map((at, i) => (i % 2 ? model.get(shown[i - 1], Math.min(at, offset)) : "")).join("");
    expect(widget.count("1.0", place, "displayChars")).toBe(seen.length);
    if (offset < end) expect(widget.count("1.0", place, "displayLines")).toBe(seen.split("\n").length - 1);
    const starts = model.ranges(peer, "a").filter((_, i) => i % 2 === 0);
    const startOf = (range: readonly string[] | null) => (range ? start + widget.offset(range[0]) : undefined);
    expect(startOf(widget.tag.nextRange("a", place))).toBe(starts.find((at) => at >= offset));
    expect(startOf(widget.tag.prevRange("a", place))).toBe(starts.findLast((at) => at < offset));
  }
  const misplaced = [...model.marks].filter(([name, { at }]) => widgets[0].offset(name) !== at);
  expect(misplaced).toEqual([]);
  expect(widgets[0].mark.names()).toHaveLength(model.marks.size + 2);
  expect(widgets[0].tag.names().filter((name) => /^[abc]$/.test(name))).toEqual(model.order);
}

function run(scale: number, steps: { commands: Command[]; how: string }[]) {
  const first = "".padEnd(scale, "some words\nand\n\n");
  const main = createText(first);
  for (const name of ["a", "b", "c", "own"]) main.tag.configure(name, { local: name === "own" });
  const widgets = [main, main.peer.create()];
  const mirrors = widgets.map((widget) => widget.value);
  widgets.forEach((widget, i) =>
    widget.on("change", ({ changes }) => (mirrors[i] = applyChanges(mirrors[i], changes))),
  );
  let model = new Model(first);

  function check(probe: number) {
    compare(widgets, model, probe);
    for (const peer of [0, 1] as const) {
      const [start, end] = model.span(peer);
      expect(mirrors[peer] === model.text.slice(start, Math.max(start, end - 1)), "the replayed changes").toBe(true);
    }
  }

  for (const { commands, how } of steps) {
    const before = model.copy();
    const probe = commands[0].at;
    const edits = commands.filter(({ verb }) => (EDITS as readonly string[]).includes(verb));
    if (how === "fail") {
      const failing = () => {
        for (const command of commands) perform(widgets, model, command);
        compare(widgets, model, probe);
        throw new RangeError("on purpose");
      };
      expect(() => main.batch(failing)).toThrow("on purpose");
      model = before;
    } else if (how === "undo") {
      main.batch(() => edits.forEach((command) => perform(widgets, model, command)));
      if (model.text !== before.text && model.bareUntaggings === before.bareUntaggings) {
        const after = model;
        main.edit.undo();
        model = before;
        check(probe);
        main.edit.redo();
        model = after;
      }
    } else for (const command of commands) perform(widgets, model, command);
    check(probe);
  }

  const last = main.value;
  while (main.edit.undo());
  expect([main.value === first, main.edit.modified(), main.image.names()]).toEqual([true, false, []]);
  while (main.edit.redo());
  expect([
    main.value === last,
    mirrors[1].replaceAll("\uFFFC", "") === widgets[1].value.replaceAll("\uFFFC", ""),
  ]).toEqual([true, true]);
  checkWidget(main);
}

test.each([
  ["a few lines, where edges meet", 40, 150],
  ["enough text, tags and marks to split and merge nodes", 60_000, 4],
])("two peers agree with a plain model on %s", (_, scale, usual) => {
  const step = fc.record({
    commands: fc.array(commandOf(scale), { minLength: 1, maxLength: 4 }),
    how: fc.constantFrom("plain", "plain", "plain", "fail", "undo"),
  });
  const property = fc.property(fc.array(step, { minLength: 15, maxLength: 30 }), (steps) => run(scale, steps));
  fc.assert(property, { ...runs(usual), endOnFailure: true });
});
