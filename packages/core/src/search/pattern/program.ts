import { TextError } from "../../api/errors.js";
import type { Branches, Node, Syntax } from "./nodes.js";

export const ACCEPT = 0;
export const CHAR = 1;
export const EDGE = 2;
export const CHOOSE = 3;
export const SAVE = 4;
export const CLEAR = 5;
/** An optional round of a repeat begins; at its end, MOVED fails if it has consumed nothing. */
export const ROUND = 6;
export const MOVED = 7;
export const LOOK = 8;
export const REFER = 9;

/** A character or an assertion, with the answers that it has given: 1 yes, -1 no. A single letter keeps only those for ASCII. */
export interface Test {
  readonly regExp: RegExp;
  readonly known: Int8Array;
}

/** One instruction. `next` and `other` are the numbers of instructions. */
export interface Step {
  readonly op: number;
  next: number;
  /** CHOOSE: what to try if `next` fails. LOOK: where its own program starts. */
  other: number;
  /** CHOOSE: which choice this is. SAVE and CLEAR: the slot. LOOK: 1 if negative. REFER: the group. */
  readonly value: number;
  readonly backwards: boolean;
  readonly test: Test;
}

export interface Program {
  readonly steps: readonly Step[];
  readonly entry: number;
  readonly choices: number;
  /** Whether what follows a choice depends on the place alone. References make it depend on captures too. */
  readonly plain: boolean;
}

const MOST_INSTRUCTIONS = 500_000;

export function tooSlow(): never {
  throw new TextError("the pattern takes too long on this text: simplify its repeats", { code: "slow-pattern" });
}

/** Writes a pattern out for the matcher. Each piece is written after what follows it. */
export function writeProgram({ root, names }: Syntax): Program {
  const steps: Step[] = [];
  const tests = new Map<string, Test>();
  let choices = 0;
  let plain = true;
  let written = 0;

  function add(op: number, next: number, value = 0, other = 0, backwards = false, source = "", flags = ""): number {
    const key = `${flags}/${source}`;
    const test = tests.get(key) ?? {
      regExp: new RegExp(source, `${flags}y`),
      known: new Int8Array(op === CHAR && /^[[(.]|^\\[^ux]/.test(source) ? 0x10000 : 128),
    };
    tests.set(key, test);
    return steps.push({ op, next, other, value, backwards, test }) - 1;
  }

  function writeBranches(branches: Branches, next: number, backwards: boolean): number {
    return branches
      .map((branch) =>
        (backwards ? branch : [...branch].reverse()).reduce((at, node) => write(node, at, backwards), next),
      )
      .reduceRight((other, entry) => add(CHOOSE, entry, choices++, other));
  }

  function write(node: Node, next: number, backwards: boolean): number {
    if (++written > MOST_INSTRUCTIONS) tooSlow();
    if (node.kind === "look") return add(LOOK, next, +node.negative, writeBranches(node.branches, 0, node.behind));
    if (node.kind === "group") {
      if (!node.number) return writeBranches(node.branches, next, backwards);
      const slot = node.number * 2 + +backwards;
      return add(SAVE, writeBranches(node.branches, add(SAVE, next, slot ^ 1), backwards), slot);
    }
    if (node.kind === "reference") {
      plain = false;
      // Groups in different branches can share a name, and all but one of them are empty.
      names.forEach((name, number) => {
        if (name === node.group || number === +node.group)
          next = add(REFER, next, number, 0, backwards, "([^]{1,2})\\1$", node.flags);
      });
      return next;
    }
    if (node.kind !== "repeat")
      return add(node.kind === "char" ? CHAR : EDGE, next, 0, 0, backwards, node.source, node.flags);

    const { body, min, max, lazy, groups } = node;
    const writeRound = (then: number): number => {
      let entry = write(body, then, backwards);
      for (let number = groups[1]; number > groups[0]; number--)
        entry = add(CLEAR, add(CLEAR, entry, number * 2), number * 2 + 1);
      return entry;
    };
    let entry = next;
    for (let rounds = max === Infinity ? 1 : max - min; rounds > 0; rounds--) {
      const choice = add(CHOOSE, next, choices++, next);
      const then = max === Infinity ? choice : entry;
      steps[choice][lazy ? "other" : "next"] =
        body.kind === "char" ? writeRound(then) : add(ROUND, writeRound(add(MOVED, then)));
      entry = choice;
    }
    for (let rounds = min; rounds > 0; rounds--) entry = writeRound(entry);
    return entry;
  }

  add(ACCEPT, 0);
  const entry = write(root, 0, false);
  return { steps, entry, choices, plain };
}
