import type { Distance, Relief, Stipple } from "../api/options.js";
import { cssLength } from "../options/distances.js";

/** CSS properties, named as on a style object. */
export type Declarations = Record<string, string>;

/** The sides of a box on which the same border goes on, so that no edge is drawn there. */
export interface OpenSides {
  readonly left?: boolean;
  readonly right?: boolean;
  readonly top?: boolean;
  readonly bottom?: boolean;
}

const INK = "var(--tk-foreground,#000)";

/** A length that is never negative. Tk takes negative widths, margins and spacings as zero. */
export function cssSize(distance: Distance): string {
  const length = distance === 0 ? "0px" : cssLength(distance);
  return length.startsWith("-") ? "0px" : length;
}

export function solid(color: string): string {
  return `linear-gradient(${color},${color})`;
}

/** A background layer of single-pixel dots. */
export function stippled(color: string, stipple: Stipple): string {
  if (stipple === "gray12") return `conic-gradient(from 270deg at 1px 1px,${color} 25%,#0000 0) 0 0/3px 3px`;
  if (stipple === "gray50") return `repeating-conic-gradient(${color} 0 25%,#0000 0 50%) 0 0/2px 2px`;
  return `conic-gradient(${color} ${stipple.slice(4)}%,#0000 0) 0 0/2px 2px`;
}

/** A border as inset shadows, because a tag's border in Tk takes no room from the text. */
export function reliefShadow(relief: Relief, width: string, color: string, open: OpenSides = {}): string {
  const light = `color-mix(in srgb,${color},#fff 60%)`;
  const dark = `color-mix(in srgb,${color},#000 45%)`;
  const ring = (share: number, topLeft: string, bottomRight: string): string[] => {
    const [near, far] = [share, -share].map((factor) => `calc(${width}*${factor})`);
    return [
      open.bottom ? "" : `inset 0 ${far} ${bottomRight}`,
      open.right ? "" : `inset ${far} 0 ${bottomRight}`,
      open.top ? "" : `inset 0 ${near} ${topLeft}`,
      open.left ? "" : `inset ${near} 0 ${topLeft}`,
    ];
  };
  const rings = {
    flat: [],
    solid: ring(1, INK, INK),
    raised: ring(1, light, dark),
    sunken: ring(1, dark, light),
    ridge: [...ring(0.5, light, dark), ...ring(1, dark, light)],
    groove: [...ring(0.5, dark, light), ...ring(1, light, dark)],
  };
  return rings[relief].filter(Boolean).join() || "none";
}
