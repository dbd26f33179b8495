// Browsers, workers and Node all have these, but the core is compiled without their types.
declare const performance: { now(): number };
declare function setTimeout(callback: () => void): unknown;
declare function clearTimeout(timer: unknown): void;

/** Short enough that a keystroke which arrives during a slice still makes its frame. */
const SLICE_MS = 8;

export function now(): number {
  return performance.now();
}

/** Calls `step` in one short background task after another, until it returns true or is cancelled. */
export function inSlices(step: (timeIsUp: () => boolean) => boolean): () => void {
  let cancelled = false;
  let timer = setTimeout(run);

  function run(): void {
    const deadline = now() + SLICE_MS;
    if (!step(() => now() >= deadline) && !cancelled) timer = setTimeout(run);
  }

  return () => {
    cancelled = true;
    clearTimeout(timer);
  };
}
