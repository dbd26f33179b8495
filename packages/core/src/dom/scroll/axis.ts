/** Browsers stop laying out between 17 and 33 million device pixels, and lose precision well before. */
export const SCROLL_RANGE = 4_000_000;
/** At each end of a compressed axis, this much scrolls one to one, so that the ends come up smoothly. */
const TRUE_SIZE_END = 20_000;
/** Nearer an end than this, corrections cannot wait, or the scroller would stop short of the text's end. */
const NEAR_END = 2_000;
/** A scroll longer than this, with no wheel turning, is the scrollbar's thumb. */
const THUMB_JUMP = 3_000;
/** Scroll offsets are rounded to device pixels. */
export const ROUNDING = 1.5;

function squeeze(value: number, from: number, to: number): number {
  if (from === to || value < TRUE_SIZE_END) return value;
  if (value > from - TRUE_SIZE_END) return to - (from - value);
  return TRUE_SIZE_END + ((value - TRUE_SIZE_END) * (to - 2 * TRUE_SIZE_END)) / (from - 2 * TRUE_SIZE_END);
}

/**
 * Ties one of the scroller's offsets to the text's own scroll position, which runs from 0 to a
 * limit. The two differ where the text is too large for a browser, and while a user scrolls: writing
 * the offset then would stop the momentum, so corrections wait.
 */
export class Axis {
  /** The scroller's offset, as last read or written. */
  at = 0;
  /** How far the scroller can go. */
  range = 0;
  /** Whether `at` has yet to be given to the scroller. */
  unwritten = false;
  /** Whether a scrollbar is pressed. Chromium drops the thumb's moves while the range changes, so it stays as it is. */
  held = false;
  #limit = 0;
  #compressed = false;

  /** Where a move of the scroller to `offset` takes the text from `position`. Infinity is the very end. */
  follow(offset: number, position: number, wheeling: boolean): number {
    const step = offset - this.at;
    this.at = offset;
    if (offset <= 0) return 0;
    if (step > 0 && offset >= this.range - ROUNDING) return Infinity;
    return this.#compressed && !wheeling && Math.abs(step) > THUMB_JUMP
      ? squeeze(offset, this.range, this.#limit)
      : position + step;
  }

  aim(offset: number): void {
    if (Math.abs(offset - this.at) <= 0.5) return;
    this.at = Math.round(offset);
    this.unwritten = true;
  }

  /** Sets the range for a position and limit, and returns the offset that the scroller should have. */
  plan(position: number, limit: number, longest: number, userIsScrolling: boolean): number {
    this.#limit = limit;
    if (this.held) return this.at;
    this.#compressed = limit > longest;
    const nearEnd =
      this.at < NEAR_END ||
      position < NEAR_END ||
      (this.#compressed && Math.min(longest - this.at, limit - position) < NEAR_END);
    const waits = userIsScrolling && !nearEnd;
    this.range = this.#compressed ? longest : waits ? this.at + limit - position : limit;
    return waits ? this.at : squeeze(position, limit, this.range);
  }
}
