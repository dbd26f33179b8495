import type { TextWidget } from "../api/widget.js";
import { RULES } from "../options/rules.js";
import type { TextDocument } from "./format.js";

export type { TextDocument } from "./format.js";
export { readDocument } from "./read.js";
export { writeDocument } from "./write.js";

/** Puts a document's images, tags and marks into a widget that holds exactly `document.text`. */
export function restoreDocument(text: TextWidget, { images, tags, marks }: TextDocument): void {
  for (const { at, options } of images) text.image.create({ offset: at }, options);
  for (const { name, options, ranges } of tags) {
    if (options) {
      // A tag from an earlier document must not lend this one its options. The selection's look is the app's.
      const unset = Object.fromEntries(Object.keys(name === "sel" ? {} : RULES.tag).map((option) => [option, null]));
      text.tag.configure(name, { ...unset, ...options });
      text.tag.raise(name);
    }
    if (name !== "sel") text.tag.add(name, ranges);
  }
  for (const { name, at, gravity } of marks) {
    text.mark.set(name, { offset: at });
    text.mark.gravity(name, gravity);
  }
}
