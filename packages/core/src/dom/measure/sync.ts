import { guarded } from "../../api/errors.js";
import { inSlices } from "../../schedule/slices.js";
import type { Layout } from "../layout.js";
import { measureRange } from "./sweep.js";

/** A text up to this length is always measured whole. A longer one is, only when somebody asks. */
export const SMALL_TEXT = 100_000;

/** Measures the lines that are off screen, in the background, and says when all heights are exact. */
export class Sync {
  readonly #layout: Layout;
  readonly #flush: () => void;
  readonly #changed: () => void;
  #callbacks: (() => void)[] = [];
  #cancel: (() => void) | undefined;
  #asked = false;
  #wasPending = false;
  #saidInSync = true;

  /** `flush` brings the drawn lines up to date; `changed` asks for a frame, in which `report` is called. */
  constructor(layout: Layout, flush: () => void, changed: () => void) {
    this.#layout = layout;
    this.#flush = flush;
    this.#changed = changed;
  }

  get pending(): boolean {
    const { metrics, heights, stage } = this.#layout;
    const pending = metrics.laidOut && !!heights.unmeasuredIn(stage.core.start, stage.core.end);
    this.#wasPending ||= pending;
    return pending;
  }

  /** Has the background measuring run to its end, and then calls back. */
  ask(callback?: () => void): void {
    this.#asked = true;
    if (callback) this.#callbacks.push(callback);
    this.#changed();
  }

  measure(from: number, to: number, timeIsUp?: () => boolean): boolean {
    if (!this.pending) return true;
    this.#changed();
    return measureRange(this.#layout, from, to, timeIsUp);
  }

  report(): void {
    const { core } = this.#layout.stage;
    const { pending } = this;
    if (this.#wasPending && this.#saidInSync) this.#say(false);
    this.#wasPending = false;
    if (pending) {
      if (this.#asked || core.end - core.start <= SMALL_TEXT || core.hasListeners("viewSync")) this.#start();
      return;
    }
    this.#asked = false;
    if (!this.#saidInSync) this.#say(true);
    for (const callback of this.#callbacks.splice(0)) guarded(callback);
  }

  #say(inSync: boolean): void {
    const { core } = this.#layout.stage;
    core.emit("viewSync", (this.#saidInSync = inSync));
    for (const watcher of core.syncWatchers) guarded(watcher);
  }

  #start(): void {
    const { core } = this.#layout.stage;
    this.#cancel ??= inSlices((timeIsUp) => {
      this.#flush();
      const done = this.measure(core.start, core.end, timeIsUp);
      if (done) this.#cancel = undefined;
      return done;
    });
  }

  /** With the view gone, nothing is left to wait for. */
  stop(): void {
    this.#cancel?.();
    for (const callback of this.#callbacks.splice(0)) queueMicrotask(() => guarded(callback));
  }
}
