import type { TagOptions, TextWidget, Unsubscribe } from "tktext";

/** Tags by name, from the lowest priority to the highest. Most have the name of a node in the syntax tree. */
type Styles = Record<string, TagOptions>;

export const DEEPEST = 8;
const INDENT = 26;
const PANEL = "var(--panel)";
const MUTED = { foreground: "var(--muted)" };
const MONO = { family: "var(--mono)", size: 14 };
const HEADING_SIZES = [30, 22, 18, 16, 15, 14];

const headings = (style: (size: number) => TagOptions): Styles =>
  Object.fromEntries(HEADING_SIZES.map((size, i) => [`heading${i + 1}`, style(size)]));

const block = (background: string): TagOptions => ({
  background,
  lmarginColor: background,
  rmarginColor: background,
  lmargin1: 16,
  lmargin2: 16,
  rmargin: 16,
});

const INLINE: Styles = { strong: { font: { weight: "bold" } }, emphasis: { font: { slant: "italic" } } };

const PROSE: Styles = {
  blockquote: block("color-mix(in srgb, var(--accent) 9%, var(--page))"),
  code: { ...block(PANEL), font: MONO },
  ...headings((size) => ({ font: { size, weight: "bold" }, spacing1: 6 })),
  ...INLINE,
  inlineCode: { font: MONO, className: "markdown-chip" },
  link: { foreground: "var(--accent)", underline: true },
  html: { ...MUTED, font: MONO },
  bullet: { foreground: "var(--accent)" },
};

export const SOURCE_STYLES: Styles = {
  blockquote: MUTED,
  code: { foreground: "light-dark(#116329,#7ee787)" },
  ...headings(() => ({ font: { weight: "bold" }, foreground: "var(--accent)" })),
  ...INLINE,
  inlineCode: { foreground: "light-dark(#116329,#7ee787)" },
  link: { foreground: "var(--accent)" },
  html: MUTED,
  bullet: { foreground: "var(--accent)" },
  aside: MUTED,
  markup: MUTED,
  revealed: {},
};

export const ONE_PANE_STYLES: Styles = {
  ...PROSE,
  aside: MUTED,
  markup: { ...MUTED, underline: false, elide: true },
  // The higher tag wins, so this one shows the markup again wherever it lies.
  revealed: { elide: false },
};

export const PREVIEW_STYLES: Styles = {
  ...PROSE,
  link: { ...PROSE.link, className: "markdown-link" },
  gap: { font: { size: 8 } },
  // A line always reaches from its text to the middle of the widget's own font, so the offset puts the text there.
  rule: { font: "1px/1px sans-serif", offset: 5, background: "var(--line)" },
};
for (let depth = 1; depth <= DEEPEST; depth++) {
  const margin = depth * INDENT;
  PREVIEW_STYLES[`indent${depth}`] = { lmargin1: margin, lmargin2: margin };
  PREVIEW_STYLES[`item${depth}`] = { lmargin1: margin - INDENT + 4, lmargin2: margin, tabs: [margin], spacing1: 2 };
}

/** Defines the tags, and returns a function that deletes them. */
export function applyStyles(text: TextWidget, styles: Styles): Unsubscribe {
  for (const [name, options] of Object.entries(styles)) text.tag.configure(name, options);
  return () => text.tag.delete(...Object.keys(styles));
}
