import type { Input, PageProbe } from "../types.js";
import { painted, sleep } from "./screen.js";

/** The first steps warm the code up, and are not counted. */
const WARM = 15;
export const STEPS = 45;

/** An editor that takes this long over its first input gets only a few more. */
const SLOW_MS = 200;
const SLOW_STEPS = 3;

/** Long enough for two frames, as an editor may finish in the second. */
const GAP_MS = 35;

/** The mean CPU time of a real input, with the frames that it causes, and how many inputs were sent. */
export async function timeInput(probe: PageProbe, input: Input): Promise<{ time: number; sent: number }> {
  const isSlow = (await probe.time(() => probe.send(input, 1))) > SLOW_MS;
  const [warm, sent] = isSlow ? [1, SLOW_STEPS] : [WARM, STEPS];
  await probe.send(input, warm - 1);
  return { time: (await probe.time(() => probe.send(input, sent - warm))) / (sent - warm), sent };
}

/** The mean CPU time of a call, with the frames that it causes. */
export async function timeCalls(probe: PageProbe, call: (step: number) => void, eachFrame = false): Promise<number> {
  async function take(from: number, to: number): Promise<void> {
    for (let step = from; step < to; step++) {
      call(step);
      await (eachFrame ? painted() : sleep(GAP_MS));
    }
    await painted();
  }
  await take(0, WARM);
  return (await probe.time(() => take(WARM, STEPS))) / (STEPS - WARM);
}
