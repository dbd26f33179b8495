import type { Geometry } from "../api/geometry.js";
import type { VisibleText } from "../api/internals.js";
import type { Store } from "../store/store.js";

/** What an index can refer to in one peer. Offsets are into the shared store. */
export interface IndexScope {
  readonly store: Store;
  readonly visible: VisibleText;
  readonly geometry: Geometry;
  readonly start: number;
  readonly end: number;
  /** The place of a mark, `tag.first`, `tag.last` or an embedded item. */
  named(name: string): number | undefined;
  embedOffsets(from: number, to: number): number[];
}
