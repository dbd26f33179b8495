import type { Input, PageProbe } from "../types.js";
import { painted, sleep } from "./screen.js";

export interface Steps {
  /** The steps that warm the code up, and are not counted. */
  readonly warm: number;
  readonly timed: number;
}

export const STEPS: Steps = { warm: 20, timed: 40 };
/** For where a step takes some editors a good part of a second. */
export const FEW_STEPS: Steps = { warm: 5, timed: 15 };

/** Long enough for two frames, as an editor may finish in the second. */
const GAP_MS = 40;

/** The mean CPU time of a real input, with the frames that it causes. */
export async function timeInput(probe: PageProbe, input: Input, { warm, timed } = STEPS): Promise<number> {
  await probe.send(input, warm);
  return (await probe.time(() => probe.send(input, timed))) / timed;
}

/** The mean CPU time of a call, with the frames that it causes. */
export async function timeCalls(probe: PageProbe, call: (step: number) => void, eachFrame = false): Promise<number> {
  const { warm, timed } = STEPS;
  async function take(from: number, to: number): Promise<void> {
    for (let step = from; step < to; step++) {
      call(step);
      await (eachFrame ? painted() : sleep(GAP_MS));
    }
    await painted();
  }
  await take(0, warm);
  return (await probe.time(() => take(warm, warm + timed))) / timed;
}

/** What `timeInput` types. */
export function typed({ warm, timed } = STEPS): string {
  return "x".repeat(warm + timed);
}
