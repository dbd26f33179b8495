import type { TagOptions, TextWidget } from "tktext";

/** Control sequences, which may set a style, and operating system commands, which never do. */
// eslint-disable-next-line no-control-regex -- These are what it is for.
const ESCAPE = /\x1b(?:\[([0-?]*)[ -/]*([@-~])|\][^\x07\x1b]*(?:\x07|\x1b\\)|\([A-Z])/g;

/** Black, red, green, yellow, blue, magenta, cyan and white, in shades that read on a light and on a dark page. */
const INKS = [
  "light-dark(#59636e,#9ba6b4)",
  "light-dark(#b3212a,#ff938d)",
  "light-dark(#116329,#7ee787)",
  "light-dark(#7d4e00,#e3b341)",
  "light-dark(#0550ae,#79c0ff)",
  "light-dark(#6f42c1,#d2a8ff)",
  "light-dark(#0b6670,#56d4dd)",
  "light-dark(#1c2128,#e4e9f0)",
];

/** What the codes so far have set. Each value is a tag's name. */
type Pen = Partial<Record<"fg" | "bg" | "bold" | "dim" | "italic" | "underline", string>>;

const EFFECTS: Record<number, Pen> = {
  1: { bold: "bold" },
  2: { dim: "dim" },
  3: { italic: "italic" },
  4: { underline: "underline" },
  22: { bold: undefined, dim: undefined },
  23: { italic: undefined },
  24: { underline: undefined },
  39: { fg: undefined },
  49: { bg: undefined },
};

/** What the codes from 30, 40, 90 and 100 colour. */
const LAYERS: Record<number, "fg" | "bg" | undefined> = { 3: "fg", 4: "bg", 9: "fg", 10: "bg" };

const STYLES: Record<string, TagOptions> = {
  bold: { font: { weight: "bold" } },
  dim: { foreground: INKS[0] },
  italic: { font: { slant: "italic" } },
  underline: { underline: true },
};

/** One of a terminal's 256 colours: 16 inks, a cube of 216, and 24 greys. */
function paletteColor(n: number): string {
  if (n < 16) return INKS[n % 8];
  if (n >= 232) return rgb([0, 0, 0].fill(8 + (n - 232) * 10));
  return rgb([36, 6, 1].map((place) => Math.floor((n - 16) / place) % 6).map((step) => step && 55 + step * 40));
}

function rgb([red = 0, green = 0, blue = 0]: number[]): string {
  return `rgb(${red},${green},${blue})`;
}

/** Turns ANSI escapes into tags, which it defines on the widget as it meets them. A style lasts from line to line. */
export class AnsiReader {
  readonly #text: TextWidget;
  readonly #defined = new Set<string>();
  #pen: Pen = {};
  #tags: string[] = [];

  constructor(text: TextWidget) {
    this.#text = text;
    for (const [name, style] of Object.entries(STYLES)) text.tag.configure(name, style);
  }

  /** Returns a line without its escapes, and reports each stretch of it that needs a tag. */
  read(line: string, tag: (name: string, from: number, to: number) => void): string {
    let plain = "";
    for (let from = 0; ; from = ESCAPE.lastIndex) {
      const match = ESCAPE.exec(line);
      const piece = line.slice(from, match?.index);
      if (piece) for (const name of this.#tags) tag(name, plain.length, plain.length + piece.length);
      plain += piece;
      if (!match) return plain;
      if (match[2] === "m") this.#apply(match[1]);
    }
  }

  #apply(parameters: string): void {
    const codes = parameters.split(/[;:]+/).map((code) => Number(code) || 0);
    for (let code; (code = codes.shift()) !== undefined;) {
      const layer = code % 10 < 9 && LAYERS[Math.floor(code / 10)];
      if (code === 0) this.#pen = {};
      else if (!layer) Object.assign(this.#pen, EFFECTS[code]);
      else if (code % 10 < 8) this.#paint(layer, INKS[code % 10]);
      else if (codes.shift() === 5) this.#paint(layer, paletteColor(codes.shift() ?? 0));
      else this.#paint(layer, rgb(codes.splice(0, 3)));
    }
    this.#tags = Object.values(this.#pen).filter(Boolean);
  }

  #paint(layer: "fg" | "bg", color: string): void {
    const name = (this.#pen[layer] = `${layer}:${color}`);
    if (this.#defined.has(name)) return;
    this.#defined.add(name);
    // A background is only a tint, so that every ink reads on it in either scheme.
    const background = `color-mix(in srgb, ${color} 18%, transparent)`;
    this.#text.tag.configure(name, layer === "fg" ? { foreground: color } : { background });
  }
}
