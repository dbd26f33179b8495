// Node 20 runs no TypeScript, so Vite loads the recorder.
import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

const [folder, seed, count, ...families] = process.argv.slice(2);
if (!/^\d+$/.test(seed) || !/^[1-9]\d*$/.test(count)) {
  console.error("usage: npm run record -- FOLDER SEED COUNT [FAMILY...]");
  process.exit(2);
}
const { module } = await runnerImport(fileURLToPath(new URL("record.ts", import.meta.url)));
module.record(folder, Number(seed), Number(count), families);
