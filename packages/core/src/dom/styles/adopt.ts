const adopted = new WeakMap<Node, Set<string>>();

/** Gives the document or shadow root around a node a style sheet, once. */
export function adoptStyles(node: Node, css: string): void {
  const page = node.ownerDocument as Document;
  const top = node.getRootNode();
  const scope = "host" in top && top.nodeType === node.DOCUMENT_FRAGMENT_NODE ? (top as ShadowRoot) : page;
  const known = adopted.get(scope) ?? new Set();
  if (known.has(css)) return;
  adopted.set(scope, known.add(css));

  // A constructed sheet needs no CSP nonce. Without them, as in jsdom, the text shows unstyled.
  const Sheet = page.defaultView?.CSSStyleSheet;
  if (!Sheet || !scope.adoptedStyleSheets) return;
  const sheet = new Sheet();
  sheet.replaceSync(css);
  scope.adoptedStyleSheets = [sheet, ...scope.adoptedStyleSheets];
}
