import { type ReactNode, useLayoutEffect } from "react";
import type { BindEvent, TextWidget } from "tktext";
import { TextView, useBinding, useText } from "tktext/react";
import { HREF, type Line, render } from "./render.js";
import { scrollTogether } from "./scroll-together.js";
import { applyStyles, PREVIEW_STYLES } from "./styles.js";
import { watchTree } from "./tree.js";

/** Replaces only the lines that differ, so that the view and the selection elsewhere stay. */
function patch(preview: TextWidget, before: Line[], after: Line[]): void {
  const same = (a?: Line, b?: Line): boolean => JSON.stringify(a?.runs) === JSON.stringify(b?.runs);
  const shared = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shared && same(before[head], after[head])) head++;
  while (head + tail < shared && same(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  const runs = after.slice(head, after.length - tail).flatMap((line) => line.runs);
  preview.replace(`${head + 1}.0`, `${before.length - tail + 1}.0`, runs);
}

function openLink({ widget, index }: BindEvent): void {
  const tag = widget.tag.names(index).find((name) => name.startsWith(HREF));
  const address = tag?.slice(HREF.length) ?? "";
  const selecting = widget.tag.nextRange("sel", "1.0");
  if (!selecting && /^(https?|mailto):/i.test(address)) window.open(address, "_blank", "noopener");
}

/** A read-only widget that shows `source` as styled text. It has no HTML: every style is a tag. */
export function Preview({ source }: { source: TextWidget }): ReactNode {
  const preview = useText("", { state: "readonly", undo: false, wrap: "word", padX: 28, padY: 12 });
  useBinding(preview, "<ButtonRelease-1>", openLink, { tag: "link" });
  useBinding(preview, "<Return>", openLink, { tag: "link" });

  useLayoutEffect(() => {
    let lines: Line[] = [];
    preview.load("");
    applyStyles(preview, PREVIEW_STYLES);
    const scrolling = scrollTogether(source, preview, () => lines);
    const stopWatching = watchTree(source, (tree) => {
      const before = lines;
      lines = render(tree);
      patch(preview, before, lines);
      scrolling.alignPreview();
    });
    return () => {
      stopWatching();
      scrolling.stop();
    };
  }, [source, preview]);

  return <TextView text={preview} className="app-text markdown-prose markdown-preview" aria-label="Preview" />;
}
