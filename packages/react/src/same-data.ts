/** Enough for a list of matches or of tab stops, and an end to any cycle. */
const DEEPEST = 4;

function isData(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (value != null && Object.getPrototypeOf(value) === Object.prototype);
}

/** Compares arrays and plain objects by what they hold, and everything else by identity. */
export function sameData(a: unknown, b: unknown, depth: number = DEEPEST): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && sameData(a[key], b[key], depth - 1));
}
