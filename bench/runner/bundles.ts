import { build, type BuildOptions } from "esbuild";
import { spawnSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { BENCH } from "./peers.js";

export interface Bundle {
  readonly js: string;
  readonly css: string;
}

async function bundle(contents: string, options: BuildOptions): Promise<Bundle> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: BENCH },
    define: { "process.env.NODE_ENV": '"production"' },
    // Monaco's icon font is left out.
    loader: { ".ttf": "empty" },
    outfile: "bundle.js",
    bundle: true,
    minify: true,
    ...options,
    write: false,
  });
  const textOf = (type: string): string => outputFiles.find(({ path }) => path.endsWith(type))?.text ?? "";
  return { js: textOf(".js"), css: textOf(".css") };
}

/** A production build of a file of cases with an editor's adapter, if they take one. */
export function bundlePage(cases: string, adapter: string | undefined, minify: boolean): Promise<Bundle> {
  const lines = [
    `import * as cases from "./cases/${cases}";`,
    adapter ? `import * as adapter from "./${adapter}";` : "const adapter = null;",
    'import { serve } from "./page/serve";',
    'import "./page/page.css";',
    "serve(cases, adapter);",
  ];
  return bundle(lines.join("\n"), { minify });
}

/** The gzipped kilobytes of an editor with line numbers, undo, and find and replace. */
export async function gzippedSize(editor: string): Promise<number> {
  if (editor === "tktext") {
    const { stdout, stderr } = spawnSync("npm run size", { cwd: `${BENCH}/..`, shell: true, encoding: "utf8" });
    const bytes = /(\d+) gzipped/.exec(stdout)?.[1];
    if (!bytes) throw new Error(`npm run size gave no size:\n${stdout}${stderr}`);
    return Number(bytes) / 1000;
  }
  const { js, css } = await bundle(`export * from "./sizes/${editor}";`, { format: "esm" });
  return gzipSync(js + css, { level: 9 }).length / 1000;
}
