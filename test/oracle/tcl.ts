const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", f: "\f", v: "\v" };
const SPACE = /[ \t\n\r]/;

export function parseTclList(source: string): string[] {
  const items: string[] = [];
  for (let at = 0; ;) {
    while (at < source.length && SPACE.test(source[at])) at++;
    if (at >= source.length) return items;
    let item = "";
    if (source[at] === "{") {
      const start = ++at;
      for (let depth = 1; depth > 0 && at < source.length; at++) {
        if (source[at] === "\\") at++;
        else depth += source[at] === "{" ? 1 : source[at] === "}" ? -1 : 0;
      }
      item = source.slice(start, at - 1);
    } else {
      for (; at < source.length && !SPACE.test(source[at]); at++) {
        item += source[at] === "\\" ? (ESCAPES[source[++at]] ?? source[at]) : source[at];
      }
    }
    items.push(item);
  }
}

export function quoteTcl(word: string): string {
  if (/^[\w.@,+<>=-]+$/.test(word)) return word;
  const escape = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `"${word.replace(/["$[\]\\{}]/g, "\\$&").replace(/[^ -~]/g, escape)}"`;
}

/** Cuts a flat list into groups. The last may be short. */
export function groups<T>(items: readonly T[], size: number): T[][] {
  return items.flatMap((_, i) => (i % size ? [] : [items.slice(i, i + size)]));
}
