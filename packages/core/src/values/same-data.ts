function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || !value) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
}

/** Data that nests deeper counts as different, which is safe, and ends data that holds itself. */
const DEEPEST = 100;

/** Compares arrays, plain objects and regular expressions by content, and all else by identity. */
export function sameData(a: unknown, b: unknown, depth: number = DEEPEST): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof RegExp && b instanceof RegExp) return `${a}` === `${b}`;
  if (!depth || !isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && sameData(a[key], b[key], depth - 1))
  );
}
