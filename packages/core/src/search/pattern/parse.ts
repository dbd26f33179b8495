import { EDGES, isValid, OUTSIDE_WORD, quote, readCharacter, readClass, widen, type Take } from "./characters.js";
import type { Branches, Node, Syntax } from "./nodes.js";

/** How to read a pattern. */
export interface Dialect {
  /** `"tk"` is JavaScript's syntax with Tk's meanings; it needs the flags `m` and `u`. */
  readonly kind: "literal" | "tk" | "javascript";
  readonly flags: string;
  readonly wholeWord: boolean;
  /** Whether the text will end in Tk's extra newline, which an anchor to the very end may ignore. */
  readonly finalNewline: boolean;
}

/** Finds the openings of capturing groups, passing over escapes and classes. */
const OPENINGS = /\\[^]|\[(?:\[:\w+:\]|\\[^]|[^\]])*|\((?!\?)|\(\?<(?![=!])/g;

/** Translates a pattern. It checks nothing: a fault is copied to `source`, where RegExp will name it. */
export function parse(pattern: string, dialect: Dialect): Syntax {
  const own = dialect.kind === "javascript";
  const openings = dialect.kind === "literal" ? [] : (pattern.match(OPENINGS) ?? []).filter((it) => it[0] === "(");
  const textEnd = dialect.finalNewline ? "(?=\\n?(?![^]))" : "(?![^])";
  const names: (string | undefined)[] = [undefined];
  let source = "";
  let at = 0;

  const take: Take = (token, accept) => {
    token.lastIndex = at;
    const found = token.exec(pattern);
    if (!found || (accept && !accept(found))) return null;
    at = token.lastIndex;
    return found;
  };

  function leaf(kind: "char" | "edge", written: string, flags: string): Node {
    // Unicode does not fold İ to i, but Tk does, and so do Turkish readers.
    const folded = !own && flags.includes("i") && /^[iIİ]$/.test(written) ? "[iİ]" : written;
    source += folded;
    return { kind, source: folded, flags };
  }

  function readGroup(opening: RegExpExecArray, flags: string): Node {
    const [written, behind, look, name, added = "", removed = ""] = opening;
    const number = written === "(" || name ? names.push(name) - 1 : 0;
    // Only the lax grammar lets a bare lookahead repeat.
    source += look && !behind ? `(?:${written}` : written;
    const branches = readBranches([...new Set(flags + added)].filter((flag) => !removed.includes(flag)).join(""));
    source += (take(/\)/y) ? ")" : "") + (look && !behind ? ")" : "");
    return look
      ? { kind: "look", branches, behind: !!behind, negative: look === "!" }
      : { kind: "group", branches, number };
  }

  function readAtom(flags: string): Node {
    const newline = flags.includes("s") ? "" : "\\n";
    const lines = flags.includes("m");
    const start = at;
    let found = take(/\((?:\?(?:(<)?([=!])|<([^>]*)>|([ims]*)(?:-([ims]*))?:))?/y);
    if (found) return readGroup(found, flags);
    found = take(/\\([1-9]\d*)|\\k<([^>]*)>/y, ([, number]) =>
      number ? +number <= openings.length : openings.includes("(?<"),
    );
    if (found) {
      source += `(?:${found[0]})`;
      return { kind: "reference", group: found[1] ?? found[2], flags };
    }
    if (take(/\^/y)) return leaf("edge", own ? "^" : lines ? "^(?<![^\\n])" : "(?<![^])", flags);
    if (take(/\$/y)) return leaf("edge", !lines ? textEnd : own ? "$" : "$(?![^\\n])", flags);
    found = take(own ? /\\([bB])/y : /\\([mMyYbBAZ])/y);
    if (found) return leaf("edge", own ? found[0] : `(?:${EDGES[found[1]] ?? textEnd})`, flags);
    if (take(/\./y)) return leaf("char", own ? "." : `[^${newline}]`, flags);
    if (take(/\[/y)) {
      if (!own) return leaf("char", readClass(take, newline), flags);
      while (take(/(?:\\[^]|[^\]])*\]/y) && !isValid(pattern.slice(start, at), flags));
      return leaf("char", pattern.slice(start, at), flags);
    }
    found = take(/[*+?]|\{\d+(,\d*)?\}/y);
    // The empty choice keeps a stray `?` from making the repeat before it lazy.
    if (found) return leaf("edge", `(?:|${found[0]})`, flags);
    const char = readCharacter(take, flags);
    return leaf("char", own ? char : widen(char, newline), flags);
  }

  function readTerm(flags: string): Node {
    const after = names.length - 1;
    const body = readAtom(flags);
    const found = take(/(?:([*+?])|\{(\d+)(,(\d*))?\})(\?)?/y);
    if (!found) return body;
    const [written, sign, least, comma, most, lazy] = found;
    source += written;
    const min = sign ? +(sign === "+") : +least;
    const max = sign === "?" ? 1 : sign || most === "" ? Infinity : comma ? +most : min;
    return { kind: "repeat", body, min, max, lazy: !!lazy, groups: [after, names.length - 1] };
  }

  function readBranches(flags: string): Branches {
    const branches: Node[][] = [[]];
    while (at < pattern.length && pattern[at] !== ")") {
      if (take(/\|/y)) {
        source += "|";
        branches.push([]);
      } else branches[branches.length - 1].push(readTerm(flags));
    }
    return branches;
  }

  const { flags } = dialect;
  const wordEdge = (): Node[] => (dialect.wholeWord ? [leaf("edge", OUTSIDE_WORD, flags)] : []);
  const before = wordEdge();
  if (dialect.wholeWord) source += "(?:";
  const branches =
    dialect.kind === "literal" ? [[...pattern].map((char) => leaf("char", quote(char), flags))] : readBranches(flags);
  if (dialect.kind !== "literal" && at < pattern.length) source += ")";
  if (dialect.wholeWord) source += ")";
  const sequence: Node[] = [...before, { kind: "group", branches, number: 0 }, ...wordEdge()];
  return { source, flags, names, root: { kind: "group", branches: [sequence], number: 0 } };
}
