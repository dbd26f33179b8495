// Bundles a typical editor from dist/, prints what each folder adds to it, and fails if it is over the limit.
import { build } from "esbuild";
import { gzipSync } from "node:zlib";

/** A ceiling against growth, a little above today's size. The goal is 50,000, which the bundle does not reach. */
const LIMIT = 92_000;

const { outputFiles, metafile } = await build({
  stdin: { contents: 'export { TextView, LineNumbers, FindReplaceDialog } from "tktext/react";', resolveDir: "." },
  // The root tsconfig would lead to the sources, where users get dist/.
  tsconfigRaw: "{}",
  external: ["react", "react-dom"],
  define: { "process.env.NODE_ENV": '"production"' },
  bundle: true,
  minify: true,
  format: "esm",
  metafile: true,
  write: false,
});

function folderOf(path) {
  const [, layer, folder = ""] = /^dist\/(\w+)\/src\/((?:dom\/)?[^/]+(?=\/))?/.exec(path) ?? [];
  return layer ? `${layer}/${folder}` : path.split("/")[1];
}

const bundle = outputFiles[0].contents;
const gzipped = gzipSync(bundle, { level: 9 }).length;
const folders = new Map();
for (const [path, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
  if (bytesInOutput > 0) folders.set(folderOf(path), (folders.get(folderOf(path)) ?? 0) + bytesInOutput);
}

console.table(
  Object.fromEntries(
    [...folders]
      .sort()
      .map(([folder, minified]) => [
        folder,
        { minified, "share of gzip": Math.round((minified * gzipped) / bundle.length) },
      ]),
  ),
);
console.log(`TextView, LineNumbers and FindReplaceDialog: ${bundle.length} bytes minified, ${gzipped} gzipped.`);
if (gzipped > LIMIT) {
  console.error(`That is ${gzipped - LIMIT} bytes over the limit of ${LIMIT}.`);
  process.exitCode = 1;
}
