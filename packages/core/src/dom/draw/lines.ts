import { firstWhere, mapOffset } from "../../values/numbers.js";
import { makeElement, sameItems, setAttribute, setChildren } from "../elements.js";
import type { Heights } from "../measure/heights.js";
import { measureBlocks } from "../measure/measure-blocks.js";
import type { Metrics } from "../measure/metrics.js";
import type { Stage } from "../stage.js";
import { type Block, createBlock, takeOver } from "./block.js";
import { type Brush, drawBlock } from "./draw-block.js";
import type { EmbedViews } from "./embeds.js";
import { type Extent, extentAt, holds } from "./extents.js";
import { readBack } from "./read-back.js";

/** How many blocks stay in the probe, so that stepping about off screen does not lay each out again. */
const KEPT_PROBES = 8;

/** The blocks that are in the DOM: those drawn in the textbox, and those measured in the probe. */
export class Lines {
  /** Consecutive blocks, once `show` has run. */
  drawn: readonly Block[] = [];
  withSelection = true;
  /** The block that an IME is using, and the offset at which it began. */
  held: { readonly block: Block; offset: number } | null = null;

  readonly #stage: Stage;
  readonly #metrics: Metrics;
  readonly #heights: Heights;
  readonly #embeds: EmbedViews;
  #probed: Block[] = [];

  constructor(stage: Stage, metrics: Metrics, heights: Heights, embeds: EmbedViews) {
    this.#stage = stage;
    this.#metrics = metrics;
    this.#heights = heights;
    this.#embeds = embeds;
  }

