/** Makes an element in the document of `near`, which may be a frame's. */
export function makeElement<K extends keyof HTMLElementTagNameMap>(
  near: Node,
  tag: K,
  className?: string,
): HTMLElementTagNameMap[K] {
  const element = (near.ownerDocument as Document).createElement(tag);
  if (className) element.className = className;
  return element;
}

/** Adds a `div` with the class `tktext-NAME`. */
export function addPart(parent: HTMLElement, name: string): HTMLElement {
  return parent.appendChild(makeElement(parent, "div", `tktext-${name}`));
}

/** Sets an attribute, or removes it for null or false. An equal value is left, so that nothing restyles. */
export function setAttribute(element: Element, name: string, value: string | boolean | null): void {
  const wanted = value === true ? "" : value === false ? null : value;
  if (element.getAttribute(name) === wanted) return;
  if (wanted === null) element.removeAttribute(name);
  else element.setAttribute(name, wanted);
}

export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

/** Gives a parent these children. Those that stay are not moved, which would cost them focus and an IME. */
export function setChildren(parent: Element, children: readonly Node[]): void {
  if (children.length === 1 && parent.firstChild === children[0] && !children[0].nextSibling) return;
  const wanted = new Set(children);
  for (let child = parent.firstChild; child;) {
    const next: ChildNode | null = child.nextSibling;
    if (!wanted.has(child)) child.remove();
    child = next;
  }
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

export function px(pixels: number): string {
  return `${pixels}px`;
}

export function windowOf(node: Node): Window & typeof globalThis {
  return (node.ownerDocument as Document).defaultView as Window & typeof globalThis;
}
