import type { List, Nodes, PhrasingContent, Root } from "mdast";
import type { Run } from "tktext";
import { DEEPEST } from "./styles.js";
import { walk } from "./tree.js";

/** One line of the preview, which may wrap. Its last run is its newline. */
export interface Line {
  runs: Run[];
  /** The line of the source that it starts at. */
  source: number;
}

/** A link's text has a tag of this prefix and its address. */
export const HREF = "href:";

/** What the blocks around a block do to it. */
interface Context {
  tags: string[];
  depth: number;
}

/** Lays a syntax tree out as lines of tagged text. Raw HTML stays text, and an image is a link to it. */
export function render(tree: Root): Line[] {
  const lines: Line[] = [];
  const addresses = new Map<string, string>();
  for (const node of walk(tree)) {
    if (node.type === "definition" && !addresses.has(node.identifier)) addresses.set(node.identifier, node.url);
  }
  /** The bullet or number that the next line starts with. */
  let bullet: string | undefined;

  function addLine(runs: Run[], source: number, { tags, depth }: Context): void {
    const margin = depth ? [`${bullet ? "item" : "indent"}${Math.min(depth, DEEPEST)}`] : [];
    const all = [...(bullet ? [{ text: `${bullet}\t`, tags: ["bullet"] }] : []), ...runs, { text: "\n" }];
    lines.push({ runs: all.map((run) => ({ ...run, tags: [...tags, ...margin, ...(run.tags ?? [])] })), source });
    bullet = undefined;
  }

  function addGap(source: number, tags: string[]): void {
    lines.push({ runs: [{ text: "\n", tags: [...tags, "gap"] }], source });
  }

  function inline(node: PhrasingContent, tags: string[]): Run[] {
    if (node.type === "break") return [{ text: "\n" }];
    const address = "url" in node ? node.url : "identifier" in node ? addresses.get(node.identifier) : undefined;
    const own = address === undefined ? [...tags, node.type] : [...tags, "link", HREF + address];
    if ("children" in node) return node.children.flatMap((child) => inline(child, own));
    const words = "value" in node ? node.value : ("alt" in node && node.alt) || "image";
    return [{ text: words.replaceAll("\n", " "), tags: own }];
  }

  function addParagraph(children: PhrasingContent[], source: number, context: Context): void {
    const runs: Run[] = [];
    for (const run of children.flatMap((child) => inline(child, []))) {
      if (run.text !== "\n") runs.push(run);
      else addLine(runs.splice(0), source, context);
    }
    addLine(runs, source, context);
  }

  function addList({ children, ordered, start, spread }: List, { tags, depth }: Context): void {
    for (const [i, item] of children.entries()) {
      const source = item.position?.start.line ?? 1;
      const inner = { tags, depth: depth + 1 };
      if (spread && i > 0) addGap(source, tags);
      bullet = ordered ? `${(start ?? 1) + i}.` : depth % 2 ? "◦" : "•";
      addBlocks(item.children, inner, !!item.spread);
      if (bullet) addLine([], source, inner);
    }
  }

  function addBlock(node: Nodes, context: Context): void {
    const [first, last] = [node.position?.start.line ?? 1, node.position?.end.line ?? 1];
    const within = (tag: string): Context => ({ ...context, tags: [...context.tags, tag] });
    if (node.type === "paragraph") addParagraph(node.children, first, context);
    else if (node.type === "heading") addParagraph(node.children, first, within(`heading${node.depth}`));
    else if (node.type === "list") addList(node, context);
    else if (node.type === "thematicBreak") addLine([], first, within("rule"));
    else if (node.type === "blockquote" || node.type === "code" || node.type === "html") {
      const inner = within(node.type);
      addGap(first, inner.tags);
      if (node.type === "blockquote") addBlocks(node.children, inner, true);
      else node.value.split("\n").forEach((text, i) => addLine([{ text }], Math.min(first + i + 1, last), inner));
      addGap(last, inner.tags);
    }
  }

  function addBlocks(nodes: Nodes[], context: Context, spaced: boolean): void {
    for (const [i, node] of nodes.filter(({ type }) => type !== "definition").entries()) {
      if (spaced && i > 0)
        addGap(Math.max(lines.at(-1)?.source ?? 1, (node.position?.start.line ?? 1) - 1), context.tags);
      addBlock(node, context);
    }
  }

  addBlocks(tree.children, { tags: [], depth: 0 }, true);
  return lines;
}
