import type { Dice, Family } from "./dice.js";
import { t } from "./phrases.js";

// 24 px Unifont is exactly 12 px wide and 24 px high in Tk and in Chromium.
const VIEW = ["-font", "Unifont -24", "-borderwidth", "0", "-highlightthickness", "0", "-padx", "0", "-pady", "0"];
const prose = (d: Dice, words: number) => d.times(d.int(1, words), () => "abcdefghi".slice(0, d.int(1, 9))).join(" ");
const show = (content: string, ...options: (string | number)[]) => [
  ["text", ".t", ...VIEW, ...options.map(String)],
  t("insert", "end", content),
  ["pack", ".t"],
];
/** An index that is never a line's end or a space, whose boxes stretch to the window's edge in Tk. */
function letter(d: Dice, lines: string[]) {
  const row = d.int(0, lines.length - 1);
  const columns = [...lines[row]].flatMap((c, i) => (/\w/.test(c) ? [i] : []));
  return `${row + 1}.${d.pick(columns)}`;
}

export const VIEW_FAMILIES: Record<string, Family> = {
  "view-wrap": (d) => {
    const lines = d.times(4, () => prose(d, 9));
    return [
      ...show(lines.join("\n"), "-wrap", d.pick(["word", "char"]), "-width", d.int(14, 30), "-height", 40),
      ...d.mix(14, [
        () => [t("bbox", letter(d, lines))],
        () => [t("count", "-displaylines", "1.0", letter(d, lines))],
        () => [t("count", "-ypixels", "1.0", "end")],
        () => [t("index", `${letter(d, lines)} display ${d.pick(["linestart", "lineend"])}`)],
        () => [t("index", `${letter(d, lines.slice(0, 3))} +1 display lines`)],
        () => [t("index", `@${d.int(0, 12) * 12 + 3},${d.int(0, 3) * 24 + 9}`)],
      ]),
    ];
  },

  "view-paragraphs": (d) => {
    const lines = d.times(4, () => prose(d, 8));
    const style = () =>
      d.pick([
        ["-lmargin1", d.int(0, 4) * 12, "-lmargin2", d.int(0, 4) * 12, "-rmargin", d.int(0, 3) * 12],
        ["-spacing1", d.int(0, 9), "-spacing2", d.int(0, 4) * 2, "-spacing3", d.int(0, 9)],
        ["-wrap", d.pick(["char", "word"])],
      ]);
    const styled = lines.flatMap((_, i) => [
      t("tag", "configure", `p${i}`, ...style()),
      t("tag", "add", `p${i}`, `${i + 1}.0`, `${i + 2}.0`),
    ]);
    return [
      ...show([...lines, "short line"].join("\n"), "-wrap", "word", "-width", d.int(20, 30), "-height", 50),
      ...styled,
      t("tag", "configure", "j", "-justify", d.pick(["left", "right", "center"])),
      t("tag", "add", "j", "5.0", "end"),
      t("bbox", "5.2"),
      t("dlineinfo", "5.0"),
      t("count", "-ypixels", "1.0", "end"),
      ...d.times(10, () => t("bbox", letter(d, lines))),
    ];
  },

  "view-tabs": (d) => {
    const lines = d.times(4, () =>
      d.times(d.int(2, 4), () => d.pick(["a", "abc", "abcdefg", "12.5", "3.125", "1000", "abcdefghijklm"])).join("\t"),
    );
    let at = 0;
    const stops = d
      .times(d.int(0, 3), () => `${(at += d.int(5, 14) * 12)} ${d.pick(["left", "right", "center", "numeric"])}`)
      .join(" ");
    return [
      ...show(
        lines.join("\n"),
        "-wrap",
        "none",
        "-width",
        100,
        "-height",
        6,
        "-tabs",
        stops,
        "-tabstyle",
        d.pick(["tabular", "wordprocessor"]),
      ),
      ...d.times(10, () => t("bbox", letter(d, lines))),
    ];
  },

  "view-inline": (d) => {
    const lines = d.times(5, () => `abcd ${prose(d, 3)}`);
    const hidden = d.pick([
      ["2.2", "2.4"],
      ["2.2", "3.2"],
      ["2.0", "4.0"],
    ]);
    const align = d.pick(["top", "center", "bottom", "baseline"]);
    const height = d.int(3, align === "top" || align === "bottom" ? 12 : 25) * 2;
    return [
      ...show(lines.join("\n"), "-wrap", "none", "-width", 90, "-height", 20),
      t("tag", "configure", "e", "-elide", "1"),
      t("tag", "add", "e", ...hidden),
      t("tag", "configure", "o", "-offset", d.int(-6, 6)),
      t("tag", "add", "o", "1.1", "1.3"),
      ["frame", ".t.w", "-width", String(d.int(5, 40)), "-height", String(height)],
      t("window", "create", "4.2", "-window", ".t.w", "-align", align, "-padx", d.int(0, 5)),
      t("bbox", "1.0"),
      t("bbox", "1.1"),
      t("bbox", "4.0"),
      t("bbox", ".t.w"),
      t("bbox", "5.1"),
      t("count", "-displaylines", "1.0", "end"),
      t("count", "-ypixels", "1.0", "end"),
      t("index", "@27,33"),
    ];
  },

  "view-scroll": (d) => {
    const lines = d.times(120, () => prose(d, 3));
    return [
      ...show(lines.join("\n"), "-wrap", "none", "-width", 40, "-height", d.pick([9, 11, 15])),
      ...d.mix(
        8,
        [
          () => [t("see", `${d.int(1, 120)}.0`)],
          () => [t("yview", `${d.int(1, 120)}.0`)],
          () => [t("yview", "moveto", d.int(0, 8) / 8)],
          () => [t("yview", "scroll", d.int(-9, 9), "units")],
          () => [t("yview", "scroll", d.pick([-1, 1, 2]), "pages")],
          () => [t("yview", "scroll", d.int(-4, 4) * 24, "pixels")],
          () => [t("yview", `${d.int(10, 80)}.0`), t("insert", "2.0", "new\nlines\n")],
        ].map((make) => () => [...make(), t("index", "@0,0"), t("yview")]),
      ),
    ];
  },
};
