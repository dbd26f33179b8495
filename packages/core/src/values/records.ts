/** Whether a value is an object of named fields: no array, map, date or DOM node. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}
