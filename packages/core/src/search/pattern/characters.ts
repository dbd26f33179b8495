const WORD = "\\p{L}\\p{M}\\p{Nd}\\p{Pc}";
const W = `[${WORD}]`;

/** Holds anywhere but between two characters of a word. */
export const OUTSIDE_WORD = `(?!(?<=${W})${W})`;

/** V8 skips ahead past negative lookarounds, but not past a choice of them, which is ten times slower. */
const BOUNDARY = `${OUTSIDE_WORD}(?!(?<!${W})(?!${W}))`;

/** Tk's assertions, by the letter after the backslash. */
export const EDGES: Partial<Record<string, string>> = {
  m: `${BOUNDARY}(?<!${W})`,
  M: `${BOUNDARY}(?!${W})`,
  y: BOUNDARY,
  b: BOUNDARY,
  Y: `(?!${BOUNDARY})`,
  B: `(?!${BOUNDARY})`,
  A: "(?<![^])",
};

const POSIX: Partial<Record<string, string>> = {
  alpha: "\\p{L}\\p{M}",
  alnum: "\\p{L}\\p{M}\\p{Nd}",
  upper: "\\p{Lu}",
  lower: "\\p{Ll}",
  digit: "\\p{Nd}",
  xdigit: "\\da-fA-F",
  space: "\\s",
  blank: " \\t",
  punct: "\\p{P}",
  cntrl: "\\p{C}",
  graph: `${WORD}\\p{P}\\p{S}`,
  print: `${WORD}\\p{P}\\p{S}\\p{Z}`,
  ascii: "\\0-\\x7f",
  word: WORD,
};

/** Takes what a sticky expression matches from the front of a pattern, if `accept` agrees. */
export type Take = (token: RegExp, accept?: (found: RegExpExecArray) => unknown) => RegExpExecArray | null;

export function isValid(source: string, flags: string): boolean {
  try {
    return !!new RegExp(source, flags);
  } catch {
    return false;
  }
}

/** A pattern that matches a text, and is fit for the user to read. */
export function escapeText(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A character written so that it stands for itself anywhere, under any flags. */
export function quote(char: string): string {
  return /[\w\x80-\uffff]/.test(char) ? char : `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

/** Reads a character or an escape. What only the lax grammar allows, such as `\-` or `\1`, comes out strict. */
export function readCharacter(take: Take, flags: string, inClass?: boolean): string {
  const unicode = /[uv]/.test(flags);
  const strict =
    (unicode && take(/\\([pPu]\{[\w=]+\}|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w)/y, ([it]) => isValid(it, flags))) ||
    take(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[dDsSwWfnrtvb]|$)/y);
  if (strict) return strict[0];
  const octal = take(/\\([0-3][0-7]{0,2}|[4-7][0-7]?)/y);
  if (octal) return `\\x${parseInt(octal[1], 8).toString(16).padStart(2, "0")}`;
  const control = inClass && take(/\\c(\w)/y);
  if (control) return quote(String.fromCharCode(control[1].charCodeAt(0) % 32));
  return quote(take(unicode ? /(?:\\(?!c))?([^])/uy : /(?:\\(?!c))?([^])/y)?.[1] ?? "\\");
}

/** Gives `\w` every script, and stops `\W` and `\D` at a newline as Tk does. */
export function widen(char: string, newline: string): string {
  return char === "\\w" ? W : char === "\\W" ? `[^${WORD}${newline}]` : char === "\\D" ? `[^\\d${newline}]` : char;
}

/** Reads a class after its `[`, with Tk's rules. `newline` is what a negated class also leaves out. */
export function readClass(take: Take, newline: string): string {
  const readMember = (): [source: string, isSet: boolean] => {
    const posix = take(/\[:([a-z]+):\](?=(?:\\[^]|[^\\\]])*\])/y, ([, name]) => Object.hasOwn(POSIX, name));
    const char = (posix && POSIX[posix[1]]) ?? readCharacter(take, "u", true);
    return [char === "\\w" ? WORD : char, !!posix || /^\\[dswp]/i.test(char)];
  };
  const negated = take(/\^/y);
  const members: string[] = [];
  while (!take(/\]/y)) {
    if (take(/$/y)) return "[";
    const [low, lowIsSet] = readMember();
    if (take(/-(?=[^\]])/y)) {
      const [high, highIsSet] = readMember();
      members.push(low, lowIsSet || highIsSet ? "\\-" : "-", high);
    } else members.push(low);
  }
  const body = members.filter((member) => member !== "\\W").join("");
  if (!members.includes("\\W")) return negated ? `[^${body}${body && newline}]` : `[${body}]`;
  // Without the v flag, no class can hold the opposite of another.
  const outside = `(?![${body}])${W}`;
  return negated ? `(?:${outside})` : `(?:(?!${outside})[^])`;
}
