import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build, type Rolldown } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const checkout = fileURLToPath(new URL("../..", import.meta.url));
const { devDependencies } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
const scratch = mkdtempSync(join(tmpdir(), "tktext-package-"));
const source = join(scratch, "source");

async function run(cwd: string, command: string, ...args: string[]) {
  try {
    return (await promisify(execFile)(command, args, { cwd })).stdout.trim();
  } catch (error) {
    const { stdout, message } = error as { stdout: string; message: string };
    throw new Error(`${message}\n${stdout}`, { cause: error });
  }
}

const install = (cwd: string, ...specs: string[]) =>
  run(cwd, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs);
const evaluate = (cwd: string, code: string) => run(cwd, process.execPath, "--input-type=module", "--eval", code);

// A repository of the files as they are now, so that changes not yet committed are tested too.
beforeAll(async () => {
  const files = await run(checkout, "git", "ls-files", "--cached", "--others", "--exclude-standard", "-z");
  for (const file of files.split("\0").filter((file) => file && existsSync(join(checkout, file)))) {
    cpSync(join(checkout, file), join(source, file));
  }
  await run(source, "git", "init");
  await run(source, "git", "add", ".");
  await run(source, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "Snapshot");
  symlinkSync(join(checkout, "node_modules"), join(source, "node_modules"), "junction");
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

async function tarball() {
  await run(source, "npm", "pack", "--pack-destination", scratch);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz"))!,
  );
}

const TYPED_APP = `
import { createText, type TextWidget } from "tktext";
import { mount } from "tktext/dom";
import { LineNumbers, TextView, useMark } from "tktext/react";
import "tktext/styles.css";

const text: TextWidget = createText("Hello");
mount(text, document.body).unmount();
// @ts-expect-error A number is no index.
text.insert(1.0, "x");

export function App() {
  const line: number = useMark(text, "insert").line;
  return (
    <TextView text={text} wrap="none" aria-label={String(line)} onChange={(value) => value.trim()} ref={(widget) => widget?.see("end")}>
      <LineNumbers />
    </TextView>
  );
}
`;

describe.each([
  { route: "npm pack", spec: tarball, react: "18" },
  { route: "a git URL", spec: () => `git+${pathToFileURL(source).href}`, react: devDependencies.react },
])("installed from $route", ({ spec, react }) => {
  const app = join(scratch, `app-${react}`);

  beforeAll(async () => {
    mkdirSync(app);
    writeFileSync(join(app, "package.json"), JSON.stringify({ private: true, type: "module" }));
    await install(app, await spec());
  });

  test("the core, the view and the Shiki adapter load with neither React nor Shiki installed", async () => {
    expect(readdirSync(join(app, "node_modules")).filter((name) => /react|shiki/.test(name))).toEqual([]);
    const output = await evaluate(
      app,
      `import { createText } from "tktext";
       import { mount } from "tktext/dom";
       import * as shiki from "tktext/shiki";
       const text = createText("Hello");
       text.insert("end", ", world");
       console.log(text.value, typeof mount, Object.keys(shiki).length > 0);`,
    );
    expect(output).toBe("Hello, world function true");
  });

  test("the style sheet has the view's rules and the find dialog's", async () => {
    const css = readFileSync(
      new URL(await evaluate(app, `console.log(import.meta.resolve("tktext/styles.css"))`)),
      "utf8",
    );
    expect(css).toContain(".tktext-line");
    expect(css).toContain(".tktext-find");
  });

  test("the style sheet keeps its colours through a bundler that targets older browsers", async () => {
    const input = join(app, "node_modules/tktext/dist/styles.css");
    const { output } = (await build({
      configFile: false,
      logLevel: "silent",
      build: { write: false, cssMinify: "lightningcss", cssTarget: "chrome111", rolldownOptions: { input } },
    })) as Rolldown.RolldownOutput;
    const css = output.map((file) => (file.type === "asset" ? file.source : "")).join("");
    expect(css).toContain("light-dark(");
    expect(css).not.toContain("var(--lightningcss");
  });

  test("the React entry is marked as client code", () => {
    expect(readFileSync(join(app, "node_modules/tktext/dist/react/src/index.js"), "utf8")).toMatch(/^"use client";/);
  });

  describe(`with React ${react}`, () => {
    beforeAll(() => install(app, `react@${react}`, `react-dom@${react}`, `@types/react@${react.slice(0, 2)}`));

    test("the server renders a widget made by the core entry, and logs nothing", async () => {
      const output = await evaluate(
        app,
        `import { createElement } from "react";
         import { renderToString } from "react-dom/server";
         import { createText } from "tktext";
         import { TextView } from "tktext/react";
         console.error = console.warn = (message) => { throw new Error(message); };
         console.log(renderToString(createElement(TextView, { text: createText("From the server") })));`,
      );
      expect(output).toContain("From the server");
    });

    test.each(["NodeNext", "Preserve"])("the types resolve with module %s", async (module) => {
      writeFileSync(join(app, "app.tsx"), TYPED_APP);
      const tsc = join(checkout, "node_modules/typescript/bin/tsc");
      const flags = ["--noEmit", "--strict", "--jsx", "react-jsx", "--target", "ES2022", "--module", module];
      expect(await run(app, process.execPath, tsc, ...flags, "app.tsx")).toBe("");
    });
  });
});
