import { windowOf } from "../elements.js";

/** The nearest element around a view that scrolls, across shadow roots and slots. */
export function scrollingAncestor(root: HTMLElement): Element | null {
  const parentOf = (node: Element): Element | null =>
    node.assignedSlot ?? node.parentElement ?? (node.parentNode as Partial<ShadowRoot> | null)?.host ?? null;
  for (let node = parentOf(root); node && node !== root.ownerDocument.body; node = parentOf(node)) {
    const scrolls = /auto|scroll/.test(windowOf(node).getComputedStyle(node).overflowY);
    if (scrolls && node.scrollHeight > node.clientHeight) return node;
  }
  return root.ownerDocument.scrollingElement;
}

/** Scrolls the page around a view just enough to show the client heights `top..bottom`. */
export function revealInPage(root: HTMLElement, top: number, bottom: number): void {
  for (let inner: Element | null = root; inner && inner !== root.ownerDocument.scrollingElement;) {
    const outer: Element | null = (inner = scrollingAncestor(inner as HTMLElement));
    if (!outer) return;
    const isPage = outer === root.ownerDocument.scrollingElement;
    const edge = isPage ? 0 : outer.getBoundingClientRect().top + outer.clientTop;
    const step = Math.min(
      top - edge,
      Math.max(0, bottom - edge - (isPage ? windowOf(root).innerHeight : outer.clientHeight)),
    );
    if (!step) continue;
    const before = outer.scrollTop;
    outer.scrollBy({ top: step < 0 ? Math.floor(step) : Math.ceil(step), behavior: "instant" });
    top -= outer.scrollTop - before;
    bottom -= outer.scrollTop - before;
  }
}
