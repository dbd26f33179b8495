import type { Range, Unsubscribe } from "../api/places.js";
import { now } from "../schedule/slices.js";
import { mapOffset } from "../values/numbers.js";
import { embedsIn } from "./draw/block.js";
import { Gutter } from "./draw/gutter.js";
import { Overlays } from "./draw/overlays.js";
import { windowOf } from "./elements.js";
import { Layout } from "./layout.js";
import { Sync } from "./measure/sync.js";
import { fractionsOf } from "./scroll/fractions.js";
import { SETTLE_MS } from "./scroll/viewport.js";
import type { Stage } from "./stage.js";
import type { DrawListener } from "./surface.js";
import type { WindowHost } from "./view-types.js";

/** Scrollbars, the gutter and new windows can each change the room that the lines have. */
const MOST_PASSES = 5;
/** Changes that follow each other within this time are a burst, and are drawn once a frame. */
const BURST_MS = 10;

/** A wish to scroll, which waits until the lines are measured. Its offset follows edits. */
export interface Request {
  offset: number;
  readonly run: (offset: number) => void;
  /** How often it may run again. A scrollbar that appears after it takes room, and can undo what it did. */
  readonly repeats?: number;
}

function repeatOf(request: Request): Request[] {
  return request.repeats ? [{ ...request, repeats: request.repeats - 1 }] : [];
}

/** Decides when the view is drawn, and draws all its parts in order. */
export class Painter {
  readonly layout: Layout;
  readonly gutter: Gutter;
  readonly overlays: Overlays;
  readonly sync: Sync;
  requests: Request[] = [];
  /** While this is set, the DOM is left as it is. */
  paused = false;
  /** Runs once after the next draw. */
  afterDraw: (() => void) | undefined;

  readonly #listeners = new Set<DrawListener>();
  #dirty = true;
  #drawing = false;
  #deleted = false;
  #wanted = false;
  #frame = 0;
  #paintedAt = -Infinity;
  #settleTimer: ReturnType<typeof setTimeout> | undefined;
  #scrolled = "";
  /** Whether the lines are drawn and measured, but the scroller, the gutter and the cursor have yet to follow. */
  #unplaced = false;
  #steady: "unread" | "read" | undefined;

  constructor(stage: Stage, host: WindowHost | undefined) {
    this.layout = new Layout(stage, host, (items) => {
      this.layout.lines.remeasure(items);
      this.invalidate(true);
    });
    this.gutter = new Gutter(this.layout);
    this.sync = new Sync(
      this.layout,
      () => this.flush(),
      () => this.invalidate(),
    );
    this.overlays = new Overlays(this.layout);
  }

  get dirty(): boolean {
    return this.#dirty;
  }

