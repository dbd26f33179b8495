/** No colour, length or font is longer. It bounds the time that their patterns take. */
export const LONGEST_VALUE = 1000;
const NESTED =
  /^(var|env|calc|min|max|clamp|round|rgba?|hsla?|hwb|(ok)?l(ab|ch)|(contrast-)?color|color-mix|light-dark|)$/i;

/**
 * Whether a value is one balanced call of a function that `names` matches, and nothing else. With no
 * quotes, escapes, comments or `url()`, it can neither leave its declaration nor fetch anything.
 */
export function isCssCall(value: string, names: RegExp): boolean {
  if (value.length > LONGEST_VALUE || !/^[\w-]+\([\p{L}\w\s#%.,+*/()-]+\)$/u.test(value) || /\/\*|\*\//.test(value))
    return false;
  if (!names.test(value) || /var\((?!\s*--)/i.test(value)) return false;
  let depth = 0;
  for (const { 0: token, 1: name, index } of value.matchAll(/([\p{L}\w-]*)\(|\)/gu)) {
    if (token !== ")" && !NESTED.test(name)) return false;
    depth += token === ")" ? -1 : 1;
    if (!depth) return index === value.length - 1;
  }
  return false;
}
