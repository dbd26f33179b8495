import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const BENCH = fileURLToPath(new URL("..", import.meta.url));

export const PEERS = {
  "@codemirror/commands": "6.11.2",
  "@codemirror/search": "6.7.3",
  "@codemirror/state": "6.7.6",
  "@codemirror/view": "6.44.3",
  "@uiw/react-codemirror": "4.25.14",
  "ace-builds": "1.45.2",
  "monaco-editor": "0.58.0",
};

function isInstalled([name, version]: [string, string]): boolean {
  const manifest = join(BENCH, "node_modules", name, "package.json");
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version === version;
}

/** Installs the other editors in bench/node_modules, unless they are there. They share the project's React. */
export function installPeers(): void {
  const peers = Object.entries(PEERS);
  if (peers.every(isInstalled)) return;
  console.error("Installing the other editors…");
  const flags = "--prefix . --no-save --no-package-lock --legacy-peer-deps --ignore-scripts --no-audit --no-fund";
  const command = `npm install ${flags} ${peers.map((peer) => peer.join("@")).join(" ")}`;
  const { status } = spawnSync(command, { cwd: BENCH, shell: true, stdio: ["ignore", process.stderr, "inherit"] });
  if (status !== 0) throw new Error("Could not install the other editors.");
}
