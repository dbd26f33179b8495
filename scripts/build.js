// Compiles the package into dist/, shrinks the style sheets in it, and joins them as dist/styles.css.
import { transformSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

/** Minifies a module that exports nothing but `*_CSS` strings, and returns the sheets. */
async function shrinkSheets(file) {
  const sheets = Object.entries(await import(pathToFileURL(file).href)).map(([name, css]) => {
    if (!name.endsWith("_CSS")) throw new Error(`${file} holds a style sheet, so it may not export ${name}.`);
    return [name, transformSync(css, { loader: "css", minify: true }).code.trim()];
  });
  writeFileSync(file, sheets.map(([name, css]) => `export const ${name} = ${JSON.stringify(css)};\n`).join(""));
  return sheets.map(([, css]) => css);
}

/**
 * Lightning CSS, in Next.js and Vite, rewrites `light-dark(a, b)` into variables that only a literal `color-scheme`
 * sets, and the view's is a variable. It leaves the pair alone as the fallback of a variable that is never set.
 */
const shieldColors = (css) => css.replace(/light-dark\(([^()]+)\)/g, "light-dark(var(--tk-unset,$1))");

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: "inherit" });

const sheetModules = readdirSync("dist", { recursive: true })
  .filter((name) => name.endsWith(".js"))
  .map((name) => join("dist", name))
  .filter((file) => /^export const \w+_CSS\b/m.test(readFileSync(file, "utf8")))
  .sort();
const sheets = await Promise.all(sheetModules.map(shrinkSheets));
writeFileSync("dist/styles.css", `${shieldColors(sheets.flat().join("\n"))}\n`);
// Without this, TypeScript refuses `import "tktext/styles.css"`.
writeFileSync("dist/styles.css.d.ts", "export {};\n");
