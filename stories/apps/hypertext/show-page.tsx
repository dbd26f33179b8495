import type { Run, TagOptions, TextWidget } from "tktext";
import { FoldButton } from "./folds.js";
import type { Block, Page } from "./pages.js";

const TAGS: Record<string, TagOptions> = {
  title: { font: { size: 34, weight: "bold" }, spacing1: 24, spacing3: 4 },
  heading: { font: { size: 20, weight: 600 }, spacing1: 12, spacing3: 6 },
  figure: { justify: "center" },
  link: { foreground: "var(--accent)", underline: true },
  action: { className: "guide-action" },
  hover: { foreground: "var(--accent)", className: "guide-hover" },
  focus: { className: "guide-focus" },
  folded: { elide: true },
};

/** Splits a paragraph at its links, which are written `[words](page)`. */
function runsOf(paragraph: string): Run[] {
  return paragraph.split(/(\[.+?\]\(\w+\))/).map((part) => {
    const link = /^\[(.+)\]\((\w+)\)$/.exec(part);
    return link ? { text: link[1], tags: ["action", "link", `to:${link[2]}`] } : { text: part, tags: [] };
  });
}

function append(text: TextWidget, block: Block): void {
  const start = text.index("end -1c");
  if (typeof block === "string") text.insert("end", runsOf(block));
  else if ("image" in block) text.image.create("end", block);
  else text.window.create("end", block);
  text.insert("end", "\n", []);
  if (typeof block !== "string") text.tag.add("figure", start, "end -1c");
}

export function showPage(text: TextWidget, { title, lead, sections }: Page): void {
  text.load("");
  for (const [name, options] of Object.entries(TAGS)) text.tag.configure(name, options);
  text.insert("end", `${title}\n`, ["title"]);
  append(text, lead);
  for (const [title, blocks] of Object.entries(sections)) {
    const heading = text.index("end -1c");
    text.window.create("end", { window: <FoldButton heading={heading} title={title} /> });
    text.insert("end", [
      { text: title, tags: ["action"] },
      { text: "\n", tags: [] },
    ]);
    const body = text.index("end -1c");
    text.tag.add("heading", heading, body);
    for (const block of blocks) append(text, block);
    text.tag.add("body", body, "end -1c");
  }
  text.mark.set("insert", "1.0");
}
