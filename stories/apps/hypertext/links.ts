import { useState } from "react";
import type { BindEvent, Range, TextWidget } from "tktext";
import { useBinding, useTextEvent } from "tktext/react";
import { toggleFold } from "./folds.js";
import { type PageName, PAGES } from "./pages.js";

// Links and headings share the tag "action", which has the bindings. A link's second tag, "to:NAME", says where it leads.

function destination(text: TextWidget, index: string): PageName | undefined {
  const tag = text.tag.names(index).find((name) => name.startsWith("to:"));
  return tag?.slice("to:".length) as PageName | undefined;
}

function actionAt(text: TextWidget, index: string): Range | null {
  return text.tag.names(index).includes("action") ? text.tag.prevRange("action", `${index} +1i`) : null;
}

/** The next link or heading that is not folded away. */
function neighbour(text: TextWidget, from: string, forward: boolean): Range | null {
  const range = forward ? text.tag.nextRange("action", `${from} +1i`) : text.tag.prevRange("action", from);
  return range && text.tag.names(range[0]).includes("folded") ? neighbour(text, range[0], forward) : range;
}

/** Makes links and headings work by mouse and keyboard. Gives words for the one under the pointer or the cursor. */
export function useLinks(text: TextWidget, visit: (name: PageName) => void): string | undefined {
  const [target, setTarget] = useState<string>();

  const light = (tag: "hover" | "focus", range: Range | null): void => {
    text.tag.remove(tag, "1.0", "end");
    if (!range) return setTarget(undefined);
    text.tag.add(tag, ...range);
    const name = destination(text, range[0]);
    setTarget(name ? `Go to “${PAGES[name].title}”` : `Fold or unfold “${text.get(...range)}”`);
  };
  const hover = ({ index }: BindEvent): void => {
    if (!text.tag.names(index).includes("hover")) light("hover", actionAt(text, index));
  };
  const act = ({ index }: BindEvent): void => {
    const name = destination(text, index);
    if (name) visit(name);
    else toggleFold(text, index);
  };
  const move = (forward: boolean): "break" | void => {
    const range = neighbour(text, "insert", forward);
    // Past the last link, Tab goes on to the embedded controls and out of the text.
    if (!range) return;
    text.tag.remove("sel", "1.0", "end");
    text.mark.set("insert", range[0]);
    text.see("insert");
    return "break";
  };

  const onAction = { tag: "action" };
  useBinding(text, "<Enter>", hover, onAction);
  // Going straight from one link to another does not leave the tag.
  useBinding(text, "<Motion>", hover, onAction);
  useBinding(text, "<Leave>", () => light("hover", null), onAction);
  // A drag that ends on a link is a selection, not a click.
  useBinding(
    text,
    "<ButtonRelease-1>",
    (event) => (text.tag.nextRange("sel", "1.0") ? undefined : act(event)),
    onAction,
  );
  useBinding(text, "<Return>", act, onAction);
  useBinding(text, "<Tab>", () => move(true));
  useBinding(text, "<Shift-Tab>", () => move(false));
  useBinding(text, "<FocusOut>", () => light("focus", null));
  useTextEvent(text, "mark", ({ names }) => names.includes("insert") && light("focus", actionAt(text, "insert")));
  return target;
}
