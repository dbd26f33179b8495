// Type-checks each `ts` and `tsx` example in the README and the manual as a module of its own.
import { fromMarkdown } from "mdast-util-from-markdown";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";

const codeBlocks = (node) => (node.type === "code" ? [node] : (node.children ?? []).flatMap(codeBlocks));

const manual = readdirSync("docs").filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...manual.map((name) => `docs/${name}`)].filter(existsSync);
const examples = new Map();
for (const page of pages) {
  for (const { lang, value, position } of codeBlocks(fromMarkdown(readFileSync(page, "utf8")))) {
    if (lang !== "ts" && lang !== "tsx") continue;
    const { line } = position.start;
    examples.set(resolve(`${page}.${line}.${lang}`).replaceAll("\\", "/"), { page, line, code: value });
  }
}

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const options = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, resolve(".")).options,
  moduleDetection: ts.ModuleDetectionKind.Force,
  noUnusedLocals: false,
  noUnusedParameters: false,
};
const host = ts.createCompilerHost(options);
host.readFile = (file) => examples.get(file)?.code ?? ts.sys.readFile(file);
const program = ts.createProgram([...examples.keys()], options, host);

for (const [file, { page, line }] of examples) {
  const source = program.getSourceFile(file);
  for (const { start, messageText } of [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ]) {
    const at = line + 1 + source.getLineAndCharacterOfPosition(start).line;
    console.error(`${page}:${at}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
    process.exitCode = 1;
  }
}
console.log(`Checked ${examples.size} examples in ${pages.length} pages.`);
