import type { Embed } from "../api/internals.js";
import { EMBED_CHAR } from "../store/strings.js";
import { IdTable } from "../trees/id-table.js";
import { keyOf, offsetOf, RIGHT } from "../trees/point-keys.js";
import { PointTree } from "../trees/point-tree.js";

export type EmbedKind = Embed["kind"];
export type AnyOptions = Readonly<Record<string, unknown>>;

/** An item as one peer sees it. */
export interface EmbedFace {
  readonly kind: EmbedKind;
  readonly name: string;
  options: AnyOptions;
}

/** An image or a window. Its options leave out `window`, which each peer sets for itself. */
export interface EmbedItem extends EmbedFace {
  id: number;
  readonly faces: WeakMap<object, EmbedFace>;
}

/** Items with their offsets, in rising order. */
export type PlacedEmbeds = (readonly [EmbedItem, number])[];

export function faceOf(item: EmbedItem, peer: object): EmbedFace {
  let face = item.faces.get(peer);
  if (!face) item.faces.set(peer, (face = { kind: item.kind, name: item.name, options: item.options }));
  return face;
}

/** The embedded items that are in the text. Each is a point that holds to its U+FFFC in the store. */
export class EmbedTable {
  readonly byName = new Map<string, EmbedItem>();
  readonly points = new PointTree();
  readonly #ids = new IdTable<EmbedItem>();
  /** The last number given to each name that was wanted more than once. */
  readonly #suffixes = new Map<string, number>();

  uniqueName(wanted: string): string {
    let name = wanted;
    let suffix = this.#suffixes.get(wanted) ?? 0;
    while (this.byName.has(name)) name = `${wanted}#${++suffix}`;
    if (name === wanted) this.#suffixes.delete(wanted);
    else this.#suffixes.set(wanted, suffix);
    return name;
  }

  offsetOf(item: EmbedItem): number {
    return offsetOf(this.points.before(Infinity, item.id)!);
  }

  offsets(from: number, to: number): number[] {
    return this.points.between(keyOf(from), keyOf(to)).map(offsetOf);
  }

  at(offset: number): EmbedItem | undefined {
    const [key] = this.points.between(keyOf(offset), keyOf(offset + 1));
    return key ? this.#ids.of(key) : undefined;
  }

  /** Takes the items out of a piece of the store that starts at `start`. A U+FFFC that is plain text stays. */
  readonly strip = (text: string, start: number): string =>
    this.byName.size ? text.replaceAll(EMBED_CHAR, (char, at: number) => (this.at(start + at) ? "" : char)) : text;

  /** Follows an edit whose new text holds the items `added`, and returns the items that it deleted. */
  splice(from: number, to: number, length: number, added?: PlacedEmbeds): PlacedEmbeds | undefined {
    const taken = this.points.splice(from, to, length);
    const removed = taken && this.#remove(taken);
    if (added) this.#add(added);
    return removed;
  }

  #add(items: PlacedEmbeds): void {
    for (const [item] of items) {
      this.#ids.add(item);
      this.byName.set(item.name, item);
    }
    this.points.flip(items.map(([item, offset]) => keyOf(offset, RIGHT, item.id)));
  }

  #remove(keys: readonly number[]): PlacedEmbeds {
    return keys.map((key) => {
      const item = this.#ids.of(key);
      this.byName.delete(item.name);
      this.#ids.remove(item);
      return [item, offsetOf(key)];
    });
  }
}
