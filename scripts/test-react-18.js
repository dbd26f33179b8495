// Runs the jsdom tests on React 18, in a copy of the project so that node_modules stays as the lock says.
import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const VERSION = "18.3.1";
const SOURCES = [
  "package.json",
  "tsconfig.json",
  "vite.config.ts",
  "vitest.config.ts",
  ".storybook",
  "packages",
  "stories",
  "test",
];
/** Node resolves imports from a link's real place, so whatever imports React itself is copied. */
const COPIED = ["@testing-library", "react-hook-form", "zustand"];

const project = mkdtempSync(join(tmpdir(), "tktext-react-18-"));
const run = (command, cwd) => execSync(command, { cwd, stdio: "inherit" });

try {
  writeFileSync(join(project, "package.json"), "{}");
  run(`npm install --no-save --prefer-offline --no-audit --no-fund react@${VERSION} react-dom@${VERSION}`, project);
  for (const name of SOURCES) cpSync(name, join(project, name), { recursive: true });

  const installed = new Set(readdirSync(join(project, "node_modules")));
  for (const name of readdirSync("node_modules").filter((name) => !installed.has(name) && !name.startsWith("."))) {
    const [from, to] = [resolve("node_modules", name), join(project, "node_modules", name)];
    if (COPIED.includes(name)) cpSync(from, to, { recursive: true });
    else symlinkSync(from, to, "junction");
  }
  process.env.TKTEXT_REACT = VERSION;
  run("node node_modules/vitest/vitest.mjs run --project jsdom", project);
} finally {
  rmSync(project, { recursive: true, force: true });
}
