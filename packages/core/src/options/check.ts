import { refuse } from "../api/errors.js";
import type { ImageOptions, TagOptions, TextOptions } from "../api/options.js";
import type { WindowOptions } from "../api/widget.js";
import { isRecord } from "../values/records.js";
import { RULES, type OptionKind } from "./rules.js";

/** A list of tab stops is the deepest option. The limit also ends a value that holds itself. */
const DEEPEST = 2;

function frozenCopy(value: unknown, depth: number): unknown {
  if (!depth) return value;
  const copy = (inner: unknown): unknown => frozenCopy(inner, depth - 1);
  if (Array.isArray(value)) return Object.freeze(Array.from(value, copy));
  if (!isRecord(value)) return value;
  const fields = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return Object.freeze(Object.fromEntries(fields.map(([name, inner]) => [name, copy(inner)])));
}

/** Refuses a name that is no option of this kind. */
export function checkOptionName(kind: OptionKind, name: unknown): void {
  if (typeof name === "string" && Object.hasOwn(RULES[kind], name)) return;
  refuse("option", name, `one of ${Object.keys(RULES[kind]).join(", ")}`, `${kind} option`);
}

/** Gives a frozen copy of good options, with null kept and undefined dropped. */
function check(kind: OptionKind, options: unknown): object {
  if (!isRecord(options)) refuse("option", options, "an object", `${kind} options`);
  const checked: Record<string, unknown> = {};
  for (const [name, given] of Object.entries(options)) {
    checkOptionName(kind, name);
    if (given === undefined) continue;
    const value = name === "window" ? given : frozenCopy(given, DEEPEST);
    const [test, expected] = RULES[kind][name];
    // An image has no default to go back to.
    if ((value !== null || name === "image") && !test(value)) refuse("option", given, expected, name);
    checked[name] = value;
  }
  return Object.freeze(checked);
}

export function checkTextOptions(options: unknown): TextOptions {
  return check("text", options);
}

export function checkTagOptions(options: unknown): TagOptions {
  return check("tag", options);
}

/** `partial` is for `configure`, where `image` may be left out. */
export function checkImageOptions(options: unknown, partial: boolean = false): ImageOptions {
  const checked = check("image", options) as ImageOptions;
  return partial || checked.image ? checked : refuse("option", checked.image, "a URL", "image");
}

/** Every option may be left out, as in Tk, where a window can get its content later. */
export function checkWindowOptions(options: unknown): WindowOptions {
  return check("window", options);
}
