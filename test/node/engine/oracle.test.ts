import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as api from "tktext";
import { expect, test } from "vitest";
import { readCases, replay } from "../../oracle/player.js";

const folder = process.env.ORACLE_CASES ?? fileURLToPath(new URL("../../oracle/cases", import.meta.url));
const headless = readdirSync(folder).filter((file) => !file.startsWith("view-"));

test.each(headless)("gives Tk's answers to the commands in %s", async (file) => {
  const cases = await readCases(readFileSync(join(folder, file)));
  const differences = cases.flatMap((one) => replay(one, api) ?? []).sort((a, b) => a.script.length - b.script.length);
  expect(cases.length).toBeGreaterThan(0);
  expect(differences.slice(0, 3), `${differences.length} of ${cases.length} cases differ`).toEqual([]);
});

test.each([
  ["another answer", [".t", "index", "end"], "3.0"],
  ["an error where the call succeeds", [".t", "index", "end"], { error: "bad text index" }],
  ["an answer where the call is refused", [".t", "index", "nowhere"], "1.0"],
  ["a command that it cannot play", [".t", "debug"], "0"],
])("the player reports %s", (_, words, answer) => {
  const steps = [[["text", ".t"], ".t"] as [string[], string], [words, answer] as const];
  expect(replay({ id: "made up", steps }, api)?.script).toEqual(["text .t", words.join(" ")]);
});
