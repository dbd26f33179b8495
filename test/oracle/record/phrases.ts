// Commands that several families use.
import { type Command, type Dice, MARKS, TAGS } from "./dice.js";

export const t = (...words: (string | number)[]): Command => [".t", ...words.map(String)];
/** The same command for another widget. */
export const on = (path: string, [, ...words]: Command) => [path, ...words];
export const open = (d: Dice, ...options: string[]) => [["text", ".t", ...options], t("insert", "end", d.text())];
export const placeMarks = (d: Dice) => MARKS.map((name) => t("mark", "set", name, d.place()));
export const addTags = (d: Dice, n: number, names = TAGS) =>
  d.times(n, () => t("tag", "add", d.pick(names), ...d.range()));
export const dumpAll = t("dump", "1.0", "end");
export const getAll = t("get", "1.0", "end");

export function modifier(d: Dice) {
  const steps = () =>
    `${d.pick(["+", "-", " + ", " - "])}${d.chance(0.08) ? "-" : ""}${d.pick([1, 1, 2, 2, 3, 3, 7, 25, 500])}`;
  return d.pick([
    () => `${steps()}${d.pick(["c", " c", " chars", "i", " indices", "l", " lines"])}`,
    () => `${steps()} ${d.pick(["", "", "any "])}${d.pick(["chars", "indices"])}`,
    () => d.pick([" linestart", " lineend", " wordstart", " wordend", " lines", " linee"]),
  ])();
}

export const edits = (d: Dice) => [
  () => [t("insert", d.index(), d.piece())],
  () => [t("insert", d.index(), d.piece(), d.pick(["", "a", "a c"]))],
  () => [t("delete", ...d.range())],
  () => [t("delete", d.index())],
  () => [t("replace", ...d.range(), d.piece())],
];
