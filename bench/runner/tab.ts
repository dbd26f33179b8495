import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, BrowserContext, CDPSession, Page } from "playwright";
import type { Request } from "../page/serve.js";
import type { Input } from "../types.js";
import type { Bundle } from "./bundles.js";
import { summarize } from "./profile.js";
import { DETAIL_CATEGORIES, longestEvents, longestTask, TASK_CATEGORIES, type TraceEvent } from "./tasks.js";

const KEYS = {
  x: { key: "x", code: "KeyX", windowsVirtualKeyCode: 88, text: "x" },
  PageDown: { key: "PageDown", code: "PageDown", windowsVirtualKeyCode: 34 },
};
/** Long enough for two frames. Asking the page whether it has painted would add to its time. */
const INPUT_GAP_MS = 35;
const SWEEP_MS = 100;

/** Runs a case in a page of its own. */
export async function runInTab(
  context: BrowserContext,
  bundle: Bundle,
  { name, input, profile }: { name: string; input: unknown; profile: boolean },
): Promise<number[]> {
  const page = await context.newPage();
  try {
    const cdp = await page.context().newCDPSession(page);
    const tab = new Tab(page, cdp, profile ? bundle.js : undefined);
    await page.setContent('<!doctype html><div id="host"></div>');
    await page.addStyleTag({ content: bundle.css });
    await cdp.send("Performance.enable", { timeDomain: "threadTicks" });
    await cdp.send("Runtime.addBinding", { name: "askRunner" });
    await tab.evaluate(bundle.js);
    return await new Promise((resolve, reject) => {
      page.on("pageerror", reject).on("crash", () => reject(new Error("The page crashed.")));
      cdp.on("Runtime.bindingCalled", ({ payload }) => void tab.answer(JSON.parse(payload)).catch(reject));
      tab.evaluate<number[]>(`bench.run("${name}", ${JSON.stringify(input)})`).then(resolve, reject);
    });
  } finally {
    await page.close();
  }
}

/** What a page may ask of the runner. */
export class Tab {
  readonly #page: Page;
  readonly #cdp: CDPSession;
  readonly #profiledScript: string | undefined;
  #started: Record<string, number> = {};

  constructor(page: Page, cdp: CDPSession, profiledScript: string | undefined) {
    this.#page = page;
    this.#cdp = cdp;
    this.#profiledScript = profiledScript;
  }

  async evaluate<T>(expression: string): Promise<T> {
    const request = { expression, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await this.#cdp.send("Runtime.evaluate", request);
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value as T;
  }

  async answer([request, ...args]: [Request, ...never[]]): Promise<void> {
    const value: unknown = await Reflect.apply(this[request], this, args);
    // In a task of its own, the case goes on as a page's code does, and not as a command of the debugger.
    await this.evaluate(`void setTimeout(bench.answer, 0, ${JSON.stringify(value)})`);
  }

  async startClock(): Promise<void> {
    // No editor pays for the garbage of the set-up. Unlike the debugger's collection, this one keeps compiled code.
    await this.evaluate("gc()");
    await sleep(SWEEP_MS);
    if (this.#profiledScript) {
      await this.#cdp.send("Profiler.enable");
      await this.#cdp.send("Profiler.setSamplingInterval", { interval: 200 });
      await this.#cdp.send("Profiler.start");
    }
    this.#started = await this.#metrics();
  }

  async stopClock(): Promise<number> {
    const metrics = await this.#metrics();
    const spent = (name: string): number => 1000 * (metrics[name] - this.#started[name]);
    if (this.#profiledScript) {
      const { profile } = await this.#cdp.send("Profiler.stop");
      const times = ["ThreadTime", "ScriptDuration", "RecalcStyleDuration", "LayoutDuration", "TaskOtherDuration"];
      const counts = ["RecalcStyleCount", "LayoutCount"];
      console.error(times.map((name) => `${name} ${spent(name).toFixed(1)} ms`).join(", "));
      console.error(counts.map((name) => `${name} ${metrics[name] - this.#started[name]}`).join(", "));
      console.error(`${summarize(profile, this.#profiledScript)}\n`);
    }
    return spent("ThreadTime");
  }

  async idleTime(ms: number): Promise<number> {
    await this.startClock();
    await sleep(ms);
    return this.stopClock();
  }

  async memory(): Promise<number> {
    // The first collection only releases what the browser's own heap held.
    for (let n = 0; n < 2; n++) await this.#cdp.send("HeapProfiler.collectGarbage");
    const { usedSize, embedderHeapUsedSize, backingStorageSize } = await this.#cdp.send("Runtime.getHeapUsage");
    return (usedSize + embedderHeapUsedSize + backingStorageSize) / 1e6;
  }

  async send(input: Input, count: number): Promise<void> {
    for (let n = 0; n < count; n++) {
      if (input === "wheel") {
        await this.#cdp.send("Input.dispatchMouseEvent", {
          type: "mouseWheel",
          x: 500,
          y: 300,
          deltaX: 0,
          deltaY: 100,
        });
      } else {
        await this.#cdp.send("Input.dispatchKeyEvent", { type: "keyDown", ...KEYS[input] });
        await this.#cdp.send("Input.dispatchKeyEvent", { type: "keyUp", ...KEYS[input] });
      }
      await sleep(INPUT_GAP_MS);
    }
    await this.evaluate("bench.painted()");
  }

  async startTracing(): Promise<void> {
    const categories = this.#profiledScript ? DETAIL_CATEGORIES : TASK_CATEGORIES;
    await this.#browser.startTracing(this.#page, { categories });
  }

  async stopTracing(): Promise<[cpu: number, clock: number]> {
    const events: TraceEvent[] = JSON.parse((await this.#browser.stopTracing()).toString()).traceEvents;
    if (this.#profiledScript) console.error(`${longestEvents(events)}\n`);
    return longestTask(events);
  }

  get #browser(): Browser {
    return this.#page.context().browser()!;
  }

  async #metrics(): Promise<Record<string, number>> {
    const { metrics } = await this.#cdp.send("Performance.getMetrics");
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }
}
