import { now } from "../../schedule/slices.js";
import { clamp, mapOffset } from "../../values/numbers.js";
import type { Lines } from "../draw/lines.js";
import { px, setAttribute, windowOf } from "../elements.js";
import type { Heights } from "../measure/heights.js";
import type { Metrics } from "../measure/metrics.js";
import type { Stage } from "../stage.js";
import { Axis, ROUNDING, SCROLL_RANGE } from "./axis.js";

/** The style sheet stops a view that grows with its text a little short of this height. */
const TALLEST = 16_000_000;
/** A gesture is over when nothing has scrolled for this long. */
export const SETTLE_MS = 150;

/**
 * What part of the text shows. The vertical position is a block and its distance from the top of
 * the viewport, so neither edits nor measurements above it can move the text.
 */
export class Viewport {
  /** An offset in the anchor block, or the end of the text. */
  anchor: number;
  anchorTop = 0;
  x = 0;
  /** The width of the widest line seen, and where it is. It stays until that line changes. */
  widest = { width: 0, from: 0, to: 0 };
  /** Room above the first line, under a floating panel. */
  inset = 0;
  /** Whether the end of the text showed when it was last drawn, and nothing has scrolled since. */
  atEnd = true;
  /** While set, a move of the scroller is the browser's and not the user's, and is taken back. */
  pinned = false;
  /** The user's last vertical step. */
  step = 0;
  readonly vertical = new Axis();
  readonly horizontal = new Axis();

  readonly #stage: Stage;
  readonly #metrics: Metrics;
  readonly #heights: Heights;
  readonly #lines: Lines;
  #scrolledAt = -Infinity;
  #wheeledAt = -Infinity;
  /** The scroller's last few ranges. A following view has grown by the time a user's scroll to its end is heard. */
  #ranges: number[] = [];
  #extent = "";

  constructor(stage: Stage, metrics: Metrics, heights: Heights, lines: Lines) {
    this.#stage = stage;
    this.#metrics = metrics;
    this.#heights = heights;
    this.#lines = lines;
    this.anchor = stage.core.start;
  }

  /** The start of the anchor block. */
  get anchorFrom(): number {
    const { end } = this.#stage.core;
    return this.anchor >= end ? end : this.#lines.extentAt(this.anchor).from;
  }

  /** The distance from the top of the text to the top of the viewport. */
  get y(): number {
    return this.#heights.topOf(this.anchorFrom) - this.anchorTop;
  }

  get maxY(): number {
    return Math.max(
      this.#stage.core.options.height === "auto" ? -this.inset : 0,
      this.#heights.total - this.#metrics.height,
    );
  }

  get maxX(): number {
    const overflow = this.widest.width - this.#metrics.width;
    return overflow > 1 ? Math.ceil(overflow) : 0;
  }

  get userIsScrolling(): boolean {
    return now() - this.#scrolledAt < SETTLE_MS;
  }

  /** Whether anything but the view itself has moved the scroller. */
  get wasScrolled(): boolean {
    const { scrollTop, scrollLeft } = this.#stage.scroller;
    return scrollTop !== this.vertical.at || scrollLeft !== this.horizontal.at;
  }

  /** The part of the viewport that can be seen. One taller than the window is cut down to it. */
  seenSpan(): [top: number, bottom: number] {
    const { height, scaleY, laidOut } = this.#metrics;
    const { scroller } = this.#stage;
    const screen = windowOf(scroller).innerHeight / scaleY;
    if (!laidOut || height <= screen) return [0, height];
    const top = clamp(-scroller.getBoundingClientRect().top / scaleY - scroller.clientTop, 0, height - screen);
    return [top, top + screen];
  }

  /** Puts the block at an offset this far below the top of the viewport. */
  place(offset: number, top: number): void {
    this.anchor = offset;
    this.anchorTop = top;
    this.atEnd = false;
  }

