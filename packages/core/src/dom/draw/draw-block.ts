import type { Internals } from "../../api/internals.js";
import type { TagOptions } from "../../api/options.js";
import { splitsPair } from "../../store/strings.js";
import { lineStyle } from "../../styles/line-style.js";
import { affectsLayout, type Look, lookOf } from "../../styles/look.js";
import { cssSize, type OpenSides } from "../../styles/paint.js";
import { borderShadow, textStyle } from "../../styles/text-style.js";
import { makeElement, setAttribute, setChildren } from "../elements.js";
import { type Block, type Part, rowSpacerOf } from "./block.js";
import type { EmbedViews } from "./embeds.js";
import { paragraphOptions, wrapOf } from "./extents.js";
import { type Content, contentOf, type Piece, visibleLength } from "./pieces.js";

/** An unwrapped line with more visible positions than this is drawn only near the viewport. */
const LONG_UNWRAPPED_LINE = 3_000;
const NOT_ASCII = /[^ -~]/;
export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u202b\u202e\u2067\ud802\ud803\ud83a\ud83b]/;

/** What drawing needs beside the block. */
export interface Brush {
  readonly core: Internals;
  readonly embeds: EmbedViews;
  /** False while the browser draws the selection. */
  readonly withSelection: boolean;
  /** Whether the block is only to be measured. */
  readonly spare?: boolean;
  /** Whether a long unwrapped line is drawn whole, as for print. */
  readonly whole?: boolean;
}

/** CSS has one kind of tab: to the next of evenly spaced stops, counted from the line's own margin. */
function cssCanPlaceTabs(core: Internals, block: Block, pieces: readonly Piece[]): boolean {
  if (block.stretch || !block.first || !block.last) return true;
  const { tabs, tabStyle, lmargin1, lmargin2 } = { ...core.options, ...block.paragraph };
  if (tabs?.length || lmargin1 || lmargin2) return false;
  return tabStyle === "wordprocessor" || !/[^\t]\t/.test(pieces.map((piece) => piece.text).join(""));
}

function splitAtTabs(piece: Piece): Piece[] {
  return piece.embed ? [piece] : (piece.text.match(/\t|[^\t]+/g) ?? []).map((text) => ({ text, look: piece.look }));
}

function styleSpan(span: HTMLElement, look: Look, fill: string, border: OpenSides | null, className: string): void {
  span.className = `${className} ${look.className}`.trim();
  Object.assign(span.style, textStyle(look, fill));
  if (border) span.style.boxShadow = borderShadow(look, border);
}

function drawParts(brush: Brush, block: Block, { pieces: whole, common }: Content): Part[] {
  const ownTabs =
    !block.ascii && whole.some((piece) => piece.text.includes("\t")) && !cssCanPlaceTabs(brush.core, block, whole);
  const pieces = ownTabs ? whole.flatMap(splitAtTabs) : whole;
  let start = block.stretch?.from ?? 0;
  return pieces.map(({ text, look, embed }, i): Part => {
    const fill = look.fill === common.fill ? "" : look.fill;
    const joins = (neighbour?: Piece): boolean => neighbour?.look.border === look.border;
    const border =
      look.border && look.border !== common.border ? { left: joins(pieces[i - 1]), right: joins(pieces[i + 1]) } : null;
    const isTab = ownTabs && text === "\t";
    const place = { start, length: text.length, look };
    start += text.length;

    if (embed) {
      const view = brush.embeds.viewOf(embed, !!brush.spare);
      view.wrapper.className = `tktext-embed ${look.className}`.trim();
      view.wrapper.style.background = fill;
      return { ...place, node: view.wrapper, outer: view.wrapper, key: "embed", embed: view };
    }
    const key = look.id || isTab ? `${look.id} ${!fill} ${border?.left} ${border?.right} ${isTab}` : "";
    const old = block.parts[i] as Part | undefined;
    if (old?.key === key) {
      if (old.node.nodeValue !== text) old.node.nodeValue = text;
      return { ...old, ...place };
    }
    const node = block.element.ownerDocument.createTextNode(text);
    if (!key) return { ...place, node, outer: node, key };
    const outer = makeElement(node, "span");
    styleSpan(outer, look, fill, border, `${isTab ? "tktext-tab " : ""}${fill || border ? "tktext-filled" : ""}`);
    outer.append(node);
    return { ...place, node, outer, key, isTab };
  });
}

