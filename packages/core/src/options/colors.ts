import { refuse } from "../api/errors.js";
import type { Color } from "../api/options.js";
import { COLOR_NAMES, TK_COLORS } from "./color-names.js";
import { isCssCall, LONGEST_VALUE } from "./css-functions.js";

export const COLOR = 'a colour such as "#c00", "rgb(200 0 0)", "var(--red)" or "red4"';

/** How bright the shades 1 to 4 of a colour are. */
const SHADES = [1, 0.9355, 0.8065, 0.5484];

function hex(channel: (index: number) => number): string {
  return `#${[0, 1, 2].map((index) => (256 | channel(index)).toString(16).slice(1)).join("")}`;
}

/** The hex digits after a name in a table, "" if there are none, or undefined for an unknown name. */
function lookUp(table: string, name: string): string | undefined {
  return new RegExp(`\\s${name}(?:#|(?=\\s))(\\w*)`).exec(table)?.[1];
}

function named(color: string): string | undefined {
  // On Windows and macOS, Tk's names for the system's colours are CSS's with a prefix.
  const key = color
    .replace(/\s/g, "")
    .toLowerCase()
    .replace(/^system(?=button|window|highlight|graytext)/, "");
  const [, name, number] = /^([a-z]{3,20})(0|[1-9]\d?|100)?$/.exec(key) ?? [];
  if (!name) return undefined;
  const own = lookUp(TK_COLORS, key);
  if (own) return `#${own}`;
  const first = lookUp(COLOR_NAMES, name);
  if (!number) return first === undefined ? undefined : name;
  if (/^gr[ae]y$/.test(name)) return hex(() => +number * 2.55 + 0.5);
  const shade = SHADES[+number - 1];
  return first && shade ? hex((index) => parseInt(first.slice(index * 2, index * 2 + 2), 16) * shade) : undefined;
}

/** A colour as CSS, or undefined if it is none. */
export function parseColor(color: unknown): string | undefined {
  if (typeof color !== "string" || color.length > LONGEST_VALUE) return undefined;
  const value = color.trim();
  if (/^#[\da-f]+$/i.test(value)) {
    const digits = value.length - 1;
    if ([3, 4, 6, 8].includes(digits)) return value;
    if (digits !== 9 && digits !== 12) return undefined;
    return hex((index) => parseInt(value.slice(1 + (index * digits) / 3).slice(0, 2), 16));
  }
  if (!isCssCall(value, /^(var|rgb|hsl|hwb|(ok)?l(ab|ch)|(contrast-)?color|light-dark)/i)) return named(value);
  // Only the browser can judge a colour that is computed from others.
  const channels = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\((?!\s*from)([^(]*)\)$/i.exec(value)?.[1].match(/[^\s,/]+/g);
  if (channels === undefined) return value;
  const isChannel = (word: string): boolean =>
    /^(none|[+-]?(\d+|\d*\.\d+)(e[+-]?\d+)?(%|deg|g?rad|turn)?)$/i.test(word);
  return channels && channels.length > 2 && channels.length < 5 && channels.every(isChannel) ? value : undefined;
}

export function cssColor(color: Color): string {
  return parseColor(color) ?? refuse("color", color, COLOR);
}
