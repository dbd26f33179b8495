// Installs the dependencies if any that the lock names is missing or has another version.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function isInstalled([path, { version, optional }]) {
  const manifest = `${path}/package.json`;
  return existsSync(manifest) ? readJson(manifest).version === version : optional;
}

const locked = Object.entries(readJson("package-lock.json").packages).filter(([path]) => path !== "");

if (!locked.every(isInstalled)) {
  console.log("Installing the dependencies…");
  // No dependency needs its install script, and neither Storybook nor the tests need the build that `prepare` makes.
  const command = "npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund";
  process.exitCode = spawnSync(command, { shell: true, stdio: "inherit" }).status ?? 1;
}
