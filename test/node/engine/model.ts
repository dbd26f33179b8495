// The manual's rules on plain arrays, for two peers: slow, but hard to get wrong.

export type PeerNumber = 0 | 1;

/** Each position has a bit for each tag. The two that are local have one for each peer. */
const BITS = { a: [1, 1], b: [2, 2], c: [4, 4], own: [8, 16], sel: [32, 64] };
export type TagName = keyof typeof BITS;
export const TAG_NAMES = Object.keys(BITS) as TagName[];
const IS_ITEM = 128;

export class Model {
  /** With the final newline, and U+FFFC for an item. */
  text: string;
  bits: number[];
  marks = new Map<string, { at: number; left: boolean }>();
  /** From the lowest priority to the highest. */
  order: TagName[] = ["a", "b", "c"];
  elide: Partial<Record<TagName, boolean | null>> = {};
  /** The offsets of the lines that the second peer starts at and stops before. */
  limits: (number | null)[] = [null, null];

  /** How many deletions only untagged the final newline, which is no edit and cannot be undone. */
  bareUntaggings = 0;

  constructor(value: string) {
    this.text = `${value}\n`;
    this.bits = new Array<number>(this.text.length).fill(0);
  }

  copy() {
    return Object.assign(new Model(""), structuredClone({ ...this }));
  }

  span(peer: PeerNumber) {
    return peer ? [this.limits[0] ?? 0, this.limits[1] ?? this.text.length] : [0, this.text.length];
  }

  lineStart(offset: number) {
    return offset && this.text.lastIndexOf("\n", offset - 1) + 1;
  }

  paint(peer: PeerNumber, name: TagName, from: number, to: number, on: boolean) {
    for (let i = from; i < to; i++)
      this.bits[i] = on ? this.bits[i] | BITS[name][peer] : this.bits[i] & ~BITS[name][peer];
  }

  /** Deletes, and then inserts. */
  replace(peer: PeerNumber, from: number, to: number, text: string, tags?: TagName[], isItem = false) {
    const [start, end] = this.span(peer);
    if (start === end) return;
    if (to === end && from < to) {
      this.bits[end - 1] = 0;
      if (from > start && this.lineStart(from) === from) from--;
      if (from === end - 1 && !text) this.bareUntaggings++;
    }
    [from, to] = [Math.min(from, end - 1), Math.min(to, end - 1)];
    const inherited = (this.bits[from - 1] ?? 0) & this.bits[to] & ~IS_ITEM;
    const bits = (tags?.reduce((sum, name) => sum | BITS[name][peer], 0) ?? inherited) | (isItem ? IS_ITEM : 0);
    this.bits = this.bits.slice(0, from).concat(new Array<number>(text.length).fill(bits), this.bits.slice(to));
    this.text = this.text.slice(0, from) + text + this.text.slice(to);
    const growth = text.length - to + from;
    for (const mark of this.marks.values()) {
      if (mark.at > to) mark.at += growth;
      else if (mark.at >= from) mark.at = mark.left ? from : from + text.length;
    }
    this.limits = this.limits.map((at) =>
      at === null || at <= from ? at : at > to ? at + growth : this.lineStart(from),
    );
  }

  /** As from, to, from, to… */
  stretches(peer: PeerNumber, has: (bits: number) => unknown) {
    const [start, end] = this.span(peer);
    const bounds: number[] = [];
    for (let i = start; i <= end; i++)
      if (!!(i < end && has(this.bits[i])) !== (bounds.length % 2 === 1)) bounds.push(i);
    return bounds;
  }

  ranges(peer: PeerNumber, name: TagName) {
    const bit = BITS[name][peer];
    return this.stretches(peer, (bits) => bits & bit);
  }

  tagsAt(peer: PeerNumber, offset: number) {
    return offset < this.span(peer)[1] ? TAG_NAMES.filter((name) => this.bits[offset] & BITS[name][peer]) : [];
  }

  shown(peer: PeerNumber) {
    const deciding = this.order.filter((name) => typeof this.elide[name] === "boolean").reverse();
    const hides = (bits: number) => this.elide[deciding.find((name) => bits & BITS[name][peer])!];
    const table = Array.from({ length: 2 * IS_ITEM }, (_, bits) => !hides(bits));
    return this.stretches(peer, (bits) => table[bits]);
  }

  /** The characters of a range, without items. */
  get(from: number, to: number) {
    return this.text
      .slice(from, Math.max(from, to))
      .replaceAll("\uFFFC", (char, i) => (this.bits[from + i] & IS_ITEM ? "" : char));
  }
}
