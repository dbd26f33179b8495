// The corners of the manual that the everyday families do not reach.
import { type Command, type Dice, type Family, MARKS, TAGS } from "./dice.js";
import { addTags, dumpAll, edits, getAll, on, open, placeMarks, t } from "./phrases.js";

const shorten = (d: Dice, word: string) => (d.chance(0.5) ? word : word.slice(0, d.int(1, word.length)));
const addImages = (d: Dice, n: number) => d.times(n, () => t("image", "create", d.index(), "-image", "dot"));
const hide = (d: Dice) => [t("tag", "configure", "a", "-elide", "1"), ...addTags(d, 2, ["a"])];

function spelledModifier(d: Dice) {
  const space = () => d.pick(["", " ", " ", "  ", "\t"]);
  const sub = (word: string) => d.pick(["", "", `${shorten(d, word)} `, shorten(d, word)]);
  const count = () =>
    `${space()}${d.pick(["+", "-"])}${space()}${d.pick(["", "", "", "-", "+"])}${d.int(1, 9)}${space()}`;
  return d.pick([
    () => `${count()}${sub(d.pick(["any", "display"]))}${shorten(d, d.pick(["chars", "indices"]))}`,
    () => `${space()}+${d.int(0, 3)}${space()}${sub("any")}${shorten(d, "lines")}`,
    () => ` ${sub("any")}${shorten(d, d.pick(["linestart", "lineend"]))}`,
    () => d.pick([" ", " +", " +1", " 1c", " chars", " +c", " +1 charsx", " lineendx", " +1 any", " any"]),
  ])();
}

