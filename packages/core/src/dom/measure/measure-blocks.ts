import { cssSize } from "../../styles/paint.js";
import type { Block, Part } from "../draw/block.js";
import type { EmbedView } from "../draw/embeds.js";
import { px, setAttribute } from "../elements.js";
import type { Stage } from "../stage.js";
import { Boxes, rangeIn } from "./boxes.js";
import type { Metrics } from "./metrics.js";
import { inkOf, rowAt } from "./rows.js";
import { placeTabs } from "./tabs.js";

/** A write to the DOM that waits until all reads are done, and changes no height. */
type Write = () => void;

function alignmentOf({ embed }: EmbedView): string {
  return embed.kind === "window" && embed.options.stretch ? "stretch" : (embed.options.align ?? "center");
}

function resetEmbed(view: EmbedView): void {
  view.wrapper.style.alignItems = alignmentOf(view) === "baseline" ? "baseline" : "";
  Object.assign(view.item.style, { top: "", minHeight: "", marginBottom: cssSize(view.embed.options.padY ?? 0) });
}

/** CSS cannot centre the text beside an item and also put the item at its row's edge, so the item is moved. */
function alignEmbed(boxes: Boxes, part: Part, view: EmbedView): Write[] {
  const align = alignmentOf(view);
  if (align === "baseline") return [];
  const row = rowAt(boxes, part.start);
  const [top, bottom] = inkOf(boxes, row.from, row.to);
  const rect = boxes.rectOf(view.item);
  const pad = boxes.computed("marginTop", view.item);
  const room = bottom - top - 2 * pad - (rect.bottom - rect.top);
  const shift = top + pad - rect.top + (align === "bottom" ? room : align === "center" ? room / 2 : 0);
  const stretched = align === "stretch" && { minHeight: px(bottom - top - 2 * pad), marginBottom: px(pad - room) };
  return [() => Object.assign(view.item.style, { top: px(shift) }, stretched)];
}

/** What is left to do in a block whose rows are not those of plain text. */
function finishUneven(boxes: Boxes): Write[] {
  const { block } = boxes;
  const row = rowAt(boxes, 0);
  block.firstRow =
    row.bottom - boxes.computed("paddingTop") - (row.to < block.length ? 0 : boxes.computed("paddingBottom"));
  // In a line of one row, backgrounds can be made endlessly tall and clipped to it.
  const fillsRow =
    block.height > boxes.metrics.lineHeight + 0.5 &&
    row.to >= block.length &&
    block.parts.every((part) => !part.look.border) &&
    block.parts.some((part) => part.look.fill);
  return [
    () => {
      setAttribute(block.element, "data-one-row", fillsRow);
      if (block.paragraph.lmarginColor) block.element.style.setProperty("--tk-first-row", px(row.bottom));
    },
    ...block.parts.flatMap((part) => (part.embed ? alignEmbed(boxes, part, part.embed) : [])),
  ];
}

function isOnGrid(block: Block, metrics: Metrics): boolean {
  return metrics.fixedPitch && block.ascii && !block.uneven;
}

/** Whether a block is sure to be one row of plain text, and so as high as any other such block. */
function isPlainRow(block: Block, metrics: Metrics): boolean {
  const isSpaced = metrics.blockHeight > metrics.lineHeight;
  const fits = !block.wraps || block.length < metrics.columns;
  return fits && isOnGrid(block, metrics) && !isSpaced && !block.stretch && block.first && block.last;
}

function widthOf(boxes: Boxes): number {
  const { block, metrics } = boxes;
  if (block.stretch) return boxes.at(block.length).right;
  if (block.wraps) {
    const widest = Math.max(0, ...block.parts.map((part) => (part.embed ? boxes.rectOf(part.embed.wrapper).right : 0)));
    return widest > metrics.width + 1 ? widest : 0;
  }
  if (isOnGrid(block, metrics)) return block.length * metrics.charWidth;
  const range = rangeIn(block.element);
  range.selectNodeContents(block.element);
  const { left, right } = boxes.local(range.getBoundingClientRect());
  return !block.length ? 0 : metrics.rightToLeft ? right - left : right;
}

/**
 * Notes the sizes of blocks that are in the DOM. Once one plain row has been measured, others need no layout, so
 * a draw of nothing else is laid out only once, after all its writes.
 */
export function measureBlocks(stage: Stage, metrics: Metrics, blocks: readonly Block[]): void {
  if (!metrics.laidOut) {
    for (const block of blocks) block.height = metrics.blockHeight;
    return;
  }
  for (const { parts } of blocks) for (const { embed } of parts) if (embed) resetEmbed(embed);
  placeTabs(stage, metrics, blocks);
  const spaced = metrics.blockHeight > metrics.lineHeight;
  const { plainRow } = metrics;
  const writes = blocks.flatMap((block): Write[] => {
    const boxes = new Boxes(block, metrics);
    const isPlain = isPlainRow(block, metrics);
    block.height = (isPlain && plainRow) || boxes.height;
    if (isPlain) metrics.plainRow = block.height;
    block.width = widthOf(boxes);
    block.measured = true;
    if (block.uneven || spaced) return finishUneven(boxes);
    const wasUneven = block.firstRow > 0;
    block.firstRow = 0;
    return wasUneven ? [() => setAttribute(block.element, "data-one-row", false)] : [];
  });
  for (const write of writes) write();
}
