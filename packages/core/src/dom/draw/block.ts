import type { TagOptions } from "../../api/options.js";
import type { Look } from "../../styles/look.js";
import type { EmbedView } from "./embeds.js";
import type { Extent } from "./extents.js";

/** One text node or embedded item of a block. */
export interface Part {
  /** The number of the block's visible positions before it. */
  readonly start: number;
  readonly length: number;
  /** The text node, or the embedded item's wrapper. */
  readonly node: Text | HTMLElement;
  /** The child of the line that is or holds `node`. */
  readonly outer: Text | HTMLElement;
  readonly look: Look;
  /** Equal for parts whose elements are styled alike, so that one can take over the other's. */
  readonly key: string;
  readonly embed?: EmbedView | undefined;
  /** Whether it is a tab whose width the view works out. */
  readonly isTab?: boolean;
}

/** The visible positions of a very long unwrapped line that are in the DOM, and where they start. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  left: number;
}

/** A block in the DOM. Within it, an index counts visible positions from its start. */
export interface Block extends Extent {
  element: HTMLElement;
  parts: readonly Part[];
  /** Its visible positions, not counting the newline. */
  length: number;
  paragraph: Readonly<TagOptions>;
  wraps: boolean;
  /** Whether its rows may differ from plain text's in height. */
  uneven: boolean;
  /** Whether it holds only printable ASCII, of which a fixed-width font has every letter. */
  ascii: boolean;
  /** Whether it may hold right-to-left text. */
  bidi: boolean;
  stretch: Stretch | null;
  /** Equal while the element's own style can stay. */
  styleKey: string;
  /** Whether the DOM is behind the model. */
  dirty: boolean;
  /** Whether `height` and `width` are those of the present DOM. */
  measured: boolean;
  /** Grows each time that it is measured. */
  revision: number;
  height: number;
  /** Zero where the text cannot overflow. */
  width: number;
  /** The height of the first row, where it is not that of plain text. */
  firstRow: number;
}

/** The element inside a line that spaces its rows, where `spacing2` applies. */
export function rowSpacerOf({ element }: Block): HTMLElement | undefined {
  const child = element.firstElementChild;
  return child?.localName === "div" ? (child as HTMLElement) : undefined;
}

export function embedsIn(blocks: readonly Block[]): EmbedView[] {
  return blocks.filter((block) => block.uneven).flatMap((block) => block.parts.flatMap((part) => part.embed ?? []));
}

/** Has a block draw itself in the DOM of one that is no longer shown. */
export function takeOver(block: Block, { element, parts, styleKey, firstRow }: Block): void {
  Object.assign(block, { element, parts, styleKey, firstRow, dirty: true });
}

export function createBlock(extent: Extent, element: HTMLElement): Block {
  return {
    ...extent,
    element,
    parts: [],
    length: 0,
    paragraph: {},
    wraps: true,
    uneven: false,
    ascii: true,
    bidi: false,
    stretch: null,
    styleKey: "",
    dirty: true,
    measured: false,
    revision: 0,
    height: 0,
    width: 0,
    firstRow: 0,
  };
}
