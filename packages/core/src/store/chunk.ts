/** The longest chunk. A chunk may start and end anywhere in a line. */
export const CHUNK_LIMIT = 12_288;
/** A chunk that edits have given more pieces, or more added text, is joined into one string again. */
const PIECE_LIMIT = 256;
const ADDED_LIMIT = 8000;

// A spot is an offset and the number of newlines before it, in one small integer. Spots add and subtract as both do.
// The longest buffer, which is `ADDED_LIMIT` and twice `CHUNK_LIMIT`, must fit.
const OFFSET_BITS = 15;
const OFFSET_MASK = (1 << OFFSET_BITS) - 1;

const found: number[] = [];

/** The offsets of the newlines in text that starts at `start`, as code units: the leanest list of small numbers. */
function findNewlines(text: string, start: number): string {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) found[count++] = start + at;
  found.length = count;
  return String.fromCharCode(...found);
}

/**
 * A leaf of the store. Its text is a list of pieces of a buffer that only grows, and whose newlines are listed.
 * So an edit copies none of the old text, and finding a line reads none.
 */
export class Chunk {
  readonly children = null;
  length = 0;
  breaks = 0;
  /** The text without its embedded items, kept from one reading until the next change. */
  plain: string | null = null;

  // The buffer is the source, a gap of one so that no piece spans both, and the text that edits have added.
  #source = "";
  #added = "";
  #newlines = "";
  /** Spots in the buffer, as from, to, from, to… A piece may be empty. */
  #pieces!: number[];
  // The piece found last, and the spot in the chunk at which it starts.
  #slot = 0;
  #before = 0;

  constructor(
    text: string,
    /** The string that it was cut from, until it is edited. Chunks of one string share the object. */
    public whole?: { readonly text: string },
    readonly startInWhole: number = 0,
  ) {
    this.#hold(text);
  }

  slice(from: number, to: number): string {
    let text = "";
    while (from < to) {
      const start = this.#address(from);
      const length = Math.min(to - from, (this.#pieces[this.#slot + 1] & OFFSET_MASK) - start);
      const inAdded = start - this.#source.length - 1;
      text += inAdded < 0 ? this.#source.slice(start, start + length) : this.#added.slice(inAdded, inAdded + length);
      from += length;
    }
    return text;
  }

  charCodeAt(offset: number): number {
    const address = this.#address(offset);
    const inAdded = address - this.#source.length - 1;
    return inAdded < 0 ? this.#source.charCodeAt(address) : this.#added.charCodeAt(inAdded);
  }

  /** The number of newlines before an offset. */
  lineAt(offset: number): number {
    const spot = this.#spotAt(this.#address(offset));
    return (this.#before + spot - this.#pieces[this.#slot]) >> OFFSET_BITS;
  }

  /** The offset of the newline that has so many before it. */
  lineEnd(line: number): number {
    this.#seek(line, OFFSET_BITS);
    const from = this.#pieces[this.#slot];
    const address = this.#newlines.charCodeAt(line - (this.#before >> OFFSET_BITS) + (from >> OFFSET_BITS));
    return (this.#before & OFFSET_MASK) + address - (from & OFFSET_MASK);
  }

  /** The new text is no longer than `CHUNK_LIMIT`. Returns the change in the number of newlines. */
  replace(from: number, to: number, text: string): number {
    const { breaks } = this;
    const address = this.#source.length + 1 + this.#added.length;
    const start = (this.#newlines.length << OFFSET_BITS) + address;
    const newlines = text.includes("\n") ? findNewlines(text, address) : "";
    const end = start + (newlines.length << OFFSET_BITS) + text.length;
    const head = this.#spotAt(this.#address(from - 1) + 1);
    // Typing only makes a piece longer.
    if (from === to && head === start) this.#pieces[this.#slot + 1] = end;
    else this.#cut(head, to, start, end);
    this.#added += text;
    this.#newlines += newlines;
    this.length += text.length - to + from;
    this.breaks += newlines.length;
    this.plain = null;
    this.whole = undefined;
    if (this.#pieces.length > 2 * PIECE_LIMIT || this.#added.length > ADDED_LIMIT)
      this.#hold(this.slice(0, this.length));
    return this.breaks - breaks;
  }

  /** Ends the current piece at the spot `head`, and puts `start..end` between it and the offset `to`. */
  #cut(head: number, to: number, start: number, end: number): void {
    const pieces = this.#pieces;
    const slot = this.#slot;
    const before = this.#before;
    const tail = this.#spotAt(this.#address(to));
    const between = this.#slot - slot;
    this.breaks -= (this.#before + tail - pieces[this.#slot] - (before + head - pieces[slot])) >> OFFSET_BITS;
    if (start < end) pieces.splice(slot + 1, between, head, start, end, tail);
    else pieces.splice(slot + 1, between, head, tail);
    this.#slot = slot;
    this.#before = before;
  }

  #hold(text: string): void {
    this.#source = text;
    this.#added = "";
    this.#newlines = findNewlines(text, 0);
    this.length = text.length;
    this.breaks = this.#newlines.length;
    this.#pieces = [0, (this.breaks << OFFSET_BITS) + text.length];
    this.#slot = this.#before = 0;
  }

  /** Goes to the piece with an offset, or with a `shift` the one with a newline. Past an end, it is the piece there. */
  #seek(wanted: number, shift: number): void {
    const pieces = this.#pieces;
    let slot = this.#slot;
    let before = this.#before;
    while (slot && ((before >> shift) & OFFSET_MASK) > wanted) {
      slot -= 2;
      before -= pieces[slot + 1] - pieces[slot];
    }
    for (; slot + 2 < pieces.length; slot += 2) {
      const after = before + pieces[slot + 1] - pieces[slot];
      if (((after >> shift) & OFFSET_MASK) > wanted) break;
      before = after;
    }
    this.#slot = slot;
    this.#before = before;
  }

  /** Goes to the piece with an offset, and returns where the offset is in the buffer. */
  #address(offset: number): number {
    this.#seek(offset, 0);
    return (this.#pieces[this.#slot] & OFFSET_MASK) + offset - (this.#before & OFFSET_MASK);
  }

  /** The spot of an address in the current piece. */
  #spotAt(address: number): number {
    const end = this.#pieces[this.#slot + 1];
    if (address === (end & OFFSET_MASK)) return end;
    let low = this.#pieces[this.#slot] >> OFFSET_BITS;
    for (let high = end >> OFFSET_BITS; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#newlines.charCodeAt(middle) < address) low = middle + 1;
      else high = middle;
    }
    return (low << OFFSET_BITS) + address;
  }
}
