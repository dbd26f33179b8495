import { type Embed, type Internals, internalsOf } from "../api/internals.js";
import type { Index } from "../api/places.js";
import type { TextWidget } from "../api/widget.js";
import { cssColor } from "../options/colors.js";
import { lineStyle, wrapStyle } from "../styles/line-style.js";
import { type Look, lookOf } from "../styles/look.js";
import { cssSize, type Declarations } from "../styles/paint.js";
import { borderShadow, textStyle } from "../styles/text-style.js";
import { clamp } from "../values/numbers.js";
import { checkFields } from "../values/records.js";

/** What `toHTML` exports. */
export interface HTMLOptions {
  /** Where to start. The default is `"1.0"`. */
  from?: Index | undefined;
  /** Where to stop. The default is the end of the text. */
  to?: Index | undefined;
  /** Makes a whole page with this title, to save as a file. Without it, the result is one element. */
  title?: string | undefined;
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
};

function escape(text: string): string {
  return text.replace(/[&<>"\r]/g, (character) => ENTITIES[character]);
}

function attributes(values: Readonly<Record<string, string | number | null | undefined>>): string {
  const given = Object.entries(values).filter(([, value]) => value != null);
  return given.map(([name, value]) => ` ${name}="${escape(`${value}`)}"`).join("");
}

function css(style: Declarations): string | null {
  const dashed = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();
  return (
    Object.entries(style)
      .map(([name, value]) => `${dashed(name)}:${value}`)
      .join(";") || null
  );
}

/** Browsers skip spaces and control characters when they read a scheme. */
function isSafeImage(url: string): boolean {
  const squeezed = url.replace(/[\0- ]/g, "");
  return /^(https?:|blob:|data:image\/)/i.test(squeezed) || !/^[a-z][a-z\d+.-]*:/i.test(squeezed);
}

function embedHTML({ kind, options }: Embed): string {
  if (kind === "window") return "";
  const { image, alt, width, height, align, padX, padY } = options;
  const style: Declarations = { verticalAlign: !align || align === "center" ? "middle" : align };
  if (padX || padY) style.margin = `${cssSize(padY ?? 0)} ${cssSize(padX ?? 0)}`;
  return `<img${attributes({ src: isSafeImage(image) ? image : null, alt: alt ?? "", width, height, style: css(style) })}>`;
}

/** The HTML of each line in a range. The first is the end of a line, and the last the start of one. */
function contentLines(inner: Internals, from: number, to: number): string[] {
  const lines = [""];
  let at = from;
  for (const stop of [...inner.embedOffsets(from, to), to]) {
    const [first, ...rest] = escape(inner.store.slice(at, stop)).split("\n");
    lines[lines.length - 1] += first;
    for (const line of rest) lines.push(line);
    if (stop < to) lines[lines.length - 1] += embedHTML(inner.embedAt(stop)!);
    at = stop + 1;
  }
  return lines;
}

function spanAttributes(look: Look): string {
  const style = textStyle(look, look.fill);
  if (look.border) style.boxShadow = borderShadow(look);
  return attributes({ class: look.className || null, style: css(style) });
}

function bodyHTML(inner: Internals, from: number, to: number): string {
  const lines: string[] = [];
  let opening: string | undefined;
  let content = "";
  // A newline at the end of a block adds no line, but it gives an empty one its height.
  const endLine = (newline: string): void => {
    lines.push(`${opening}${content}${newline}</div>`);
    opening = undefined;
    content = "";
  };
  for (const [start, end] of inner.visible.ranges(from, to)) {
    for (const run of inner.runs(start, end)) {
      const look = lookOf(run.tags.filter(({ name }) => name !== "sel" && !name.startsWith("tk::")));
      const span = spanAttributes(look);
      contentLines(inner, run.from, run.to).forEach((piece, index, pieces) => {
        const endsLine = index < pieces.length - 1;
        if (piece || endsLine) opening ??= `<div${attributes({ style: css(lineStyle(look.options, "")) })}>`;
        if (piece) content += span ? `<span${span}>${piece}</span>` : piece;
        if (endsLine) endLine("\n");
      });
    }
  }
  if (opening) endLine("");
  return lines.join("");
}

/**
 * The styled text as HTML with inline styles. Elided text, windows and the selection are left out.
 * Text, classes, colours, fonts and URLs stay data: none can add markup or script.
 */
export function toHTML(text: TextWidget, options: HTMLOptions = {}): string {
  const inner = internalsOf(text);
  const { from = "1.0", to = "end", title } = checkFields(options, "option", { from: "", to: "", title: "a string" });
  const start = inner.start + text.offset(from);
  const end = clamp(inner.resolve(to), start, inner.end - 1);

  const { font, foreground, background, wrap, tabSize } = inner.options;
  const look = lookOf([{ name: "", options: { font, foreground } }]);
  const style = {
    ...wrapStyle(wrap ?? "word"),
    overflowWrap: "break-word",
    ...textStyle(look, background ? cssColor(background) : ""),
  };
  if (tabSize) Object.assign(style, { tabSize: `${tabSize}` });
  const element = `<div${attributes({ style: css(style) })}>${bodyHTML(inner, start, end)}</div>`;
  if (title === undefined) return element;
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escape(title)}</title>`;
  return `<!doctype html>\n<html><head>${head}</head><body>${element}</body></html>\n`;
}
