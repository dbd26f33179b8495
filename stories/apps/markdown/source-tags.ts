import type { Nodes, Root } from "mdast";
import type { Index, Range, TextWidget, Unsubscribe } from "tktext";
import { SOURCE_STYLES } from "./styles.js";
import { walk } from "./tree.js";

type Span = [tag: string, from: number, to: number];

const startOf = (node: Nodes): number => node.position?.start.offset ?? 0;
const endOf = (node: Nodes): number => node.position?.end.offset ?? 0;

/** The tags that one node asks for. The parser's offsets are the widget's too. */
function spansOf(node: Nodes, source: string): Span[] {
  const [from, to] = [startOf(node), endOf(node)];
  const matches = (tag: string, pattern: RegExp): Span[] =>
    [...source.slice(from, to).matchAll(pattern)].map(({ 0: found, index }) => [
      tag,
      from + index,
      from + index + found.length,
    ]);
  /** Whatever is around a node's children is its markup. */
  const wrapper = (tag: string, children: Nodes[]): Span[] =>
    children.length === 0
      ? [[tag, from, to]]
      : [
          [tag, from, to],
          ["markup", from, startOf(children[0])],
          ["markup", endOf(children[children.length - 1]), to],
        ];

  switch (node.type) {
    case "heading":
      return wrapper(`heading${node.depth}`, node.children);
    case "strong":
    case "emphasis":
      return wrapper(node.type, node.children);
    case "link":
    case "linkReference":
      return wrapper("link", node.children);
    case "inlineCode":
      return [["inlineCode", from, to], ...matches("markup", /^`+|`+$/g)];
    // With its last newline, a block's background runs to the edge.
    case "code":
      return [["code", from, to + 1], ...matches("markup", /^(```|~~~).*|(`{3,}|~{3,})$/g)];
    case "blockquote":
      return [["blockquote", from, to + 1], ...matches("markup", /^ *> ?/gm)];
    case "listItem":
      return matches("bullet", /^\S+/g);
    case "html":
      return [["html", from, to]];
    case "thematicBreak":
    case "definition":
    case "image":
    case "imageReference":
      return [["aside", from, to]];
    default:
      return [];
  }
}

/** Tags the source by its syntax tree. */
export function tagSource(text: TextWidget, tree: Root): void {
  const source = text.value;
  const names = Object.keys(SOURCE_STYLES).filter((name) => name !== "revealed");
  const ranges = new Map(names.map((name): [string, Range<Index>[]] => [name, []]));
  for (const node of walk(tree)) {
    for (const [tag, from, to] of spansOf(node, source)) ranges.get(tag)?.push([{ offset: from }, { offset: to }]);
  }
  text.batch(() => {
    for (const [name, list] of ranges) {
      text.tag.remove(name, "1.0", "end");
      text.tag.add(name, list);
    }
  });
}

/** Keeps the tag "revealed" on the cursor's line. It waits while the button is down, or text would move mid-click. */
export function revealAtCursor(text: TextWidget): Unsubscribe {
  let pressed = false;
  function reveal(): void {
    if (pressed) return;
    text.batch(() => {
      text.tag.remove("revealed", "1.0", "end");
      text.tag.add("revealed", "insert linestart", "insert lineend +1c");
    });
  }
  function release(): void {
    pressed = false;
    reveal();
  }

  reveal();
  const ends = [
    text.on("change", release),
    text.on("mark", ({ names }) => names.includes("insert") && reveal()),
    text.bind("<Button-1>", () => void (pressed = true)),
    text.bind("<ButtonRelease-1>", release),
  ];
  return () => ends.forEach((end) => end());
}
