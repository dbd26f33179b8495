import { addPart, makeElement, px, windowOf } from "../elements.js";
import type { Stage } from "../stage.js";

/** The side of the ruler's box in the style sheet. */
const RULER = 1000;
const SAMPLE = 100;
/** Rectangles under a CSS transform differ by this much from one reading to the next. */
const NOISE = 0.02;

/** What a reading found changed: nothing, the viewport's height, or something that lines depend on. */
export type Changed = false | "height" | "lines";

/** The sizes of the viewport and of plain text, in the view's own CSS pixels. */
export class Metrics {
  /** False while the view is hidden or the DOM has no layout. The other fields are then guesses. */
  laidOut = false;
  /** Client pixels in one of the view's, under CSS `zoom` and transforms. */
  scaleX = 1;
  scaleY = 1;
  /** The room for text, within the padding and beside the gutter. */
  width = 640;
  height = 504;
  padX = 0;
  lineHeight = 21;
  /** A plain line with its `spacing1` and `spacing3`. */
  blockHeight = 21;
  /** The height that a drawn row of plain text was found to have, with the page's own CSS. Zero until then. */
  plainRow = 0;
  charWidth = 8;
  spaceWidth = 8;
  fixedPitch = true;
  /** The height of a character's client rectangle, the leading above it, and its baseline. */
  glyph = 21;
  lead = 0;
  ascent = 16;
  rightToLeft = false;

  /** Changes size when the font does. */
  readonly row: HTMLElement;
  readonly #ruler: HTMLElement;
  readonly #stage: Stage;
  #beside = 0;
  #sizes = "";

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#ruler = addPart(stage.offstage, "ruler");
    this.row = this.#ruler.appendChild(makeElement(stage.root, "div"));
    for (const character of "0 m") {
      this.row.appendChild(makeElement(stage.root, "span")).dataset.sample = character.repeat(SAMPLE);
    }
    this.row.append(makeElement(stage.root, "i"));
  }

  get columns(): number {
    return Math.max(1, Math.floor(this.width / this.charWidth + NOISE));
  }

  /** Has the next reading look at everything, as a new line height or font can hide behind the old sizes. */
  distrust(): void {
    this.#sizes = "";
  }

  read(): Changed {
    const { scroller, gutter, core, textbox } = this.#stage;
    const wasLaidOut = this.laidOut;
    const ruler = this.#ruler.getBoundingClientRect();
    this.laidOut = ruler.width > 0 && ruler.height > 0 && scroller.offsetWidth > 0;
    if (!this.laidOut) return false;

    // Most readings find nothing new, and these few sizes tell so.
    const { row: sample } = this;
    const sizes = [
      ruler.width,
      ruler.height,
      scroller.clientWidth,
      scroller.clientHeight,
      gutter.offsetWidth,
      sample.offsetWidth,
      sample.offsetHeight,
      textbox.matches(":dir(rtl)"),
    ].join();
    if (wasLaidOut && sizes === this.#sizes) return false;
    this.#sizes = sizes;

    this.scaleX = ruler.width / RULER;
    this.scaleY = ruler.height / RULER;
    this.#dropLineGap();
    const outer = scroller.getBoundingClientRect();
    const row = this.row.getBoundingClientRect();
    const digits = this.row.children[0].getBoundingClientRect();
    const padX = (digits.left - row.left) / this.scaleX;
    // The client sizes are rounded, so they serve only to find the scrollbars' share.
    const beside = scroller.offsetWidth - scroller.clientWidth + gutter.getBoundingClientRect().width / this.scaleX;
    if (core.options.width && Math.abs(beside - this.#beside) > NOISE) {
      scroller.style.setProperty("--tk-beside", px((this.#beside = beside)));
      this.distrust();
      return this.read();
    }
    const width = Math.max(1, outer.width / this.scaleX - beside - 2 * padX);
    const height = Math.max(0, outer.height / this.scaleY - (scroller.offsetHeight - scroller.clientHeight));
    const charWidth = digits.width / this.scaleX / SAMPLE;
    const blockHeight = row.height / this.scaleY;
    const glyph = digits.height / this.scaleY;
    const rightToLeft = windowOf(textbox).getComputedStyle(textbox).direction === "rtl";

    const differs = (a: number, b: number): boolean => Math.abs(a - b) > NOISE;
    const fontChanged =
      differs(charWidth * SAMPLE, this.charWidth * SAMPLE) ||
      differs(blockHeight, this.blockHeight) ||
      differs(glyph, this.glyph);
    const resized = differs(height, this.height);
    if (resized) this.height = height;
    if (
      wasLaidOut &&
      !fontChanged &&
      !differs(width, this.width) &&
      !differs(padX, this.padX) &&
      rightToLeft === this.rightToLeft
    ) {
      return resized && "height";
    }
    Object.assign(this, { width, padX, charWidth, blockHeight, glyph, rightToLeft });
    this.#readFont(row, digits);
    return "lines";
  }

  /** Tk's lines are a font's ascent plus its descent, where CSS's "normal" adds the font's line gap. */
  #dropLineGap(): void {
    const { root, scroller, offstage } = this.#stage;
    const isNormal = windowOf(root).getComputedStyle(root).lineHeight === "normal";
    const height = isNormal ? px(+(this.row.children[0].getBoundingClientRect().height / this.scaleY).toFixed(2)) : "";
    scroller.style.lineHeight = offstage.style.lineHeight = height;
  }

  #readFont(row: DOMRect, digits: DOMRect): void {
    const { scroller, probe } = this.#stage;
    const [, spaces, letters, baseline] = [...this.row.children].map((child) => child.getBoundingClientRect());
    const style = windowOf(scroller).getComputedStyle(this.row);
    const [above, below, size] = [style.paddingTop, style.paddingBottom, style.fontSize].map(parseFloat);
    this.lineHeight = this.blockHeight - above - below;
    this.lead = (digits.top - row.top) / this.scaleY - above;
    this.ascent = (baseline.bottom - digits.top) / this.scaleY;
    this.spaceWidth = spaces.width / this.scaleX / SAMPLE;
    // In some writers' fonts only a few letters, such as m, are wider than the rest.
    this.fixedPitch = [spaces, letters].every(
      ({ width }) => Math.abs(width - digits.width) < NOISE * SAMPLE * this.scaleX,
    );
    // An inline background covers the glyphs only; this padding takes it to the row's edges.
    const leads = [this.lead, this.lineHeight - this.glyph - this.lead];
    scroller.style.setProperty("--tk-lead", leads.map((lead) => `${Math.max(0, lead) / size}em`).join(" "));
    scroller.style.setProperty("--tk-bound", px(this.width));
    probe.style.width = px(this.width);
    probe.dir = this.rightToLeft ? "rtl" : "ltr";
  }
}