/** Whether the line-wide border of the block goes on into the character at an offset. */
function borderGoesOn(core: Internals, look: Look, offset: number): boolean {
  return (
    offset >= core.start && offset < core.end && lookOf(core.runs(offset, offset + 1)[0].tags).border === look.border
  );
}

function styleLine(core: Internals, block: Block, { pieces, newline, common }: Content): void {
  const { element, first, last } = block;
  const paragraph: TagOptions = { ...block.paragraph };
  if (!first) Object.assign(paragraph, { spacing1: 0, lmargin1: paragraph.lmargin2 });
  if (!last) paragraph.spacing3 = 0;
  const style = lineStyle(paragraph, common.fill);
  if (common.border) {
    style.boxShadow = borderShadow(common, {
      top: borderGoesOn(core, common, block.from - 1),
      bottom: borderGoesOn(core, common, block.to),
    });
  }
  // Without the line's own strut, a line that is all in a small font is as low as in Tk.
  const looks = pieces.length ? pieces.map((piece) => (piece.embed ? null : piece.look)) : [newline];
  if (looks.every((look) => look?.font?.size)) style.lineHeight = "0";
  const tail = newline && newline.fill !== common.fill ? newline.fill : "";

  const key = JSON.stringify(style) + tail + (block.stretch ? "stretch" : "");
  if (key !== (block.styleKey || "{}")) {
    element.removeAttribute("style");
    Object.assign(element.style, style);
    if (tail) element.style.setProperty("--tk-tail", tail);
  }
  block.styleKey = key;
  setAttribute(element, "data-tail", !!tail && (rowSpacerOf(block) ? "rows" : "line"));
  setAttribute(element, "data-bound", block.wraps || !!paragraph.justify);
}

/** The element that holds the parts. Space between rows needs one inside the line, to trim it at both ends. */
function holderOf(core: Internals, block: Block): HTMLElement {
  const { element } = block;
  const spacing = block.wraps && (block.paragraph.spacing2 ?? core.options.spacing2);
  if (!spacing) return element;
  const inner = rowSpacerOf(block) ?? makeElement(element, "div");
  const trim = `calc(${cssSize(spacing)}/-2)`;
  inner.style.lineHeight = `calc(1lh + ${cssSize(spacing)})`;
  inner.style.margin = `${block.first ? trim : 0} 0 ${block.last ? trim : 0}`;
  setChildren(element, [inner]);
  return inner;
}

function emptyLine(block: Block, look: Look | null): HTMLElement {
  const lineBreak = makeElement(block.element, "br");
  if (!look?.font) return lineBreak;
  const span = makeElement(block.element, "span");
  Object.assign(span.style, textStyle(look, ""));
  span.append(lineBreak);
  return span;
}

/** Keeps a block's stretch inside its line and off the middle of a surrogate pair. */
function fitStretch({ visible, store }: Internals, block: Block): void {
  const { from, to, left } = block.stretch ?? { from: 0, to: LONG_UNWRAPPED_LINE / 3, left: 0 };
  const before = visible.toVisible(block.from);
  const fit = (index: number): number =>
    index >= block.length ? block.length : index - +splitsPair(store, visible.fromVisible(before + index));
  const kept = fit(Math.min(from, block.length - 2));
  block.stretch = { from: kept, to: fit(to), left: from && (left * kept) / from };
}

/** Brings a block's DOM up to date, keeping every node that can stay. */
export function drawBlock(brush: Brush, block: Block): void {
  const { core } = brush;
  block.length = visibleLength(core, block);
  block.paragraph = paragraphOptions(core, block.from);
  block.wraps = wrapOf(core, block.paragraph) !== "none";
  if (block.wraps || brush.whole || block.length <= LONG_UNWRAPPED_LINE) block.stretch = null;
  else fitStretch(core, block);

  const { from, to } = block.stretch ?? { from: 0, to: block.length };
  const content = contentOf(core, block, from, to < block.length ? to : to + 1, brush.withSelection);
  const { pieces, newline } = content;
  block.ascii = pieces.every((piece) => !NOT_ASCII.test(piece.text));
  block.bidi = !block.ascii && pieces.some((piece) => RIGHT_TO_LEFT.test(piece.text));
  block.parts = drawParts(brush, block, content);
  block.uneven =
    pieces.some(({ embed, look }) => embed ?? (look.options.font || look.options.offset || look.options.className)) ||
    affectsLayout(block.paragraph);
  setChildren(
    holderOf(core, block),
    pieces.length ? block.parts.map((part) => part.outer) : [emptyLine(block, newline)],
  );
  styleLine(core, block, content);
  block.dirty = block.measured = false;
}
