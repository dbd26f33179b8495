import { refuse } from "../api/errors.js";
import { checkFields } from "../values/records.js";
import type { FileAccess, FileOptions } from "./types.js";

/** What File System Access takes. With any other its pickers throw, while an upload would still work. */
const EXTENSION = /^\.[a-z\d+.]{0,14}[a-z\d+]$/i;

export function checkAccess(access: FileAccess): FileAccess {
  const fits = typeof access?.pick === "function" && typeof access.write === "function";
  return fits ? access : refuse("access", access, "an object with pick and write");
}

export function checkFileOptions(given: FileOptions): FileOptions {
  const options = checkFields(given, "file option", {
    untitled: "a string",
    extensions: "",
    importExtensions: "",
    maxSize: "a number",
    read: "a function",
    write: "a function",
    customDialog: "a boolean",
  });
  for (const name of ["extensions", "importExtensions"] as const) {
    const list: unknown = options[name] ?? [];
    if (!Array.isArray(list) || !list.every((item) => typeof item === "string" && EXTENSION.test(item))) {
      refuse("option", list, 'a list such as [".md"], each a dot and up to 15 letters, digits, dots or +', name);
    }
  }
  const { maxSize = 0 } = options;
  if (!(maxSize >= 0)) refuse("option", maxSize, "a number of bytes", "maxSize");
  return options;
}
