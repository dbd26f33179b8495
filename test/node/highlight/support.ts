import type { HighlightRule, TextWidget } from "tktext";

export const RULES: HighlightRule[] = [
  { tag: "comment", begin: "/*", end: "*/", style: { foreground: "gray50" } },
  { tag: "comment", begin: "#" },
  { tag: "string", begin: '"', end: '"', escape: "\\", multiline: false, style: { foreground: "green4" } },
  { tag: "keyword", keywords: ["if", "else", "для"], style: { foreground: "blue" } },
  { tag: "number", pattern: /\b\d+\b/ },
];

/** The text of each range of a tag. */
export const tagged = (text: TextWidget, tag: string) =>
  text.tag.names().includes(tag) ? text.tag.ranges(tag).map(([from, to]) => text.get(from, to)) : [];
