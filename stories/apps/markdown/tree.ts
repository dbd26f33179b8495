import type { Nodes, Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import type { TextWidget, Unsubscribe } from "tktext";

/** The parser reads the whole text. Past this many characters, it waits for a pause in the typing. */
const SHORT_TEXT = 8000;
const PAUSE_MS = 300;

const parsed = new WeakMap<TextWidget, { source: string; tree: Root }>();

function treeOf(text: TextWidget): Root {
  const source = text.value;
  if (parsed.get(text)?.source !== source) parsed.set(text, { source, tree: fromMarkdown(source) });
  return parsed.get(text)!.tree;
}

/** Calls `listener` with the text's syntax tree, now and after edits. All listeners share one parse. */
export function watchTree(text: TextWidget, listener: (tree: Root) => void): Unsubscribe {
  let timer: number | undefined;
  const update = (): void => listener(treeOf(text));
  const stop = text.on("change", () => {
    clearTimeout(timer);
    if (text.offset("end") < SHORT_TEXT) update();
    else timer = window.setTimeout(update, PAUSE_MS);
  });
  update();
  return () => {
    clearTimeout(timer);
    stop();
  };
}

/** A node and all that is in it, in the order of the text. */
export function* walk(node: Nodes): Generator<Nodes, void> {
  yield node;
  if ("children" in node) for (const child of node.children) yield* walk(child);
}