  onDraw(listener: DrawListener): Unsubscribe {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  edited(from: number, to: number, length: number): void {
    this.layout.lines.edited(from, to, length);
    this.layout.viewport.edited(from, to, length);
    for (const request of this.requests) request.offset = mapOffset(request.offset, from, to, length);
    this.#deleted ||= to > from;
    this.invalidate();
  }

  invalidate(inNextFrame?: boolean): void {
    this.#dirty = true;
    this.schedule(inNextFrame);
  }

  /** A lone change is drawn before its task ends, and one that closely follows another waits for the frame. */
  schedule(inNextFrame?: boolean): void {
    if (this.#wanted || this.paused) return;
    this.#wanted = true;
    const run = (): void => void (this.#wanted && this.paint());
    // Without layout there are no frames to save, and a test reads the DOM straight after an event.
    const isLone = !this.layout.metrics.laidOut || now() - this.#paintedAt > BURST_MS;
    if (isLone && !inNextFrame) return queueMicrotask(run);
    this.#frame ||= windowOf(this.layout.stage.root).requestAnimationFrame(() => {
      this.#frame = 0;
      run();
    });
  }

  /** Draws, and tells listeners. They may edit, so this is never called in the middle of a question. */
  paint(): void {
    const { core } = this.layout.stage;
    this.#wanted = true;
    const began = now();
    // What was measured off screen corrects the scrollbar.
    this.#dirty ||= this.layout.lines.hasProbed;
    this.flush();
    // Counting from the start lets a stream that writes once a frame be drawn in that frame.
    this.#paintedAt = Math.max(began, now() - BURST_MS / 2);
    this.#wanted = false;
    if (this.paused || this.#drawing) return;
    if (core.hasListeners("scroll")) {
      const [x, y]: Range<number>[] = [fractionsOf(this.layout, "x"), fractionsOf(this.layout, "y")];
      const key = [x, y].join();
      const changed = key !== this.#scrolled;
      this.#scrolled = key;
      if (changed) core.emit("scroll", { x, y });
      // What a listener does to the lines that have just come into view, such as colouring them, shows with them.
      if (this.#dirty) this.flush();
    }
    if (!this.paused) this.sync.report();
    if (this.#dirty) this.schedule(true);
  }

  /** Takes in what the page has done to the view: its size, its font and its scroll position. */
  #read(): void {
    const { layout } = this;
    const { metrics, viewport, lines } = layout;
    const wasLaidOut = metrics.laidOut;
    const { atEnd } = viewport;
    const changed = metrics.read();
    if (changed === "lines") {
      layout.forgetSizes();
      layout.rewrapped = true;
      for (const block of lines.drawn) block.dirty ||= !!block.stretch;
    }
    if (changed) this.#dirty = true;
    if (!metrics.laidOut) return;
    if (!wasLaidOut) viewport.adopt();
    if (!viewport.read()) return;
    // A viewport that grows at the end of the text pulls the scroll offset back by itself.
    if (changed && atEnd) viewport.atEnd = true;
    this.#dirty = true;
    clearTimeout(this.#settleTimer);
    this.#settleTimer = setTimeout(() => {
      viewport.settle();
      this.invalidate();
    }, SETTLE_MS);
  }

  /** Runs an action that asks many questions and leaves the page alone. The page is read once, and scrolled after it. */
  steadily(action: () => void): void {
    const before = this.#steady;
    this.#steady ??= "unread";
    try {
      action();
    } finally {
      this.#steady = before;
      if (this.#unplaced && !before) this.invalidate();
    }
  }

  /** Brings the DOM up to date, now. */
  flush(): void {
    if (this.#drawing || this.paused) return;
    this.#drawing = true;
    try {
      this.gutter.fit();
      if (this.#steady !== "read") this.#read();
      if (this.#steady) this.#steady = "read";
      if (!this.#dirty) return;
      this.schedule();
      for (const listener of this.#listeners) listener.before();
      for (let pass = 0; this.#dirty && pass < MOST_PASSES; pass++) this.#draw();
      this.#dirty = false;
      if (!this.#unplaced) this.overlays.draw();
    } finally {
      this.#drawing = false;
    }
    for (const listener of this.#listeners) listener.after();
    const { afterDraw } = this;
    this.afterDraw = undefined;
    afterDraw?.();
  }

  #draw(): void {
    const { layout } = this;
    const { viewport, metrics, lines, embeds, stage } = layout;
    const { options } = stage.core;
    this.#dirty = false;
    if (this.#deleted) embeds.sweep();
    this.#deleted = false;
    if (options.follow && viewport.atEnd) {
      viewport.placeEnd();
      viewport.settle();
    }
    layout.fill();
    if (metrics.laidOut) {
      // A view that grows with its text must have its new height before anything scrolls in it.
      if (options.height === "auto" && this.requests.length) this.#place();
      const requests = this.requests.splice(0);
      for (const request of requests) request.run(request.offset);
      this.#unplaced = !!this.#steady;
      if (!this.#unplaced) this.#place();
      if (this.#unplaced || this.#dirty) this.requests.unshift(...requests.flatMap(repeatOf));
    } else {
      viewport.atEnd ||= !!options.follow;
      this.gutter.draw();
    }

    const filled = embeds.show(embedsIn(lines.drawn));
    if (filled.length) lines.remeasure(filled);
    this.#dirty ||= filled.length > 0;
  }

  /** Every write comes before the scroll, so that one layout serves them all. */
  #place(): void {
    const { layout, gutter } = this;
    const resized = layout.viewport.plan();
    layout.position();
    const labelsFit = gutter.draw();
    if (!layout.viewport.commit()) {
      layout.position();
      gutter.draw();
    }
    if (resized || !labelsFit) this.#read();
  }

  stop(): void {
    this.paused = true;
    this.#wanted = false;
    clearTimeout(this.#settleTimer);
    if (this.#frame) windowOf(this.layout.stage.root).cancelAnimationFrame(this.#frame);
    this.overlays.stop();
    this.sync.stop();
    this.layout.embeds.sweep(true);
  }
}
