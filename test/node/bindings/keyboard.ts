import { createText, type TextOptions, type TextWidget } from "tktext";
import { vi } from "vitest";

/** A widget from a picture of it: `|` is the cursor, and `[` and `]` enclose the selection. */
export function widgetOf(picture: string, options: TextOptions = {}) {
  const text = createText(picture.replace(/[|[\]]/g, ""), options);
  const at = (sign: string) => ({ offset: picture.slice(0, picture.indexOf(sign)).replace(/[|[\]]/g, "").length });
  if (picture.includes("[")) text.tag.add("sel", at("["), at("]"));
  text.mark.set("insert", at("|"));
  return text;
}

export function pictureOf(text: TextWidget) {
  const signs = text.tag.ranges("sel").flatMap(([from, to]) => [[from, "["] as const, [to, "]"] as const]);
  const places = [...signs, ["insert", "|"] as const].map(([index, sign]) => ({ at: text.offset(index), sign }));
  places.sort((a, b) => b.at - a.at || "]|[".indexOf(a.sign) - "]|[".indexOf(b.sign));
  return places.reduce((picture, { at, sign }) => picture.slice(0, at) + sign + picture.slice(at), text.value);
}

/** The picture after some events. */
export function after(picture: string, sequences: string | string[], options: TextOptions = {}) {
  const text = widgetOf(picture, options);
  for (const sequence of [sequences].flat()) text.eventGenerate(sequence);
  return pictureOf(text);
}

export function pretendSystem(platform: "Linux x86_64" | "MacIntel" | "Win32") {
  vi.stubGlobal("navigator", { platform, userAgent: "" });
}
