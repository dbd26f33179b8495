import { refuse } from "../api/errors.js";
import type { Distance } from "../api/options.js";
import { isCssCall } from "./css-functions.js";

export const DISTANCE = 'a distance such as 4, "2c", "12p" or "1.5em"';

const INCH = 96;
const LONGEST = 100;

/** How many of each absolute unit make an inch. Tk's units have one letter. */
const PER_INCH: Readonly<Record<string, number | undefined>> = {
  "": INCH,
  px: INCH,
  i: 1,
  in: 1,
  c: 2.54,
  cm: 2.54,
  m: 25.4,
  mm: 25.4,
  q: 101.6,
  p: 72,
  pt: 72,
  pc: 6,
};
const MEASURE =
  /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)\s*([cimpq%]?|p[xtc]|in|[cm]m|r?(?:em|ex|ch|lh|cap|ic)|(?:[sld]?v|cq)(?:[whib]|min|max))$/;

/** A distance as an amount and a CSS unit, with absolute units turned into `px`. Undefined for `calc()` too. */
export function measure(distance: unknown): [amount: number, unit: string] | undefined {
  const written = typeof distance === "number" || typeof distance === "string" ? `${distance}` : "";
  const found = written.length < LONGEST && MEASURE.exec(written.trim().toLowerCase());
  if (!found) return undefined;
  const perInch = PER_INCH[found[2]];
  const amount = perInch ? +found[1] * (INCH / perInch) : +found[1];
  return isFinite(amount) ? [+amount.toFixed(4), perInch ? "px" : found[2]] : undefined;
}

/** A distance as CSS, or undefined if it is none. */
export function parseLength(distance: unknown): string | undefined {
  if (typeof distance === "string" && isCssCall(distance, /^(var|env|calc|min|max|clamp|round)\(/i)) return distance;
  return measure(distance)?.join("");
}

/** It can be negative. Tk takes that as zero for every option but `offset` and the margins. */
export function cssLength(distance: Distance): string {
  return parseLength(distance) ?? refuse("distance", distance, DISTANCE);
}

/** Null where the size depends on the page, as with `em`. */
export function pixelsOf(distance: Distance): number | null {
  const [amount, unit] = measure(cssLength(distance)) ?? [0];
  return unit === "px" ? amount : null;
}
