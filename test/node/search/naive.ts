import type { SearchOptions, TextWidget } from "tktext";

export type Found = [from: number, to: number, text: string];

/** What a pattern sees of a widget, and the offset of each of its characters. */
function flatten(text: TextWidget, elide?: boolean) {
  let flat = "";
  const offsets: number[] = [];
  const hidden = text.tag.ranges("hidden").map((range) => range.map((index) => text.offset(index)));
  for (const { value, index } of text.dump("1.0", "end", ["text"])) {
    const start = text.offset(index);
    for (let n = 0; n < value.length; n++) {
      if (!elide && hidden.some(([from, to]) => from <= start + n && start + n < to)) continue;
      flat += value[n];
      offsets.push(start + n);
    }
  }
  return { flat, offsets };
}

/** The manual's rules, by trying a RegExp at every place of one flat string. Text is elided by the tag `hidden`. */
export function naiveSearch(
  text: TextWidget,
  regExp: RegExp,
  from: number,
  stop: number | undefined,
  options: SearchOptions,
): Found[] {
  const { flat, offsets } = flatten(text, options.elide);
  const sticky = new RegExp(regExp.source, `${regExp.flags}y`);
  const everywhere = offsets.flatMap((offset, n): Found[] => {
    sticky.lastIndex = n;
    const found = /[\udc00-\udfff]/.test(flat[n]) ? null : sticky.exec(flat);
    return found ? [[offset, found[0] ? offsets[n + found[0].length - 1] + 1 : offset, found[0]]] : [];
  });
  const end = text.offset("end");
  const { backwards } = options;
  const around = [
    [from, end],
    [0, from],
  ];
  const legs = stop === undefined ? (backwards ? around.reverse() : around) : [backwards ? [stop, from] : [from, stop]];
  return legs.flatMap(([low, high]) => {
    const kept: Found[] = [];
    for (const found of everywhere) {
      const last = kept.at(-1);
      if (found[0] < low || found[0] >= high || (options.strictLimits && found[1] > high)) continue;
      if (last && (found[1] <= last[1] || (found[0] < last[1] && !options.overlap && !backwards))) continue;
      kept.push(found);
    }
    if (!backwards) return kept;
    let taken = Infinity;
    return kept.reverse().filter(([start, to]) => (options.overlap || to <= taken) && (taken = start) >= 0);
  });
}