  placeEnd(): void {
    this.place(this.#stage.core.end, this.#metrics.height);
  }

  moveTo(y: number): void {
    const { from } = this.#lines.extentAt(this.#heights.offsetAt(y + this.seenSpan()[0]));
    this.place(from, this.#heights.topOf(from) - y);
  }

  /** Ends the wait for a user's gesture, as the program has scrolled. */
  settle(): void {
    this.#scrolledAt = -Infinity;
    this.step = 0;
  }

  /** Notes whether a scrollbar is pressed, and returns whether that is news. */
  hold(held: boolean): boolean {
    const changed = held !== this.vertical.held;
    this.vertical.held = this.horizontal.held = held;
    return changed;
  }

  wheeled(up: boolean): void {
    this.#wheeledAt = now();
    // Writing the scroll offset for the next lines would cancel the scroll before it was heard of.
    if (up && this.vertical.range > 0) this.atEnd = false;
  }

  edited(from: number, to: number, length: number): void {
    const { widest } = this;
    if (from < this.anchor && this.anchor < to) this.anchorTop = 0;
    this.anchor = mapOffset(this.anchor, from, to, length);
    this.restyled(from, to);
    widest.from = mapOffset(widest.from, from, to, length);
    widest.to = mapOffset(widest.to, from, to, length);
  }

  restyled(from: number, to: number): void {
    if (from <= this.widest.to && this.widest.from <= to) this.widest.width = 0;
  }

  /** Takes the scroller's offsets as they are, without following them: hiding an element resets them. */
  adopt(): void {
    this.vertical.at = this.#stage.scroller.scrollTop;
    this.horizontal.at = this.#stage.scroller.scrollLeft;
  }

  /** Follows what the user has scrolled. Returns whether there was anything. */
  read(): boolean {
    if (!this.wasScrolled) return false;
    const { scroller, core } = this.#stage;
    const { scrollTop, scrollLeft } = scroller;
    const { vertical, horizontal, inset } = this;
    if (this.pinned) {
      this.adopt();
      this.settle();
      return true;
    }
    this.#scrolledAt = now();
    const wheeling = now() - this.#wheeledAt < 2 * SETTLE_MS;
    if (scrollLeft !== horizontal.at) this.x = Math.min(this.maxX, horizontal.follow(scrollLeft, this.x, wheeling));
    if (scrollTop === vertical.at) return true;

    this.step = scrollTop - vertical.at;
    const { y } = this;
    const target = vertical.follow(scrollTop, y + inset, wheeling) - inset;
    const caughtUp =
      core.options.follow && this.step > 0 && this.#ranges.some((range) => Math.abs(range - scrollTop) <= ROUNDING);
    if (target === Infinity || caughtUp) this.placeEnd();
    else if (scrollTop <= 0) this.place(core.start, inset);
    else this.place(this.anchor, this.anchorTop + y - target);
    return true;
  }

  /** Sizes the scroller, and chooses the offsets that `commit` gives it. Returns whether its extent changed. */
  plan(): boolean {
    const { sizer, core } = this.#stage;
    const { vertical, horizontal, inset, userIsScrolling } = this;
    const { height } = this.#metrics;
    const grows = core.options.height === "auto";
    const top = vertical.plan(
      this.y + inset,
      this.maxY + inset,
      grows ? TALLEST - height : SCROLL_RANGE,
      userIsScrolling,
    );
    const left = horizontal.plan(this.x, this.maxX, SCROLL_RANGE, userIsScrolling);
    const tall = px(Math.round(64 * (vertical.range > 0 ? vertical.range + height : this.#heights.total + inset)) / 64);
    const wide = `calc(100% + ${px(horizontal.range)})`;
    const changed = tall + wide !== this.#extent;
    if (changed) {
      this.#extent = tall + wide;
      this.#ranges = [...this.#ranges.slice(-7), vertical.range];
      Object.assign(sizer.style, { height: tall, width: wide });
      setAttribute(sizer, "data-wide", horizontal.range > 0);
    }
    vertical.aim(top);
    horizontal.aim(left);
    return changed;
  }

  /** Scrolls the scroller, which costs a layout. Returns false if the browser took other offsets than planned. */
  commit(): boolean {
    const { scroller } = this.#stage;
    const { vertical, horizontal } = this;
    if (!vertical.unwritten && !horizontal.unwritten) return true;
    const [top, left] = [vertical.at, horizontal.at];
    if (vertical.unwritten) scroller.scrollTop = top;
    if (horizontal.unwritten) scroller.scrollLeft = left;
    vertical.unwritten = horizontal.unwritten = false;
    this.adopt();
    return vertical.at === top && horizontal.at === left;
  }
}
