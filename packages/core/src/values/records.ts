import { refuse } from "../api/errors.js";

/** Whether a value is an object of named fields: no array, map, date or DOM node. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/**
 * Refuses an unknown option, and one whose `typeof` is not in its words, such as "a boolean or an object".
 * Empty words take anything. Returns the options that are neither null nor undefined.
 */
export function checkFields<T extends object>(options: T, subject: string, types: Readonly<Record<string, string>>): T {
  if (!isRecord(options)) refuse("option", options, "an object", `${subject}s`);
  const fields = Object.entries(options);
  for (const [name, value] of fields) {
    if (!Object.hasOwn(types, name)) refuse("option", name, `one of ${Object.keys(types).join(", ")}`, subject);
    if (value != null && types[name] && !types[name].includes(typeof value)) refuse("option", value, types[name], name);
  }
  return Object.fromEntries(fields.filter(([, value]) => value != null)) as T;
}
