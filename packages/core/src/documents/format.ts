import type { ImageOptions, TagOptions } from "../api/options.js";
import type { Index, Range } from "../api/places.js";

export const VERSION = 1;

/** What `toJSON` gives. A place is an offset from the start, in which each image counts as one. */
export interface SavedDocument {
  format: "tktext";
  version: number;
  /** Without the images, and without the final newline that Tk adds. */
  text: string;
  /** From the lowest priority to the highest. */
  tags: { name: string; options: TagOptions; ranges: Range<number>[] }[];
  marks: { name: string; at: number; gravity: "left" | "right" }[];
  /** In order of place. */
  images: { at: number; options: ImageOptions }[];
}

/** A document of any form, checked throughout, so that restoring it cannot fail. */
export interface TextDocument extends Pick<SavedDocument, "text" | "marks" | "images"> {
  /** A tag without `options` keeps the look and the priority that it has in the widget. */
  tags: { name: string; options?: TagOptions; ranges: Range<Index>[] }[];
}
