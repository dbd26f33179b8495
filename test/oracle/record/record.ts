import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import type { Case, Step } from "../player.js";
import { quoteTcl } from "../tcl.js";
import { type Command, createDice } from "./dice.js";
import { HEADLESS_FAMILIES } from "./headless-families.js";
import { MANUAL_FAMILIES } from "./manual-families.js";
import { VIEW_FAMILIES } from "./view-families.js";

const FAMILIES = { ...HEADLESS_FAMILIES, ...MANUAL_FAMILIES, ...VIEW_FAMILIES };
const RECORDER = fileURLToPath(new URL("record.tcl", import.meta.url));

interface Script {
  readonly id: string;
  readonly commands: Command[];
}

const toTcl = (words: Command) => words.map(quoteTcl).join(" ");

function askTk(scripts: Script[]): Step[1][] {
  const scratch = mkdtempSync(join(tmpdir(), "tk-oracle-"));
  const file = join(scratch, "cases.tcl");
  const lines = scripts.flatMap(({ commands }) => ["case", ...commands.map((words) => `step ${toTcl(words)}`)]);
  writeFileSync(file, lines.join("\n"));
  const command = ["-a", "timeout", "120", "wish", RECORDER, file];
  const wish = spawnSync("xvfb-run", command, { encoding: "utf8", maxBuffer: 2 ** 30 });
  rmSync(scratch, { recursive: true });
  if (!wish.stdout) throw new Error(`wish gave no answer: ${wish.error?.message ?? wish.stderr}`);
  return wish.stdout
    .split("\n")
    .filter((line) => /^["{]/.test(line))
    .map((line) => JSON.parse(line));
}

/** A case on which Tk crashes is left out, and the rest go to a new wish. */
function recordAll(scripts: Script[]): Case[] {
  const answers = scripts.length ? askTk(scripts) : [];
  const cases: Case[] = [];
  for (const [n, { id, commands }] of scripts.entries()) {
    if (answers.length < commands.length) {
      console.error(`${id}: left out, as Tk stopped at: ${toTcl(commands[answers.length])}`);
      return [...cases, ...recordAll(scripts.slice(n + 1))];
    }
    const own = answers.splice(0, commands.length);
    cases.push({ id, steps: commands.map((words, i) => [words, own[i]]) });
  }
  return cases;
}

/** Makes `count` cases of each family, runs them on the real Tk, and writes FOLDER/FAMILY.json.gz. */
export function record(folder: string, seed: number, count: number, chosen: string[]) {
  const unknown = chosen.find((family) => !Object.hasOwn(FAMILIES, family));
  if (unknown) throw new Error(`There is no family "${unknown}". There are: ${Object.keys(FAMILIES).join(" ")}`);
  mkdirSync(folder, { recursive: true });
  for (const family of chosen.length ? chosen : Object.keys(FAMILIES)) {
    const ids = Array.from({ length: count }, (_, n) => `${family}/${seed}/${n}`);
    const cases = recordAll(ids.map((id) => ({ id, commands: FAMILIES[family](createDice(id)) })));
    writeFileSync(join(folder, `${family}.json.gz`), gzipSync(JSON.stringify(cases), { level: 9 }));
    console.log(`${family}: ${cases.length} cases`);
  }
}
