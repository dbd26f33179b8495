import type { Range } from "../api/places.js";
import { clamp } from "../values/numbers.js";
import type { Block } from "./draw/block.js";
import { chooseBlocks, MOST_BLOCKS } from "./draw/choose.js";
import { EmbedViews } from "./draw/embeds.js";
import { Lines } from "./draw/lines.js";
import { px } from "./elements.js";
import { Boxes } from "./measure/boxes.js";
import { Heights } from "./measure/heights.js";
import { Metrics } from "./measure/metrics.js";
import { indexInRow, rowAt } from "./measure/rows.js";
import { scrollingAncestor } from "./scroll/ancestors.js";
import { Viewport } from "./scroll/viewport.js";
import type { Stage } from "./stage.js";
import type { WindowHost } from "./view-types.js";

/** Pixels drawn beyond the viewport: always, ahead of a scrolling user, and kept once they are there. */
const MARGIN = 50;
const MARGIN_AHEAD = 500;
const MARGIN_KEPT = 550;
/** Past this distance from the viewport, the anchor is found by estimates and not by laying out the way there. */
const WALKING_DISTANCE = 2_500;
/** A bound for lines of almost no height. */
const MOST_ROUNDS = 30;
/** Far along a line, the layer's left edge moves on in steps of this size, so that coordinates stay small. */
const SHIFT_STEP = 200_000;
/** The layer's width changes in steps, as each change lays out every line again. */
const WIDTH_STEP = 512;

/** Chooses the blocks that the viewport needs, has them drawn, and puts them in place. */
export class Layout {
  readonly stage: Stage;
  readonly metrics: Metrics;
  readonly heights: Heights;
  readonly embeds: EmbedViews;
  readonly lines: Lines;
  readonly viewport: Viewport;
  /** The distance from the top of the viewport to the first drawn block. */
  drawnTop = 0;
  /** Whether lines have wrapped anew, so that the top one keeps its share above the edge and not its pixels. */
  rewrapped = false;
  /** The scroll position that the lines were last drawn for. */
  #filledY = 0;
  /** What `position` last wrote. */
  readonly #placed = { top: 0, left: 0, extra: 0, below: 0 };

  constructor(stage: Stage, host: WindowHost | undefined, embedsResized: (items: Element[]) => void) {
    this.stage = stage;
    this.metrics = new Metrics(stage);
    this.heights = new Heights(stage.core, this.metrics);
    this.embeds = new EmbedViews(stage, host, embedsResized);
    this.lines = new Lines(stage, this.metrics, this.heights, this.embeds);
    this.viewport = new Viewport(stage, this.metrics, this.heights, this.lines);
  }

  /** How far along the lines the layer's left edge is. */
  get shift(): number {
    return Math.max(0, Math.floor(this.viewport.x / SHIFT_STEP) - 1) * SHIFT_STEP;
  }

  /** Where the first drawn block is in the scroller. */
  get layerTop(): number {
    return this.viewport.vertical.at + this.drawnTop;
  }

  /** The distance from the top of the viewport to a block. */
  topOf(block: Block): number {
    return this.heights.topOf(block.from) - this.viewport.y;
  }

  /** Forgets every measured size, as the font, the width or the wrapping has changed. */
  forgetSizes(): void {
    this.heights.clear();
    this.viewport.widest.width = 0;
    this.lines.remeasure();
  }

  /** The drawn blocks that are at least partly in the viewport. */
  shown(): Block[] {
    let bottom = this.drawnTop;
    return this.lines.drawn.filter(
      (block) => (bottom += block.height) > 0.5 && bottom - block.height < this.metrics.height - 0.5,
    );
  }

  #choose(seenTop: number, seenBottom: number): Block[] {
    const { viewport, metrics, stage } = this;
    const { userIsScrolling, step } = viewport;
    const ahead = userIsScrolling && Math.abs(step) < WALKING_DISTANCE ? step : 0;
    const pageScrolls = seenBottom - seenTop < metrics.height;
    const needed: Range<number> = [
      seenTop - (ahead < 0 || pageScrolls ? MARGIN_AHEAD : MARGIN),
      seenBottom + (ahead > 0 || pageScrolls ? MARGIN_AHEAD : MARGIN),
    ];
    // The lines that a leap leaves behind lend their elements to the new ones.
    const leaps = !userIsScrolling && !pageScrolls && Math.abs(viewport.y - this.#filledY) > metrics.height / 2;
    return chooseBlocks(this.lines, this.heights, {
      text: [stage.core.start, stage.core.end],
      anchor: viewport.anchorFrom,
      anchorTop: viewport.anchorTop,
      needed,
      kept: leaps ? needed : [seenTop - MARGIN_KEPT, seenBottom + MARGIN_KEPT],
      lineHeight: metrics.lineHeight,
    });
  }

