import { parseArgs } from "node:util";
import { EDITORS, type Entry, TABLE } from "../table.js";

export interface Options {
  readonly entries: readonly Entry[];
  readonly editors: readonly string[];
  readonly runs: number;
  readonly profile: boolean;
}

const CASES = TABLE.map(({ name }) => name);

const USAGE = `Usage: npm run bench -- [CASE…] [--editors NAME,…] [--runs N] [--profile]

Cases: ${CASES.join(", ")}
Editors: ${Object.keys(EDITORS).join(", ")}`;

function checkNames(kind: string, names: string[], known: string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no ${kind} "${unknown}".`);
}

function parse(): Options {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { editors: { type: "string" }, runs: { type: "string" }, profile: { type: "boolean", default: false } },
  });
  const { profile } = values;
  const editors = values.editors?.split(",") ?? (profile ? ["tktext"] : Object.keys(EDITORS));
  const runs = Number(values.runs ?? (profile ? 1 : 3));
  checkNames("case", positionals, CASES);
  checkNames("editor", editors, Object.keys(EDITORS));
  if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs takes a whole number from 1, not "${values.runs}".`);
  const entries = TABLE.filter(({ name }) => !positionals.length || positionals.includes(name));
  return { entries, editors, runs, profile };
}

/** Reads the command line, or says how to use it and exits. */
export function readOptions(): Options {
  try {
    return parse();
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}
