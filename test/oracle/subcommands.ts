// The widget's subcommands that take switches or have subcommands of their own.
import type { SearchOptions, TextWidget } from "tktext";
import { expand, takeSwitches, toBoolean, toOptions, toRanges, Unplayable } from "./arguments.js";
import { done, dumped, list, near, type Outcome, scalar, set } from "./outcomes.js";
import { parseTclList } from "./tcl.js";

export function dump(text: TextWidget, words: string[]) {
  const asked = takeSwitches(words).map((word) => expand(word, ["all", "image", "mark", "tag", "text", "window"]));
  const kinds = asked.filter((kind) => kind !== "all");
  const items = text.dump(words[0], words[1], kinds.length && kinds.length === asked.length ? kinds : undefined);
  return dumped(items.map(({ key, value, index }) => [key, value, index]));
}

const SEARCH_FLAGS = ["backwards", "elide", "noCase", "noLineStop", "overlap", "regexp", "strictLimits"] as const;

export function search(text: TextWidget, words: string[]): Outcome {
  const names = takeSwitches(words).map((word) => expand(word, [...SEARCH_FLAGS, "all", "count", "exact", "forwards"]));
  const [pattern, from, stop] = words;
  const options: SearchOptions = stop === undefined ? {} : { stop };
  for (const name of names) {
    if (name === "exact") options.regexp = false;
    else if (name === "forwards") options.backwards = false;
    else if (name !== "all" && name !== "count") options[name] = true;
  }
  const all = names.includes("all");
  if (options.overlap && !all) throw new Unplayable();
  const found = all ? text.searchAll(pattern, from, options) : [text.search(pattern, from, options)];
  const matches = found.filter((match) => match !== null);
  const starts = matches.map((match) => match.from);
  if (!names.includes("count")) return list(starts);
  return {
    got: [starts, matches.map((match) => String(match.length))],
    read: (answer) => parseTclList(answer).map(parseTclList),
  };
}

const DISPLAY_UNITS = ["displayChars", "displayIndices", "displayLines", "xPixels", "yPixels"] as const;

export function count(text: TextWidget, words: string[]) {
  const [from, to] = words.slice(-2);
  const units = words
    .slice(0, -2)
    .map((word) => expand(word, ["chars", "indices", "lines", ...DISPLAY_UNITS, "update"]))
    .filter((unit) => unit !== "update");
  const got = units.length ? units.map((unit) => text.count(from, to, unit)) : [text.count(from, to)];
  return near(got, units.some((unit) => unit.endsWith("Pixels")) ? 1 : 0);
}

export function get(text: TextWidget, words: string[]) {
  const displayChars = takeSwitches(words).length > 0;
  if (words.length > 2) throw new Unplayable();
  return scalar(text.get(words[0], words[1], { displayChars }));
}

const TAG_QUERIES = ["names", "nextRange", "prevRange", "ranges"] as const;

export function tag({ tag }: TextWidget, [action, name, ...words]: string[]) {
  const verb = expand(action, ["add", "bind", "configure", "delete", "lower", "raise", "remove", ...TAG_QUERIES]);
  if (verb === "add" || verb === "remove") {
    return done(words.length > 2 ? tag[verb](name, toRanges(words)) : tag[verb](name, words[0], words[1]));
  }
  if (verb === "configure" && words.length !== 1) return done(tag.configure(name, toOptions(words)));
  if (verb === "bind" && words[1]) return done(tag.bind(name, "<Enter>", () => {}));
  if (verb === "delete") return done(tag.delete(name, ...words));
  if (verb === "raise" || verb === "lower") return done(tag[verb](name, words[0]));
  if (verb === "names" || verb === "ranges") return list(tag[verb](name));
  if (verb === "nextRange" || verb === "prevRange") return list(tag[verb](name, words[0], words[1]));
  throw new Unplayable();
}

export function mark(text: TextWidget, [action, ...words]: string[]): Outcome {
  const verb = expand(action, ["gravity", "names", "next", "previous", "set", "unset"]);
  if (verb === "names") return set(text.mark.names());
  if (verb === "gravity" && words.length === 1) return scalar(text.mark.gravity(words[0]));
  if (verb === "gravity") return done(text.mark.gravity(words[0], expand(words[1], ["left", "right"])));
  if (verb === "set") return done(text.mark.set(words[0], words[1]));
  if (verb === "unset") return done(text.mark.unset(...words));
  // Any mark at the right place will do, as the order of marks at one index is not specified.
  const place = (name: string | null) => (name ? text.index(name) : "");
  const got = place(text.mark[verb](words[0]));
  const tied = (name: string) => text.mark.names().includes(words[0]) && [got, place(name)].includes(place(words[0]));
  return { got, read: (answer) => (tied(answer) ? got : place(answer)) };
}

export function edit(text: TextWidget, [action, flag]: string[]): Outcome {
  const verb = expand(action, ["canRedo", "canUndo", "modified", "redo", "reset", "separator", "undo"]);
  if (verb === "modified" && flag !== undefined) return done(text.edit.modified(toBoolean(flag)));
  if (verb === "modified" || verb === "canUndo" || verb === "canRedo") return scalar(text.edit[verb]());
  return { ...done(), refused: text.edit[verb]() === false && !!text.cget("undo") };
}

export function image(text: TextWidget, [action, index, ...words]: string[]) {
  if (expand(action, ["create", "names"]) === "names") return set(text.image.names());
  const options = toOptions(words);
  return scalar(text.image.create(index, { ...options, image: options.image }));
}

export function window(text: TextWidget, [action, index, ...words]: string[], frames: ReadonlyMap<string, unknown>) {
  if (expand(action, ["create", "names"]) === "names") return set(text.window.names());
  const options = toOptions(words);
  if (!options.window) throw new Unplayable();
  return done(text.window.create(index, { ...options, name: options.window, window: frames.get(options.window) }));
}

export function view(text: TextWidget, axis: "xview" | "yview", [action, amount, unit]: string[]) {
  if (action === undefined) return near(text[axis](), 0.01);
  if (action === "moveto") return done(text[`${axis}MoveTo`](Number(amount)));
  if (action === "scroll")
    return done(text[`${axis}Scroll`](Number(amount), expand(unit, ["units", "pages", "pixels"])));
  return done(text.yviewTo(action));
}
