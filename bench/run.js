// Node 20 runs no TypeScript, so Vite loads the runner.
import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

await runnerImport(fileURLToPath(new URL("runner/main.ts", import.meta.url)));
