import { refuse, TextError } from "../api/errors.js";
import type { Index, Range } from "../api/places.js";
import { checkImageOptions, checkTagOptions } from "../options/check.js";
import { splitsPair, withLineFeeds } from "../store/strings.js";
import { isRecord } from "../values/records.js";
import { VERSION, type TextDocument } from "./format.js";

type Fields = Record<string, unknown>;

function damaged(path: string, value: unknown, expected: string): never {
  refuse("document", value, expected, `document: ${path} is`);
}

function string(value: unknown, path: string): string {
  return typeof value === "string" ? value : damaged(path, value, "a string");
}

function record(value: unknown, path: string): Fields {
  return isRecord(value) ? value : damaged(path, value, "an object");
}

function list<T>(value: unknown, path: string, read: (item: unknown, path: string) => T): T[] {
  if (!Array.isArray(value)) damaged(path, value, "a list");
  return Array.from(value, (item, index) => read(item, `${path}[${index}]`));
}

function whole(value: unknown, path: string, least: number, most: number): number {
  const fits = Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
  return fits ? (value as number) : damaged(path, value, `a whole number from ${least} to ${most}`);
}

function pair<T>(ends: T[], path: string): Range<T> {
  return ends.length === 2 ? [ends[0], ends[1]] : damaged(path, ends, "a start and an end");
}

function options<T>(value: unknown, path: string, check: (options: unknown) => T): T {
  try {
    return check(value);
  } catch (cause) {
    throw new TextError(`bad document: ${path}: ${(cause as Error).message}`, { code: "bad-document", cause });
  }
}

function readOwn(data: Fields): TextDocument {
  if (typeof data.version === "number" && data.version > VERSION) {
    const message = `The document has version ${data.version}, which is newer than this tktext reads (${VERSION}).`;
    throw new TextError(message, { code: "newer-document" });
  }
  whole(data.version, "version", 1, VERSION);
  const text = string(data.text, "text");
  const records = <T>(key: string, read: (item: Fields, path: string) => T): T[] =>
    list(data[key] ?? [], key, (item, path) => read(record(item, path), path));

  let count = 0;
  let next = 0;
  const images = records("images", (image, path) => {
    const at = whole(image.at, `${path}.at`, next, text.length + count);
    if (splitsPair(text, at - count++)) damaged(`${path}.at`, at, "a place between characters");
    next = at + 1;
    return { at, options: options(image.options, path, checkImageOptions) };
  });
  // Tags and marks can reach past the final newline.
  const place = (value: unknown, path: string): number => whole(value, path, 0, text.length + count + 1);
  const tags = records("tags", (tag, path) => ({
    name: string(tag.name, `${path}.name`),
    options: options(tag.options ?? {}, path, checkTagOptions),
    ranges: list(tag.ranges, `${path}.ranges`, (range, path): Range<Index> => {
      const [from, to] = pair(list(range, path, place), path);
      return from <= to ? [{ offset: from }, { offset: to }] : damaged(path, range, "a start and an end");
    }),
  }));
  const marks = records("marks", ({ name, at, gravity }, path): TextDocument["marks"][number] => ({
    name: string(name, `${path}.name`),
    at: place(at, `${path}.at`),
    gravity:
      gravity === "left" || gravity === "right" ? gravity : damaged(`${path}.gravity`, gravity, '"left" or "right"'),
  }));
  return { text, tags, marks, images };
}

/** Tk 8.6 counts an emoji as two characters, as tktext does, so its indices need no conversion. */
function readTkinter(data: Fields): TextDocument {
  const text = withLineFeeds(string(data.content, "content"));
  const index = (value: unknown, path: string): string =>
    /^(\d{1,9}\.(\d{1,9}|end)|end|)$/.test(string(value, path))
      ? (value as string)
      : damaged(path, value, 'an index such as "1.0"');
  const tags = Object.entries(record(data.tags ?? {}, "tags")).map(([name, ranges]) => ({
    name,
    ranges: list(ranges, `tags.${name}`, (range, path) => {
      const ends = list(range, path, index).filter(Boolean);
      return ends.length ? [pair(ends, path)] : [];
    }).flat(),
  }));
  return { text: text.endsWith("\n") ? text.slice(0, -1) : text, tags, marks: [], images: [] };
}

/** Checks what `toJSON` gave, or a Tkinter rich-text file. It changes nothing. */
export function readDocument(data: unknown): TextDocument {
  if (isRecord(data) && data.format === "tktext") return readOwn(data);
  if (isRecord(data) && data.format === undefined && "content" in data) return readTkinter(data);
  return refuse("document", data, 'what toJSON gave, or Tkinter\'s { "content", "tags" }');
}
