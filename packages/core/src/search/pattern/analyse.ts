import { quote } from "./characters.js";
import type { Leaf, Node } from "./nodes.js";

/** What a pattern's structure says about the work of matching it. */
export interface Analysis {
  /** No attempt consumes more characters than this, counting those that it only looks at. */
  readonly span: number;
  readonly looksBehind: boolean;
  /** Characters that no part of the pattern consumes, so that no attempt gets past them. */
  readonly barriers: string;
  /** Finds those characters. */
  readonly barrier: RegExp;
  /** Finds the places where a match could start. */
  readonly opening: RegExp;
  /** While no attempt can consume this many characters, even the worst backtracking is cheap. 0 if it never is. */
  readonly safeRun: number;
}

/** A bit for each sample, then OTHER for all other characters, and EMPTY for matching none. */
type CharSet = bigint;

const ASCII = 128;
/** With the wide spaces among the samples, `\s` can be told from `\w`. */
const SPACES =
  "\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";
const OTHER = 1n << 160n;
const EMPTY = 1n << 161n;
const ANY = EMPTY - 1n;
/** Finds the signs that a leaf may match a character which is no sample. */
const BEYOND_SAMPLES = /[^ -~]|\\([pPuSWD0-7]|x[^0-7])|\^|^\./;
/** The steps that the host's RegExp may take from one start, since nothing can interrupt it. */
const MOST_STEPS = 16_384;
/** The values of `safeRun` that are tried, the best first. */
const RUNS = [Infinity, 1024, 512, 256, 128, 64, 32, 16];

/** Under the v flag, a class can match several characters at once. */
function holdsStrings({ source, flags }: Leaf): boolean {
  return flags.includes("v") && /\\q|Emoji/.test(source);
}

/** Judges a pattern. Every estimate errs toward more work. */
export function analyse(root: Node): Analysis {
  const samples = [...Array.from({ length: ASCII }, (_, code) => String.fromCharCode(code)), ...SPACES];
  const sets = new Map<string, CharSet>();
  let consumed = 0n;
  let looksBehind = false;

  function setOf(leaf: Leaf): CharSet {
    const key = `${leaf.flags}/${leaf.source}`;
    let set = sets.get(key);
    if (set === undefined) {
      set = holdsStrings(leaf) ? ANY : BEYOND_SAMPLES.test(leaf.source) ? OTHER : 0n;
      for (const { index } of samples.join("").matchAll(new RegExp(leaf.source, `${leaf.flags}g`)))
        set |= 1n << BigInt(index);
      sets.set(key, set);
      consumed |= set;
    }
    return set;
  }

  const followedBy = (head: CharSet, tail: CharSet): CharSet => (head & EMPTY ? (head ^ EMPTY) | tail : head);
  const firstOfAll = (nodes: readonly Node[]): CharSet => nodes.map(first).reduce(followedBy, EMPTY);

  /** What a node can start with. */
  function first(node: Node): CharSet {
    if (node.kind === "char") return setOf(node);
    if (node.kind === "repeat") return first(node.body) | (node.min ? 0n : EMPTY);
    if (node.kind === "group") return node.branches.reduce((set, branch) => set | firstOfAll(branch), 0n);
    return node.kind === "edge" ? EMPTY : ANY | EMPTY;
  }

  /**
   * In how many ways a node can go on to `follow`, and how far it reads, if no attempt consumes more than `run`
   * characters. Choices that start differently count as one way. That is not judged for a `reversed` lookbehind.
   */
  function measure(node: Node, follow: CharSet, run: number, reversed: boolean): [ways: number, length: number] {
    if (node.kind === "reference") return [1, Infinity];
    if (node.kind === "repeat") {
      const head = first(node.body);
      const [ways, length] = measure(node.body, node.max > 1 ? head | follow : follow, run, reversed);
      const rounds = Math.min(node.max, node.min + run);
      const stops = reversed || head & (follow | EMPTY) ? rounds - node.min + 1 : 1;
      const idle = head & EMPTY ? node.min + 1 : 1;
      return [(ways > 1 ? ways ** rounds : 1) * stops * idle, length && node.max && length * node.max];
    }
    if (!("branches" in node))
      return node.kind === "edge" ? [1, 0] : [setOf(node) === ANY && holdsStrings(node) ? Infinity : 1, 1];
    const look = node.kind === "look";
    if (look) reversed = node.behind;
    looksBehind ||= reversed;
    let [seen, overlap, sum, most, longest] = [0n, reversed, 0, 0, 0];
    for (const branch of node.branches) {
      let [next, ways, length] = [look ? EMPTY : follow, 1, 0];
      for (let i = branch.length; i--;) {
        const part = measure(branch[i], next, run, reversed);
        ways *= part[0];
        length += part[1];
        next = followedBy(first(branch[i]), next);
      }
      overlap ||= !!(seen & next);
      seen |= next;
      sum += ways;
      most = Math.max(most, ways);
      longest = Math.max(longest, length);
    }
    // A lookaround is read again at every place where it is tried.
    return [(overlap ? sum : most) * (look ? Math.min(longest, run) || 1 : 1), longest];
  }

  const isCheap = (run: number): boolean => {
    const [ways, length] = measure(root, EMPTY, run, false);
    return ways * (Math.min(length, run) || 1) <= MOST_STEPS;
  };
  const span = measure(root, EMPTY, 1, false)[1];
  const safeRun = RUNS.find(isCheap) ?? 0;

  const asciiOutside = (set: CharSet): string[] =>
    samples.filter((_, code) => code < ASCII && !((set >> BigInt(code)) & 1n));
  const barriers = asciiOutside(consumed);
  const head = first(root);
  return {
    span,
    looksBehind,
    safeRun,
    barriers: barriers.join(""),
    barrier: new RegExp(`[${barriers.map(quote).join("")}]`, "g"),
    opening: new RegExp(head & EMPTY ? "" : `[^${asciiOutside(head).map(quote).join("")}]`, "g"),
  };
}