export const MANUAL_FAMILIES: Record<string, Family> = {
  modifiers: (d) => {
    const base = () =>
      d.chance(0.6)
        ? d.index()
        : d.pick([
            "e",
            "en",
            "ends",
            "-1.2",
            "2.-1",
            "2.+1",
            "2",
            ".2",
            "",
            "dot",
            "dot#1",
            "a.last",
            "a.f",
            "@",
            "@1",
          ]);
    const index = () => base() + d.times(d.int(0, 2), () => spelledModifier(d)).join("");
    return [...open(d), ...addImages(d, 4), ...hide(d), ...d.times(25, () => t("index", index()))];
  },

  names: (d) => {
    const names = [
      "a b",
      "a.b",
      "a-b",
      "a+b",
      "a +1c",
      "x.first",
      "3d",
      "@home",
      "ending",
      "__proto__",
      "constructor",
      "é",
    ];
    const plain = names.filter((name) => !/[ +\-@3]/.test(name));
    return [
      ...open(d),
      ...d.mix(24, [
        () => [t("mark", "set", d.pick(names), d.place()), t("mark", "names")],
        () => [t("mark", "unset", d.pick(names), d.pick(names))],
        () => [t("tag", "add", d.pick(names), ...d.range()), t("tag", "names")],
        () => [t("index", d.pick(names))],
        () => [t("index", `${d.pick(plain)} +2c`)],
        () => [t("index", `${d.pick(names)}.${d.pick(["first", "last"])}${d.pick(["", " lineend", "-1c"])}`)],
      ]),
      dumpAll,
    ];
  },

  ends: (d) => {
    const near = () =>
      d.pick(["end", "end -1c", "end -2c", "end -1l", "end -2l", "end -2l lineend", "1.0", "99.0", "2.0"]);
    const kinds = () => d.flags({ "-text": 0.3, "-mark": 0.3, "-tag": 0.3, "-image": 0.3 });
    return [
      ...open(d),
      ...addImages(d, 2),
      ...d.mix(24, [
        () => [t("mark", "set", d.pick(MARKS), near())],
        () => [t("mark", "set", "m", near()), t("mark", "gravity", "m", "left")],
        () => [t("tag", "add", d.pick(TAGS), near(), near()), dumpAll],
        () => [t("tag", "names", near())],
        () => [t("tag", "nextrange", d.pick(TAGS), near(), near())],
        () => [t("delete", near(), near()), dumpAll],
        () => [t("delete", near()), dumpAll],
        () => [
          t("replace", near(), d.pick(["end -1c", "end"]), d.piece(), "c"),
          t("mark", "set", "insert", "1.0"),
          dumpAll,
        ],
        () => [t("insert", near(), d.piece(), "a", "", "z", d.piece()), dumpAll, t("tag", "names")],
        () => [t("dump", ...kinds(), near(), ...(d.chance(0.7) ? [near()] : []))],
        () => [t("get", near())],
        () => [t("count", "-chars", "-indices", "-lines", "-displaychars", near(), near())],
        () => [t("index", `${near()} ${d.pick(["lineend", "linestart", "+1c", "+1 any c", "-1 any c"])}`)],
      ]),
    ];
  },

  limits: (d) => {
    const line = () => (d.chance(0.15) ? "" : d.int(0, 9));
    const either = (commands: Command[]) => commands.map((command) => on(d.pick([".t", ".p"]), command));
    const state = [getAll, t("index", "end"), t("cget", "-startline"), t("cget", "-endline")].map((one) =>
      on(".p", one),
    );
    return [
      ...open(d),
      ...placeMarks(d),
      ...addTags(d, 3, ["a", "b"]),
      t("peer", "create", ".p", "-startline", d.int(1, 3), "-endline", d.int(4, 6)),
      // These come while the peer still has a line, since Tk lets an empty one insert outside itself.
      ...d.mix(4, [
        () => [on(".p", t("insert", d.index(), d.piece())), getAll],
        () => [on(".p", t("delete", ...d.range())), getAll, ...state],
      ]),
      ...d.mix(12, [
        () => [t("insert", d.index(), d.piece()), ...state],
        () => [t("delete", ...d.range()), ...state],
        () => [on(".p", t("configure", "-startline", line(), "-endline", line())), ...state],
        () => either([t("index", d.pick(["m", "n", "1.0 -1l", "end +1c"]))]),
        () => either([t("tag", "nextrange", d.pick(["a", "b"]), d.index())]),
        () => [on(".p", t("peer", "create", ".q")), on(".q", getAll), ["destroy", ".q"]],
      ]),
    ];
  },

  history: (d) => {
    const path = () => d.pick([".t", ".p"]);
    const state = () => [getAll, ...["canundo", "canredo", "modified"].map((query) => on(path(), t("edit", query)))];
    const travel = (verb: string) => [
      t("edit", "separator"),
      t("edit", verb),
      t("edit", "separator"),
      t("index", "insert"),
    ];
    const makers = [
      () => d.pick(edits(d).slice(0, 4))(),
      () => d.pick(edits(d).slice(0, 4))(),
      () => [t("insert", d.index(), d.piece(), "a", d.piece())],
      () => [t("delete", ...d.span(3), ...d.span(1))],
      () => [on(path(), t("edit", "separator"))],
      () => travel("undo"),
      () => travel("undo"),
      () => travel("redo"),
      () => [on(path(), t("edit", d.pick(["reset", "separator", "separator"])))],
      () => [on(path(), t("edit", "modified", d.pick([0, 0, 1])))],
      () => [on(path(), t("configure", "-autoseparators", d.pick([0, 1]))), on(path(), t("cget", "-maxundo"))],
    ];
    return [
      ...open(d, "-undo", "1", "-maxundo", d.pick(["0", "1", "2", "3", "-1"])),
      t("peer", "create", ".p"),
      ...d.times(16, () => [...d.pick(makers)(), ...state()]).flat(),
    ];
  },

  rows: (d) => [
    ...open(d, "-wrap", "none", "-font", "Unifont -24"),
    ["pack", ".t"],
    ...d.mix(16, [
      () => [t("count", "-displaylines", d.index(), d.index())],
      () => [t("index", `${d.int(1, 5)}.${d.int(0, 12)} display ${d.pick(["linestart", "lineend"])}`)],
      () => [t("index", `${d.int(1, 8)}.0 ${d.pick(["+", "-"])}${d.int(0, 4)} display lines`)],
    ]),
    ...hide(d),
    ...d.times(6, () => t("count", "-displaylines", d.index(), d.index())),
  ],
};
