import { indexOfOffset, indexOfPoint, offsetOfIndex, pointOfIndex } from "./draw/places.js";
import { readBack } from "./draw/read-back.js";
import { setAttribute } from "./elements.js";
import { hit } from "./measure/screen.js";
import type { Painter } from "./painter.js";
import type { Surface } from "./surface.js";

/** The view as input handling sees it. */
export function createSurface(painter: Painter, announce: (message: string) => void): Surface {
  const { layout } = painter;
  const { lines, stage } = layout;
  const { text, core, root, scroller, textbox } = stage;

  function inWindow(node: Node): boolean {
    for (let at: Node | null = node; at && at !== textbox; at = at.parentNode) {
      if ((at as Partial<Element>).classList?.contains("tktext-window")) return textbox.contains(at);
    }
    return false;
  }

  function offsetAt(node: Node, offset: number): number | null {
    const { held, drawn } = lines;
    if (node === textbox) {
      const next = drawn.find((block) => block.element === textbox.childNodes[offset]);
      const last = drawn.at(-1);
      return next?.from ?? (last ? offsetOfIndex(core, last, last.length) : null);
    }
    const block = [...drawn, held?.block].find((candidate) => candidate?.element.contains(node));
    if (!block || inWindow(node)) return null;
    if (block === held?.block) readBack(core, block);
    return offsetOfIndex(core, block, indexOfPoint(block, node, offset));
  }

  function release(): void {
    if (!lines.held) return;
    lines.discard(lines.held.block);
    lines.held = null;
    setAttribute(root, "data-composing", false);
    painter.invalidate();
  }

  return {
    text,
    root,
    scroller,
    textbox,
    inWindow,
    offsetAt,
    release,
    announce,
    flush: () => void (painter.dirty && painter.flush()),
    steadily: (action) => painter.steadily(action),
    onDraw: (listener) => painter.onDraw(listener),
    domPoint(offset) {
      const block = lines.drawnAt(offset) ?? lines.drawn.find((drawn) => drawn.from > offset) ?? lines.drawn.at(-1);
      return block ? pointOfIndex(block, indexOfOffset(core, block, offset)) : [textbox, 0];
    },
    drawnRange: () => [lines.drawn.at(0)?.from ?? core.start, lines.drawn.at(-1)?.to ?? core.start],
    hit(clientX, clientY) {
      painter.flush();
      return hit(layout, clientX, clientY);
    },
    hold(offset): void {
      if (lines.held) release();
      if (!lines.drawnAt(offset)) painter.flush();
      const block = lines.drawnAt(offset);
      lines.held = block ? { block, offset } : null;
      setAttribute(root, "data-composing", !!block);
      painter.invalidate();
    },
    repair(): void {
      lines.discard();
      painter.invalidate();
      painter.flush();
    },
    setFocused(focused): void {
      setAttribute(root, "data-focused", (painter.overlays.focused = focused));
      painter.invalidate();
    },
    setNativeSelection(native): void {
      if (native !== lines.withSelection) return;
      lines.withSelection = !native;
      setAttribute(root, "data-native", native);
      for (const [from, to] of core.tagRanges("sel", ...this.drawnRange())) lines.touch(from, to);
      painter.invalidate();
    },
    showDropCursor(offset): void {
      painter.overlays.dropAt = offset;
      painter.invalidate();
    },
  };
}
