// Runs the checks in Firefox and WebKit with real input: node test/browsers/run.mjs [firefox] [webkit]
import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { build } from "vite";
import { CHECKS } from "./checks.mjs";
import { launchFirefox } from "./firefox.mjs";
import { launchWebKit } from "./webkit.mjs";

const BROWSERS = new Map([
  ["firefox", launchFirefox],
  ["webkit", launchWebKit],
]);
const PATIENCE_MS = 15_000;
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found) return found;
  throw new Error(`${names[0]} is not on PATH. On Debian: apt-get install firefox-esr webkit2gtk-driver xvfb xauth`);
}

async function servePage() {
  const [{ output }] = await build({
    configFile: here("../../vite.config.ts"),
    logLevel: "error",
    build: { write: false, minify: false, lib: { entry: here("page.ts"), name: "page", formats: ["iife"] } },
  });
  const html = '<!doctype html><meta charset="utf-8"><title>tktext</title><body><script src="/page.js"></script>';
  const server = createServer(({ url }, response) => {
    const [type, body] = url === "/page.js" ? ["text/javascript", output[0].code] : ["text/html", html];
    response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}

/** What a check can do, in the widget's terms. */
function toolsFor(browser) {
  const locate = (place) => (typeof place === "string" ? browser.run(`page.spot("${place}")`) : place);
  const chord = (keys) => [
    ...keys.map((key) => ({ type: "keyDown", key })),
    ...keys.toReversed().map((key) => ({ type: "keyUp", key })),
  ];
  return {
    run: browser.run,
    type: (text) => browser.keys([...text].flatMap((letter) => chord([letter]))),
    press: (...chords) => browser.keys(chords.flatMap((keys) => chord(keys.split("+")))),
    click: async (place, count = 1) => browser.click(await locate(place), count),
    drag: async (from, to) => browser.drag(await locate(from), await locate(to)),
    wheel: async (place, pixels) => browser.wheel(await locate(place), pixels),
    async expect(expression, wanted) {
      const deadline = Date.now() + PATIENCE_MS;
      let got;
      while (!isDeepStrictEqual((got = await browser.run(expression)), wanted) && Date.now() < deadline)
        await sleep(50);
      assert.deepEqual(got, wanted, `${expression} is ${JSON.stringify(got)}, not ${JSON.stringify(wanted)}`);
    },
  };
}

const cleanups = [];
async function cleanUp() {
  while (cleanups.length) await cleanups.pop()().catch(console.error);
}
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => cleanUp().then(() => process.exit(1)));

let passed = 0;
let failed = 0;
function fail(title, error, count = 1) {
  failed += count;
  console.log(`FAIL ${title}\n     ${error.message}`);
}

const url = await servePage();
for (const name of process.argv[2] ? process.argv.slice(2) : BROWSERS.keys()) {
  try {
    assert(BROWSERS.has(name), `expected one of: ${[...BROWSERS.keys()].join(", ")}`);
    const browser = await BROWSERS.get(name)(findProgram, (cleanup) => cleanups.push(cleanup));
    const tools = toolsFor(browser);
    for (const [title, check] of Object.entries(CHECKS)) {
      try {
        await browser.open(url);
        await check(tools);
        assert.deepEqual(await browser.run("page.errors"), []);
        console.log(`ok   ${name}: ${title}`);
        passed++;
      } catch (error) {
        fail(`${name}: ${title}`, error);
      }
    }
  } catch (error) {
    fail(`${name} did not start`, error, Object.keys(CHECKS).length);
  }
  await cleanUp();
}
console.log(`${passed} passed, ${failed} failed`);
process.exit(failed ? 1 : 0);