  /** Draws blocks, and keeps the text still where the one across the top edge changes height by itself. */
  #show(blocks: readonly Block[]): void {
    const { viewport } = this;
    const anchor = blocks.find((block) => block.from === viewport.anchor);
    const before = anchor && (!anchor.dirty || this.rewrapped) && viewport.anchorTop < 0 ? anchor.height : 0;
    this.lines.show(blocks);
    if (anchor && before) {
      if (this.rewrapped) viewport.anchorTop *= anchor.height / before;
      else if (before + viewport.anchorTop < this.metrics.height) viewport.anchorTop += before - anchor.height;
    }
    this.rewrapped = false;
  }

  /** Draws until the viewport is covered by measured blocks, and within the text. */
  fill(): void {
    const { viewport, heights, lines, metrics, stage } = this;
    heights.tune(lines.drawn.some((block) => !block.first || !block.last));
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const [seenTop, seenBottom] = viewport.seenSpan();
      if (viewport.anchorTop < seenTop - WALKING_DISTANCE || viewport.anchorTop > seenBottom + WALKING_DISTANCE) {
        viewport.moveTo(clamp(viewport.y, -viewport.inset, viewport.maxY));
      }
      const blocks = this.#choose(seenTop, seenBottom);
      this.#show(blocks);
      if (!metrics.laidOut) return;

      const { y, maxY } = viewport;
      const excess = y - clamp(y, -viewport.inset, maxY);
      viewport.anchorTop += excess;
      // A view that grows with its text cannot scroll to keep its lines still, so the page does.
      if (seenTop > 0 && Math.abs(excess) >= 1 && maxY <= 0)
        scrollingAncestor(stage.root)?.scrollBy({ top: excess * metrics.scaleY, behavior: "instant" });

      let bottom = (this.drawnTop = this.topOf(blocks[0]));
      for (const block of blocks) {
        if (bottom <= seenTop + 0.01 || block === blocks[0]) viewport.place(block.from, bottom);
        bottom += block.height;
      }
      viewport.atEnd = y - excess > maxY - 0.5;
      const coversTop = this.drawnTop <= seenTop || blocks[0].from === stage.core.start;
      const coversBottom = bottom >= seenBottom || blocks[blocks.length - 1].to === stage.core.end;
      if ((coversTop && coversBottom) || blocks.length >= MOST_BLOCKS) break;
    }
    this.#filledY = viewport.y;
    this.#fitWidth();
  }

  #fitWidth(): void {
    const { viewport, lines, metrics } = this;
    for (const block of lines.drawn) {
      if (block.stretch && block !== lines.held?.block) this.#coverWithStretch(block);
      const { width, from, to } = block;
      if (width > viewport.widest.width || (from === viewport.widest.from && block.stretch))
        viewport.widest = { width, from, to };
    }
    if (metrics.laidOut) viewport.x = clamp(viewport.x, 0, viewport.maxX);
  }

  #coverWithStretch(block: Block): void {
    const { x } = this.viewport;
    const { width } = this.metrics;
    const { from, to, left } = block.stretch ?? { from: 0, to: 0, left: 0 };
    const boxes = new Boxes(block, this.metrics);
    if ((from === 0 || left <= x - width) && (to >= block.length || boxes.at(to).left >= x + 2 * width)) return;
    this.centreStretch(block, indexInRow(boxes, rowAt(boxes, 0), x + width / 2));
  }

  /** Redraws a long unwrapped line around an index, which stays where it was or was thought to be. */
  centreStretch(block: Block, index: number): void {
    const { metrics, lines } = this;
    const x = new Boxes(block, metrics).at(index).left;
    const reach = 4 * Math.max(metrics.columns, 100);
    block.stretch = { from: Math.max(0, index - reach), to: index + reach, left: 0 };
    block.dirty = true;
    lines.show(lines.drawn);
    const { stretch } = block;
    const left = stretch.from && Math.max(stretch.from, x - new Boxes(block, metrics).at(index).left);
    stretch.left = left;
    block.width += left;
  }

  /** Puts the drawn lines where the scroller's offsets show them. */
  position(): void {
    const { viewport, metrics, lines, shift } = this;
    const { layer, textbox } = this.stage;
    const beyond = Math.min(viewport.maxX - shift, 3 * SHIFT_STEP);
    let bottom = this.drawnTop;
    for (const block of lines.drawn) {
      bottom += block.height;
      if (block.stretch)
        block.element.style.marginLeft = px(clamp(block.stretch.left - shift, -SHIFT_STEP, 3 * SHIFT_STEP));
    }
    const extra = metrics.rightToLeft ? beyond : Math.ceil(beyond / WIDTH_STEP) * WIDTH_STEP;
    const left = viewport.horizontal.at - viewport.x + shift;
    // A click below the last line must still land in the textbox.
    const below = lines.drawn.at(-1)?.to === this.stage.core.end ? Math.max(0, metrics.height - bottom) : 0;
    const placed = this.#placed;
    if (this.layerTop !== placed.top) layer.style.top = px((placed.top = this.layerTop));
    if (left !== placed.left) layer.style.left = px((placed.left = left));
    if (extra !== placed.extra) layer.style.width = `calc(100% + ${px((placed.extra = extra))})`;
    if (below !== placed.below) textbox.style.paddingBottom = px((placed.below = below));
  }
}
