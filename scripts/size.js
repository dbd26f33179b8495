// Bundles a typical editor from dist/, prints what each folder adds to it, and fails if it is over the limit.
import { build } from "esbuild";
import { gzipSync } from "node:zlib";

/** A ceiling against growth, a little above today's size. The goal is 50,000, which the bundle does not reach. */
const LIMIT = 94_000;

/** What a user's bundler makes of these exports, minified and without React. */
async function bundleOf(names, entry) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${names} } from "${entry}";`, resolveDir: "." },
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
  const [{ contents }] = outputFiles;
  const [{ inputs }] = Object.values(metafile.outputs);
  return { minified: contents.length, gzipped: gzipSync(contents, { level: 9 }).length, inputs };
}

function folderOf(path) {
  const [, layer, folder = ""] = /^dist\/(\w+)\/src\/((?:dom\/)?[^/]+(?=\/))?/.exec(path) ?? [];
  return layer ? `${layer}/${folder}` : path.split("/")[1];
}

const { minified: total, gzipped, inputs } = await bundleOf("TextView, LineNumbers, FindReplaceDialog", "tktext/react");
const folders = new Map();
for (const [path, { bytesInOutput }] of Object.entries(inputs)) {
  if (bytesInOutput > 0) folders.set(folderOf(path), (folders.get(folderOf(path)) ?? 0) + bytesInOutput);
}

console.table(
  Object.fromEntries(
    [...folders]
      .sort()
      .map(([folder, minified]) => [folder, { minified, "share of gzip": Math.round((minified * gzipped) / total) }]),
  ),
);
console.log(`Gzipped, createText alone: ${(await bundleOf("createText", "tktext")).gzipped} bytes.`);
console.log(`Gzipped, TextView alone: ${(await bundleOf("TextView", "tktext/react")).gzipped} bytes.`);
console.log(`TextView, LineNumbers and FindReplaceDialog: ${total} bytes minified, ${gzipped} gzipped.`);
if (gzipped > LIMIT) {
  console.error(`That is ${gzipped - LIMIT} bytes over the limit of ${LIMIT}.`);
  process.exitCode = 1;
}
