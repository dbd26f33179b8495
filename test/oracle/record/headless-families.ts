import { type Command, type Family, MARKS, TAGS, WORDS } from "./dice.js";
import { addTags, dumpAll, edits, getAll, modifier, on, open, placeMarks, t } from "./phrases.js";

const PATTERNS = [
  "fo+",
  "\\d+",
  "\\d+\\.\\d+",
  "^\\w+",
  "\\w+$",
  "[A-Z]\\w*",
  "\\mfoo\\M",
  "\\ya\\y",
  "[[:upper:]]",
  "a.",
  "(ab)+",
  "\\(.*?\\)",
  "[^ a-z]+",
  "#.*$",
  "a{2}",
  "\\w\\n\\w",
  "\\s\\s",
];
const KEYS = [
  ...["NextChar", "PrevChar", "LineStart", "LineEnd"].flatMap((name) => [`<<${name}>>`, `<<Select${name}>>`]),
  ...["<<SelectNone>>", "<Control-Home>", "<Control-End>", "<Control-Shift-Home>", "<Control-Shift-End>"],
  ...["<BackSpace>", "<Delete>", "<Return>", "<Control-d>", "<Control-k>", "<Control-o>", "<Control-t>", "<Key-x>"],
];

export const HEADLESS_FAMILIES: Record<string, Family> = {
  indices: (d) => {
    const base = () =>
      d.chance(0.75)
        ? d.index()
        : d.pick([...MARKS, "a.first", "a.last", "sel.first", "0.0", "99.3", "nowhere", "1.x"]);
    const expression = () => base() + d.times(d.int(0, 3), () => modifier(d)).join("");
    return [
      ...open(d),
      ...placeMarks(d),
      ...addTags(d, 2, ["a"]),
      ...d.mix(25, [
        () => [t("index", expression())],
        () => [t("index", expression())],
        () => [t("get", expression(), expression())],
        () => [t("get", expression())],
        () => [t("compare", expression(), d.pick(["<", "<=", "==", ">=", ">", "!="]), expression())],
        () => [t("count", "-chars", "-indices", "-lines", expression(), expression())],
      ]),
    ];
  },

  edits: (d) => [
    ...open(d),
    ...placeMarks(d),
    t("mark", "gravity", "n", "left"),
    ...addTags(d, 4),
    ...d.mix(
      10,
      [
        ...edits(d),
        () => [t("insert", d.index(), d.piece(), "a", d.piece(), "", d.piece(), "b c")],
        () => [t("delete", ...d.span(3), ...d.span(1))],
        () => [t("replace", ...d.range(), d.piece(), "b")],
        () => [t("delete", `${d.int(1, 7)}.0`, "end")],
        () => [
          t("configure", "-state", "disabled"),
          t("insert", d.index(), "no"),
          t("delete", ...d.range()),
          t("configure", "-state", "normal"),
        ],
      ].map((make) => () => [...make(), dumpAll]),
    ),
  ],

  tags: (d) => [
    ...open(d),
    ...addTags(d, 6),
    ...d.mix(30, [
      () => addTags(d, 1),
      () => [t("tag", "add", d.pick(TAGS), ...d.span(d.int(1, 3)), ...d.range())],
      () => [t("tag", "add", d.pick(TAGS), d.index())],
      () => [t("tag", "remove", d.pick(TAGS), ...d.range())],
      () => [t("tag", "ranges", d.pick(TAGS))],
      () => [t("tag", "names", d.index())],
      () => [
        t("tag", d.pick(["nextrange", "prevrange"]), d.pick(TAGS), d.index(), ...(d.chance(0.5) ? [d.index()] : [])),
      ],
      () => [
        t("tag", d.pick(["raise", "lower"]), d.pick(TAGS), ...(d.chance(0.5) ? [d.pick(TAGS)] : [])),
        t("tag", "names"),
      ],
      () => [t("tag", "delete", d.pick(TAGS)), t("tag", "names")],
      () => [t("index", `${d.pick(TAGS)}.${d.pick(["first", "last"])}`)],
      () => d.pick(edits(d))(),
    ]),
    dumpAll,
  ],

  marks: (d) => [
    ...open(d),
    t("mark", "set", "current", "1.0"),
    ...placeMarks(d),
    ...d.mix(30, [
      () => [t("mark", "set", d.pick(MARKS), d.chance(0.4) ? d.pick(MARKS) : d.index())],
      () => [t("mark", "gravity", d.pick(MARKS), d.pick(["left", "right"]))],
      () => [t("mark", "gravity", d.pick(MARKS))],
      () => [t("mark", "unset", d.pick(MARKS)), t("mark", "names")],
      () => [t("mark", d.pick(["next", "previous"]), d.chance(0.3) ? d.pick(MARKS) : d.place())],
      () => [t("insert", d.pick(MARKS), d.piece()), ...MARKS.map((name) => t("index", name))],
      () => [...d.pick(edits(d))(), ...MARKS.map((name) => t("index", name))],
    ]),
    dumpAll,
  ],

  search: (d) => {
    const literal = () =>
      d.pick([d.pick(WORDS), d.pick(WORDS), "a", "aa", "ab", "o", " a", "FOO", "ÉTÉ", "r\n", "\na", "."]);
    const from = (backwards: boolean) =>
      d.chance(0.4)
        ? [d.index()]
        : backwards
          ? [d.pick(["end", d.place()]), d.pick(["1.0", d.place()])]
          : [d.pick(["1.0", d.place()]), d.pick(["end", d.place()])];
    return [
      ...open(d),
      ...d.mix(20, [
        () => [t("search", "-count", "n", ...d.flags({ "-nocase": 0.3 }), "--", literal(), ...from(false))],
        () => [
          t("search", "-count", "n", "-backwards", ...d.flags({ "-nocase": 0.3 }), "--", literal(), ...from(true)),
        ],
        () => [t("search", "-count", "n", "-strictlimits", "--", literal(), ...d.range())],
        () => [
          t(
            "search",
            "-count",
            "n",
            "-all",
            ...d.flags({ "-nocase": 0.3, "-overlap": 0.3 }),
            "--",
            literal(),
            d.pick(["1.0", d.place()]),
            "end",
          ),
        ],
        () => [
          t(
            "search",
            "-count",
            "n",
            "-regexp",
            ...d.flags({ "-nocase": 0.2 }),
            "--",
            d.pick(PATTERNS),
            `${d.int(1, 6)}.0`,
            ...(d.chance(0.5) ? ["end"] : []),
          ),
        ],
        () => [t("search", "-count", "n", "-regexp", "-backwards", "--", d.pick(PATTERNS), "end", "1.0")],
        () => [t("search", "-count", "n", "-regexp", "-all", "--", d.pick(PATTERNS), "1.0", "end")],
        () => [
          t(
            "search",
            "-count",
            "n",
            "-regexp",
            "-nolinestop",
            "--",
            d.pick(["foo.*", "r.{3}", "the[^#]+"]),
            "1.0",
            "end",
          ),
        ],
      ]),
    ];
  },

  elide: (d) => [
    ...open(d),
    t("tag", "configure", "a", "-elide", "1"),
    t("tag", "configure", "b", "-elide", "0"),
    t("tag", "configure", "c", "-elide", "1"),
    ...addTags(d, 5, ["a", "b", "c"]),
    ...d.mix(20, [
      () => [t("get", "-displaychars", "--", ...d.range())],
      () => [t("count", "-displaychars", "-displayindices", "-chars", d.index(), d.index())],
      () => [t("index", `${d.place()} ${d.pick(["+", "-"])}${d.int(1, 15)} display ${d.pick(["chars", "indices"])}`)],
      () => [
        t(
          "search",
          "-count",
          "n",
          ...d.flags({ "-elide": 0.3 }),
          "--",
          d.pick(["a", "o", "f", "4"]),
          `${d.int(1, 5)}.0`,
          "end",
        ),
      ],
      () => [t("tag", d.pick(["raise", "lower"]), d.pick(["a", "b", "c"]))],
      () => [t("tag", "configure", d.pick(["a", "b", "c"]), "-elide", d.pick(["0", "1", ""]))],
      () => d.pick(edits(d))(),
    ]),
    t("get", "-displaychars", "--", "1.0", "end"),
  ],

  embeds: (d) => {
    const names = ["i0", "i1", "i2", ".t.w0", ".t.w1"];
    const create = (name: string) =>
      name[0] === "i"
        ? [t("image", "create", d.index(), "-image", "dot", "-name", name)]
        : [["frame", name], t("window", "create", d.index(), "-window", name)];
    return [
      ...open(d),
      ...addTags(d, 3),
      ...names.flatMap(create),
      ...d.mix(20, [
        () => [t("index", d.pick(names))],
        () => [
          t("index", `${d.place()} ${d.pick(["+", "-"])}${d.int(1, 20)} ${d.pick(["chars", "indices", "any chars"])}`),
        ],
        () => [t("count", "-chars", "-indices", d.index(), d.index())],
        () => [t("get", ...d.range())],
        () => [t("search", "-count", "n", "--", d.pick(WORDS), "1.0", "end")],
        () => [t("delete", d.pick(names)), t("image", "names"), t("window", "names")],
        () => d.pick(edits(d))(),
      ]),
      dumpAll,
    ];
  },

  undo: (d) => {
    const state = [getAll, t("edit", "canundo"), t("edit", "canredo"), t("edit", "modified")];
    const undo = () => [t("edit", "undo"), t("edit", "separator"), t("index", "insert")];
    return [
      ...open(d, "-undo", "1", "-autoseparators", d.pick(["0", "1", "1"])),
      t("edit", "reset"),
      t("edit", "modified", "0"),
      ...d.mix(
        18,
        [
          () => [t("insert", d.index(), d.piece())],
          () => [t("insert", d.index(), d.piece())],
          () => [t("delete", `${d.int(1, 3)}.${d.int(0, 5)}`, `${d.int(1, 3)}.${d.int(3, 9)}`)],
          () => [t("replace", "1.0", `1.${d.int(1, 4)}`, d.piece())],
          () => [t("edit", "separator")],
          undo,
          undo,
          () => [t("edit", "separator"), t("edit", "redo"), t("edit", "separator"), t("index", "insert")],
          () => (d.chance(0.3) ? [t("edit", "separator"), t("edit", "modified", d.pick(["0", "0", "1"]))] : []),
        ].map((make) => () => [...make(), ...state]),
      ),
    ];
  },

  peers: (d) => {
    const limits = d.chance(0.6) ? ["-startline", String(d.int(1, 3)), "-endline", String(d.int(5, 6))] : [];
    const either = (command: Command) => [on(d.pick([".t", ".p"]), command)];
    const inside = () => `${d.int(1, 2)}.${d.int(0, 8)}`;
    return [
      ...open(d),
      t("peer", "create", ".p", ...limits),
      t("peer", "names"),
      ...d.mix(14, [
        () => either(t("insert", inside(), d.piece())),
        () => either(t("delete", "1.1", `1.${d.int(2, 6)}`)),
        () => either(t("tag", "add", d.pick(TAGS), inside(), inside())),
        () => either(t("mark", "set", d.pick(MARKS), inside())),
        () => either(t("tag", "ranges", d.pick(TAGS))),
        () => either(t("index", d.pick([...MARKS, "end", "99.0", "1.0 -5c", "2.0 +50 lines"]))),
        () => either(t("search", "-all", "--", "a", "1.0", "end")),
        () => [getAll, on(".p", getAll), on(".p", t("cget", "-startline")), on(".p", t("cget", "-endline"))],
      ]),
      getAll,
      ["destroy", ".t"],
      on(".p", getAll),
      on(".p", t("peer", "names")),
    ];
  },

  keys: (d) => [
    ...open(d, "-wrap", "none"),
    ["pack", ".t"],
    t("mark", "set", "insert", d.place()),
    ...d
      .times(10, () => [
        ["event", "generate", ".t", d.pick(KEYS)],
        t("index", "insert"),
        t("tag", "ranges", "sel"),
        getAll,
      ])
      .flat(),
  ],
};
