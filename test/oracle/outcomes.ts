import { groups, parseTclList } from "./tcl.js";

/** What a call gave, and how to read Tk's answer into the same shape. */
export interface Outcome {
  readonly got: unknown;
  readonly read: (answer: string) => unknown;
  /** The call declined by its result, where Tk raises an error. */
  readonly refused?: boolean;
}

const isPublic = (name: string) => !name.startsWith("tk::");

export const done = (_result?: unknown): Outcome => ({ got: "", read: () => "" });

export const scalar = (got: string | number | boolean | null | undefined): Outcome => ({
  got: String(typeof got === "boolean" ? Number(got) : (got ?? "")),
  read: String,
});

export const list = (got: readonly (string | readonly string[])[] | null): Outcome => ({
  got: (got ?? []).flat(),
  read: parseTclList,
});

export const set = (got: readonly string[]): Outcome => ({
  got: got.filter(isPublic).sort(),
  read: (answer) => parseTclList(answer).filter(isPublic).sort(),
});

/** Numbers agree when each is within the tolerance. */
export function near(got: readonly number[], tolerance: number): Outcome {
  const snap = (value: number, i: number) => (Math.abs(value - got[i]) <= tolerance ? got[i] : value);
  return { got, read: (answer) => parseTclList(answer).map(Number).map(snap) };
}

/** The order of marks and tag changes at one index, and where text is cut, are Tk's own business. */
function normalDump(items: string[][]) {
  const text = items.flatMap(([key, value]) => (key === "text" ? [value] : [])).join("");
  const rest = items.filter(([key, value]) => key !== "text" && isPublic(value) && value !== "current");
  return [text, ...rest.map(([key, value, index]) => `${index} ${key} ${value}`).sort()];
}

export const dumped = (items: string[][]): Outcome => ({
  got: normalDump(items),
  read: (answer) => normalDump(groups(parseTclList(answer), 3)),
});
