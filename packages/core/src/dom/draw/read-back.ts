import type { Internals } from "../../api/internals.js";
import { lookOf } from "../../styles/look.js";
import type { Block, Part } from "./block.js";
import { visibleLength } from "./pieces.js";

/** Learns a block's parts from its DOM, which an IME has been changing. */
export function readBack(core: Internals, block: Block): void {
  const parts: Part[] = [];
  let start = block.stretch?.from ?? 0;
  const visit = (node: Node): void => {
    const known = block.parts.find((part) => part.node === node);
    if (!known && node.nodeType !== node.TEXT_NODE) return node.childNodes.forEach(visit);
    const length = node.nodeValue?.length ?? 1;
    if (length)
      parts.push({ node: node as Text, outer: node as Text, look: lookOf([]), key: "", ...known, start, length });
    start += length;
  };
  visit(block.element);
  block.parts = parts;
  block.length = block.stretch ? visibleLength(core, block) : start;
  block.ascii = block.measured = false;
}
