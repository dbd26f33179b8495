import { refuse } from "../api/errors.js";
import type { Font } from "../api/options.js";
import { isRecord } from "../values/records.js";
import { isCssCall, LONGEST_VALUE } from "./css-functions.js";
import { parseLength } from "./distances.js";

export const FONT = 'a font such as "{Lucida Sans} 12 bold", "italic 14px serif" or { family, size, weight, slant }';

/** A font as CSS values. A `whole` font also puts back what it does not name. */
export interface CssFont {
  family?: string;
  size?: string;
  weight?: string;
  style?: string;
  lineHeight?: string;
  variant?: string;
  stretch?: string;
  underline?: boolean;
  overstrike?: boolean;
  whole: boolean;
}

const GENERIC = /^((ui-)?((sans-)?serif|monospace)|ui-rounded|system-ui|-apple-system|cursive|fantasy|math|emoji)$/i;
const SIZE_KEYWORD = /^((x{1,3}-)?(small|large)|medium|smaller|larger)$/;

function genericFor(name: string): string {
  if (/courier|mono|consol|fixed|code|menlo|monaco|typewriter|terminal/i.test(name)) return "monospace";
  return /^(?!.*sans).*(times|serif|georgia|garamond|palatino|cambria)/i.test(name) ? "serif" : "sans-serif";
}

/** A list of families that ends in a generic one. Names are quoted and escaped, so any name is safe. */
function cssFamily(list: string): string {
  const names = (list.match(/var\((?:[^()]|\([^()]*\))*\)|"[^"]*"|'[^']*'|[^\s,][^,]*/g) ?? []).map((name) =>
    name.trim(),
  );
  const isKeyword = (name: string): boolean => GENERIC.test(name) || isCssCall(name, /^var\(/);
  const escape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;
  const families = names
    .filter((name) => !/^Tk\w+Font$/.test(name))
    .map((name) =>
      isKeyword(name) ? name : `"${name.replace(/^(["'])(.*)\1$/, "$2").replace(/[^\w .\xa0-\uffff-]/g, escape)}"`,
    );
  return (names.some(isKeyword) ? families : [...families, genericFor(list)]).join(", ");
}

function cssSize(size: unknown): string | undefined {
  if (typeof size === "string" && SIZE_KEYWORD.test(size)) return size;
  const length = parseLength(size);
  return length && !(parseFloat(length) <= 0) ? length : undefined;
}

function fromFields({ family, size, weight, slant, ...unknown }: Record<string, unknown>): CssFont | undefined {
  const font: CssFont = { whole: false };
  if (typeof family === "string" && family.trim() && family.length < LONGEST_VALUE) font.family = cssFamily(family);
  if (cssSize(size)) font.size = cssSize(size);
  if (weight === "normal" || weight === "bold" || (typeof weight === "number" && weight >= 1 && weight <= 1000)) {
    font.weight = `${weight}`;
  }
  if (slant === "roman" || slant === "italic") font.style = slant === "roman" ? "normal" : slant;
  const given = [family, size, weight, slant].filter((field) => field != null);
  return !Object.keys(unknown).length && Object.keys(font).length > given.length ? font : undefined;
}

function fromShorthand(shorthand: string): CssFont | undefined {
  const font: CssFont = { whole: true, weight: "normal", style: "normal" };
  const words = shorthand.match(/(?:[^\s(/]|\((?:[^()]|\([^()]*\))*\))+|\S/g) ?? [];
  let word: string;
  while ((word = words.shift() ?? "")) {
    if (/^(italic|oblique)$/.test(word)) font.style = word;
    else if (/^(bold(er)?|lighter|[1-9]\d{0,2}|1000)$/.test(word)) font.weight = word;
    else if (/^((ultra|extra|semi)-)?(condensed|expanded)$/.test(word)) font.stretch = word;
    else if (word === "small-caps") font.variant = word;
    else if (word !== "normal") break;
  }
  font.size = cssSize(word);
  if (words[0] === "/") {
    const height = words.splice(0, 2)[1] ?? "";
    font.lineHeight = /^(normal|\d+|\d*\.\d+)$/.test(height) ? height : cssSize(height);
    if (!font.lineHeight) return undefined;
  }
  const family = words.join(" ");
  // A number after the size is Tk's form with a family such as "large".
  if (!font.size || !/^(?!-?\d)[^;{}]+$/.test(family)) return undefined;
  font.family = cssFamily(family);
  return font;
}

/** The words of a Tcl list, or undefined if its braces or quotes do not pair up. */
function tclWords(list: string): string[] | undefined {
  const words: string[] = [];
  const rest = list.replace(
    /(?:\{([^{}]*)\}|"([^"]*)"|((?:\\.|[^\s{}"\\])+))(?:\s+|$)/gy,
    (_, braced?: string, quoted?: string, bare?: string) => {
      words.push(braced ?? quoted ?? bare!.replace(/\\(.)/g, "$1"));
      return "";
    },
  );
  return rest ? undefined : words;
}

/** Turns `-family X -size N -weight bold` into the words of the list form. */
function switchesToList(words: string[]): string[] | undefined {
  const list = ["", "0"];
  while (words.length) {
    const [name, value] = words.splice(0, 2);
    const pair = `${name} ${value}`;
    if (value === undefined) return undefined;
    if (name === "-family" || name === "-size") list[name === "-size" ? 1 : 0] = value;
    else if (/^-(weight (normal|bold)|slant (roman|italic))$/.test(pair)) list.push(value);
    else if (/^-(underline|overstrike) (1|true|yes|on)$/i.test(pair)) list.push(name.slice(1));
    else if (!/^-(underline|overstrike) (0|false|no|off)$/i.test(pair)) return undefined;
  }
  return list;
}

function fromDescription(description: string): CssFont | undefined {
  const words = tclWords(description);
  const [family, size = "0", ...styles] =
    (words && /^-(?!apple)/.test(description) ? switchesToList(words) : words) ?? [];
  if (family === undefined || !/^[+-]?\d{1,4}$/.test(size) || cssSize(family)?.match(/^\d/)) return undefined;
  // Tk takes these for families that it lacks, and silently draws plain text.
  if (family === "bold" || family === "italic") return undefined;
  const weight = /^Tk(Heading|Caption)Font$/.test(family) ? "bold" : "normal";
  const font: CssFont = { whole: true, family: cssFamily(family), weight, style: "normal" };
  // Tk's sizes are points, or pixels when negative; zero is the default size.
  if (+size) font.size = parseLength(+size < 0 ? size.slice(1) : `${size}p`);
  for (const style of styles.join(" ").match(/\S+/g) ?? []) {
    if (style === "bold" || style === "normal") font.weight = style;
    else if (style === "italic" || style === "roman") font.style = style === "roman" ? "normal" : style;
    else if (style === "underline" || style === "overstrike") font[style] = true;
    else return undefined;
  }
  return font;
}

/** A font as CSS, or undefined if it is none. */
export function parseFont(font: unknown): CssFont | undefined {
  if (isRecord(font)) return fromFields(font);
  if (typeof font !== "string" || font.length > LONGEST_VALUE) return undefined;
  return fromShorthand(font) ?? fromDescription(font.trim());
}

export function cssFont(font: Font): CssFont {
  return parseFont(font) ?? refuse("font", font, FONT);
}
