// Compares the public types in dist/ with the checked-in report, or with --update, rewrites the report.
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

const update = process.argv.includes("--update");
const scratch = resolve("node_modules/.cache/api-report");

// API Extractor takes one entry, so each of the package's becomes a namespace of that one.
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.entries(exports).filter(([, target]) => target.default?.endsWith(".js"));
const entry = resolve("dist/.api-report.d.ts");
writeFileSync(
  entry,
  entries
    .map(([path, target]) => {
      const name = `tktext${path.slice(1).replace("/", "_")}`;
      return `import * as ${name} from "${target.default.replace("./dist", ".")}";\nexport { ${name} };\n`;
    })
    .join(""),
);
mkdirSync(scratch, { recursive: true });

const config = ExtractorConfig.prepare({
  configObjectFullPath: undefined,
  packageJsonFullPath: resolve("package.json"),
  configObject: {
    projectFolder: resolve("."),
    mainEntryPointFilePath: entry,
    newlineKind: "lf",
    compiler: {
      overrideTsconfig: {
        compilerOptions: { module: "NodeNext", target: "ES2022", strict: true, skipLibCheck: true, types: [] },
        files: [entry],
      },
    },
    apiReport: {
      enabled: true,
      reportFileName: "tktext",
      reportFolder: resolve("test/package"),
      reportTempFolder: scratch,
      includeForgottenExports: true,
    },
    messages: {
      compilerMessageReporting: { default: { logLevel: "error" } },
      extractorMessageReporting: { default: { logLevel: "none" } },
      tsdocMessageReporting: { default: { logLevel: "none" } },
    },
  },
});

try {
  const { succeeded } = Extractor.invoke(config, { localBuild: update, printApiReportDiff: !update });
  if (!succeeded) {
    console.error("If the public types are meant to change, run `npm run update:api` and commit the report.");
    process.exitCode = 1;
  }
} finally {
  rmSync(entry);
}