  extentAt(offset: number): Extent {
    return extentAt(this.#stage.core, offset, this.#metrics.columns);
  }

  /** The drawn block that holds an offset. The end of the text counts as in the last block. */
  drawnAt(offset: number): Block | undefined {
    const at = Math.min(offset, this.#stage.core.end - 1);
    const block = this.drawn[this.#positionOf(at)] as Block | undefined;
    return block && block.from <= at ? block : undefined;
  }

  #positionOf(offset: number): number {
    const { drawn } = this;
    return firstWhere(0, drawn.length, (i) => drawn[i].to > offset);
  }

  /** The block to draw at an offset: one that is in the DOM already if possible. It may be dirty. */
  take(offset: number): Block {
    const position = this.#positionOf(offset);
    const [known, next] = this.drawn.slice(position, position + 2) as (Block | undefined)[];
    // A whole line keeps its extent until it or the next is touched. A section moves with any edit in its line.
    if (known?.first && known.last && known.from <= offset && !known.dirty && next?.dirty === false) return known;

    const extent = this.extentAt(offset);
    const { held } = this;
    if (held && holds(extent, held.offset)) return Object.assign(held.block, extent);
    const block =
      this.drawn.find((drawn) => drawn.from === extent.from && drawn !== held?.block) ??
      this.#probed.find((probed) => probed.from === extent.from && !probed.parts.some((part) => part.embed));
    if (!block) return this.#create(extent);
    block.dirty ||= block.to !== extent.to || block.first !== extent.first || block.last !== extent.last;
    return Object.assign(block, extent);
  }

  #create(extent: Extent): Block {
    return createBlock(extent, makeElement(this.#stage.root, "div", "tktext-line"));
  }

  #brush(extra?: Partial<Brush>): Brush {
    return { core: this.#stage.core, embeds: this.#embeds, withSelection: this.withSelection, ...extra };
  }

  /** Makes these the textbox's children, up to date and measured. */
  show(blocks: readonly Block[]): void {
    const brush = this.#brush();
    const held = this.held?.block;
    const same = !held && blocks.length === this.#stage.textbox.childNodes.length && sameItems(blocks, this.drawn);
    if (!held && !same) this.#recycle(blocks);
    const elements = blocks.map((block) => block.element);
    if (held) {
      const parked = !blocks.includes(held);
      setAttribute(held.element, "data-parked", parked);
      if (parked) elements.splice(held.from < blocks[0].from ? 0 : elements.length, 0, held.element);
      readBack(brush.core, held);
    }
    for (const block of blocks) if (block.dirty && block !== held) drawBlock(brush, block);
    if (!same) setChildren(this.#stage.textbox, elements);
    this.dropProbes();
    this.drawn = blocks;

    const fresh = blocks.filter((block) => !block.measured);
    this.#measure(fresh);
    // An edit forgets lines that were measured together, which can take in its drawn neighbours.
    if (this.#heights.unmeasuredIn(blocks[0].from, blocks[blocks.length - 1].to)) this.#record(blocks);
  }

  /** After a leap most lines are new. New text in the old elements spares the browser making their boxes anew. */
  #recycle(blocks: readonly Block[]): void {
    const { textbox, core } = this.#stage;
    const staying = blocks.filter((block) => block.element.parentNode === textbox);
    const isLeap = staying.length <= Math.min(blocks.length, this.drawn.length) / 2;
    // An embedded window would lose its focus by moving.
    if (!isLeap || staying.some((block) => block.uneven)) return;
    const before = this.drawn.map((block) => ({ ...block }));
    blocks.forEach((block, i) => {
      if (before[i]?.element === block.element) return;
      // The caret must enter another node, or a screen reader could take it to have stayed. It may move before the
      // leap or after it, so its line neither takes an element nor lends one.
      const old = [block, before.at(i)].some((it) => it && holds(it, core.cursor)) ? undefined : before.at(i);
      if (old ?? staying.includes(block)) takeOver(block, old ?? this.#create(block));
    });
  }

  #measure(blocks: readonly Block[]): void {
    if (!blocks.length) return;
    measureBlocks(this.#stage, this.#metrics, blocks);
    for (const block of blocks) block.revision++;
    this.#record(blocks);
  }

  #record(blocks: readonly Block[]): void {
    if (this.#metrics.laidOut) for (const block of blocks) this.#heights.record(block);
  }

  /** Lays out blocks off screen, all at once. They are good until the next probe or draw. */
  probe(extents: readonly Extent[], extra: Partial<Brush> = { spare: true }): Block[] {
    const brush = this.#brush(extra);
    const blocks = extents.map((extent) => this.#create(extent));
    for (const block of blocks) drawBlock(brush, block);
    // A new block takes its embedded items from any older one.
    const kept = this.#probed.slice(-KEPT_PROBES).filter((block) => !block.parts.some((part) => part.embed));
    this.#probed = [...kept, ...blocks];
    setChildren(
      this.#stage.probe,
      this.#probed.map((block) => block.element),
    );
    this.#measure(blocks);
    return blocks;
  }

  /** The measured block that holds an offset, drawn or not. The drawn ones must be up to date. */
  measuredAt(offset: number): Block {
    const drawn = this.drawnAt(offset);
    if (drawn) return drawn;
    const extent = this.extentAt(offset);
    return this.#probed.find((block) => block.from === extent.from) ?? this.probe([extent])[0];
  }

  get hasProbed(): boolean {
    return this.#probed.length > 0;
  }

  dropProbes(): void {
    if (!this.#probed.length) return;
    this.#probed = [];
    this.#stage.probe.replaceChildren();
  }

  /** Marks the blocks at or beside `from..to` for redrawing. Returns whether there are any. */
  touch(from: number, to: number): boolean {
    this.dropProbes();
    let touched = false;
    for (const block of this.drawn) if (block.from <= to && from <= block.to) touched = block.dirty = true;
    return touched;
  }

  edited(from: number, to: number, length: number): void {
    this.touch(from, to);
    for (const block of this.drawn) {
      block.from = mapOffset(block.from, from, to, length);
      block.to = mapOffset(block.to, from, to, length);
    }
    if (this.held) this.held.offset = mapOffset(this.held.offset, from, to, length);
  }

  /** Has every block measured again, or only those that hold one of these elements. */
  remeasure(elements?: readonly Element[]): void {
    this.dropProbes();
    if (!elements) this.#metrics.plainRow = 0;
    for (const block of this.drawn) {
      if (elements?.some((element) => block.element.contains(element)) ?? true) block.measured = false;
    }
  }

  /** Forgets the DOM of every block, or of one, so that it is made afresh. */
  discard(only?: Block): void {
    this.dropProbes();
    this.drawn = this.drawn.filter((block) => (only ? block !== only : block === this.held?.block));
  }
}
