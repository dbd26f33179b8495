// The page's end of the line to the runner, which has the clocks and the keyboard.
import type { Tab } from "../runner/tab.js";
import type { Case, PageProbe } from "../types.js";
import { painted } from "./screen.js";

export type Request = "startClock" | "stopClock" | "idleTime" | "startTracing" | "stopTracing" | "memory" | "send";

/** The runner adds this binding. */
declare function askRunner(message: string): void;

let answer: (value: never) => void;

function ask<K extends Request>(request: K, ...args: Parameters<Tab[K]>): Promise<Awaited<ReturnType<Tab[K]>>> {
  return new Promise((resolve) => {
    answer = resolve;
    askRunner(JSON.stringify([request, ...args]));
  });
}

const probe: PageProbe = {
  async time(work) {
    await ask("startClock");
    await work();
    return ask("stopClock");
  },
  idleTime: (ms) => ask("idleTime", ms),
  async longestTask(work) {
    await ask("startTracing");
    await work();
    return ask("stopTracing");
  },
  memory() {
    // V8 keeps the last string that a pattern matched.
    /./.test(".");
    return ask("memory");
  },
  send: (input, count) => ask("send", input, count),
};

export function serve(cases: Record<string, Case>, adapter: unknown): void {
  const bench = {
    run: (name: string, input: unknown) => cases[name](adapter, probe, input),
    answer: (value: never) => answer(value),
    painted,
  };
  Object.assign(globalThis, { bench });
}
