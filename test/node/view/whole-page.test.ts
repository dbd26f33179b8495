import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { type Browser, chromium } from "playwright";
import { extractText } from "unpdf";
import { build } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { findChromium } from "../../support/chromium.js";

// These need what a test inside a frame cannot have: response headers, real scrollbars and a printer.

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const server = createServer();
let browser: Browser;

beforeAll(async () => {
  const built = await build({
    configFile: here("../../../vite.config.ts"),
    logLevel: "error",
    build: { write: false, lib: { entry: here("page.ts"), name: "page", formats: ["iife"] } },
  });
  const [{ output }] = built as { output: { code: string }[] }[];
  server.on("request", ({ url }, response) => {
    const isScript = url === "/page.js";
    response.writeHead(200, {
      "content-type": `text/${isScript ? "javascript" : "html"}; charset=utf-8`,
      "content-security-policy": POLICY,
    });
    response.end(isScript ? output[0].code : '<!doctype html><body><script src="/page.js"></script>');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  browser = await chromium.launch({ ...(await findChromium()), ignoreDefaultArgs: ["--hide-scrollbars"] });
});

afterAll(async () => {
  await browser.close();
  server.close();
});

/** A page under a strict policy with a text of numbered lines. Any violation or error fails the test. */
async function open(lines: number) {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  const complaints: string[] = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  await page.evaluate((count) => {
    const { createText, mount } = window.tktext;
    const content =
      count > 20_000
        ? `${"line\n".repeat(count - 1)}last`
        : Array.from({ length: count }, (_, i) => `w${i + 1}x`).join("\n");
    window.text = createText(content, { height: 20 });
    mount(window.text, document.body, { lineNumbers: true });
  }, lines);
  return page;
}

test("tags and the selection show under a policy that allows no inline style and no HTML strings", async () => {
  const page = await open(10);
  await page.evaluate(() => {
    window.text.tag.configure("t", { foreground: "red", background: "yellow", justify: "center", spacing2: 4 });
    window.text.tag.add("t", "1.0", "3.0");
  });
  await page.getByText("w5x").click();
  await page.keyboard.type("a\tb");
  await page.keyboard.press("Shift+Home");
  const style = await page.getByText("w2x").evaluate((span) => {
    const { color, textAlign, whiteSpace } = getComputedStyle(span);
    return [color, textAlign, whiteSpace];
  });
  expect(style).toEqual(["rgb(255, 0, 0)", "center", "pre-wrap"]);
  expect(await page.locator(".tktext-selected").allTextContents()).toEqual(["w5xa", "\t", "b"]);
});

test("ten million lines scroll to the end by the thumb, to the middle by see, and by a notch as a short text does", async () => {
  const topOf = (page: Awaited<ReturnType<typeof open>>) =>
    page.evaluate(() => window.text.position("@0,0").line * 21 - window.text.dlineInfo("@0,0")!.y);
  async function notch(page: Awaited<ReturnType<typeof open>>) {
    const before = await topOf(page);
    await page.mouse.move(200, 200);
    await page.mouse.wheel(0, 120);
    await expect.poll(async () => (await topOf(page)) - before).toBe(120);
  }
  await notch(await open(1000));

  const page = await open(10_000_000);
  const { x, y, width, height } = (await page.locator(".tktext-scroller").boundingBox())!;
  await page.mouse.move(x + width - 7, y + 28);
  await page.mouse.down();
  await page.mouse.move(x + width - 7, y + height / 2, { steps: 4 });
  await expect.poll(() => page.evaluate(() => window.text.yview()[0])).toBeCloseTo(0.5, 1);
  await page.mouse.move(x + width - 7, y + height + 20, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => page.evaluate(() => window.text.bbox("10000000.0")?.y)).toBe(7 + 19 * 21);
  expect((await page.getByText("last").boundingBox())!.y).toBeCloseTo(y + 6 + 19 * 21, -1);

  const box = await page.evaluate(() => (window.text.see("5000000.0"), window.text.bbox("5000002.2")!));
  await page.mouse.click(8 + box.x + 1, 8 + box.y + 10);
  expect(await page.evaluate(() => window.text.index("insert"))).toBe("5000002.2");
  await notch(page);
  await notch(page);
  expect(await page.locator("*").count()).toBeLessThan(300);
});

test.each([
  ["lines arrive", { follow: true }, () => void setInterval(() => window.text.insert("end", "\nmore"), 10)],
  ["lines are measured", {}, () => window.text.sync(() => {})],
])("the thumb can be dragged while %s", async (_, options, start) => {
  const page = await open(1);
  await page.evaluate((options) => {
    window.text.load(Array.from({ length: 60_000 }, (_, i) => "rope and oil ".repeat(i % 20)).join("\n"));
    window.text.configure(options);
  }, options);
  const { x, y, width, height } = (await page.locator(".tktext-scroller").boundingBox())!;
  const atEnd = "follow" in options;
  await expect.poll(() => page.evaluate(() => window.text.yview()[0])).toBeCloseTo(+atEnd, 2);
  await page.mouse.move(x + width - 7, atEnd ? y + height - 28 : y + 28);
  await page.evaluate(start);
  await page.mouse.down();
  await page.mouse.move(x + width - 7, y + height / 2, { steps: 20 });
  await expect.poll(() => page.evaluate(() => window.text.yview()[0])).toBeCloseTo(0.5, 1);
  await page.mouse.up();

  await page.evaluate(() => window.text.yviewMoveTo(0.25));
  const thumb = () => page.locator(".tktext-scroller").evaluate((it) => it.scrollTop / it.scrollHeight);
  await expect.poll(thumb).toBeCloseTo(0.25, 1);
});

test.each([
  ["wraps them anew", "word", 0],
  ["covers the last row", "none", 5],
] as const)("the end of new lines is seen when the scrollbar that they bring %s", async (_, wrap, excess) => {
  const page = await open(1);
  await page.evaluate(
    ([wrap, excess]) => {
      const { text } = window;
      text.configure({ wrap });
      const [left, next] = [text.bbox("1.0")!.x, text.bbox("1.3")!.x];
      // The gutter has room for two digits from the start, so only the scrollbar takes any.
      const room = document.querySelector(".tktext-content")!.clientWidth - 20;
      const line = "x".repeat(Math.floor((3 * room) / (next - left)) + excess - 1);
      text.replace("1.0", "end", `${line}\n`.repeat(wrap === "word" ? 30 : 20) + "end");
      text.see("end -1c");
    },
    [wrap, excess] as const,
  );
  await expect.poll(() => page.evaluate(() => window.text.yview()[1])).toBe(1);
});

async function printed(lines: number) {
  const page = await open(lines);
  const { text } = await extractText(new Uint8Array(await page.pdf()), { mergePages: true });
  expect(await page.locator(".tktext-line").count()).toBeLessThan(100);
  return text;
}

test("a print has every line with its number", async () => {
  const expected = Array.from({ length: 500 }, (_, i) => `${i + 1} w${i + 1}x`);
  expect((await printed(500)).match(/\d+ w\d+x/g)).toEqual(expected);
});

test("a print that is past the limit says where it is cut", async () => {
  const text = await printed(10_050);
  expect(text).toContain("This print is cut: it stops at line 10,000 of 10,050.");
  expect([text.includes("w10000x"), text.includes("w10001x")]).toEqual([true, false]);
});
