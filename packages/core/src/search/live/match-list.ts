import type { Range } from "../../api/places.js";
import { RunTree, type Weights } from "../../trees/run-tree.js";
import type { Hit } from "../hit.js";

const LENGTH = 0;
const COUNT = 1;
const STALE = 2;
/** 1 if the block was searched with a match ending at its start, which rules out an empty one there. */
const ABUTS = 3;
/** 1 if the block has matches that were left without their tag. */
const UNTAGGED = 4;

const stale = (length: number): Weights => [length, 0, 1, 0, 0];

/**
 * The matches of a text, in blocks that cover the store. A block is stale, or holds every match that starts in
 * it, each of which ends in it too. Offsets are relative to the block, so an edit moves none of them.
 */
export class MatchList {
  readonly #tree = new RunTree(5);
  readonly #bounds = new WeakMap<Weights, number[]>();

  get count(): number {
    return this.#tree.total(COUNT);
  }

  get complete(): boolean {
    return !this.#tree.total(STALE);
  }

  reset(length: number): void {
    this.#tree.replace(0, Infinity, [stale(length)]);
  }

  /** Makes the blocks of a range stale, and `growth` positions longer. */
  spoil(from: number, to: number, growth = 0): void {
    const [start, end] = this.#blocksOf(from, to);
    this.#tree.replace(start, end, [stale(end - start + growth)]);
  }

  /** Records what a search of `from..to` found. The rest of any block that it cuts becomes stale. */
  fill(from: number, to: number, hits: readonly Hit[], abuts: boolean, tagged: boolean): void {
    const [start, end] = this.#blocksOf(from, to);
    const block = [to - from, hits.length, 0, +abuts, +(!tagged && hits.length > 0)];
    const bounds: number[] = [];
    for (const hit of hits) bounds.push(hit.from - from, hit.to - from);
    this.#bounds.set(block, bounds);
    this.#tree.replace(start, end, [stale(from - start), block, stale(end - to)]);
    const { run } = this.#tree.seek(LENGTH, to);
    if (run && !run[STALE] && run[ABUTS] !== +(hits.at(-1)?.to === to)) this.spoil(to, to + 1);
  }

  /** The nearest stale stretch from an offset, cut off there. */
  staleFrom(offset: number, backwards?: boolean): Range<number> | undefined {
    const here = this.#tree.seek(LENGTH, backwards ? offset - 1 : offset);
    const rank = here.before[STALE] - (backwards && !here.run?.[STALE] ? 1 : 0);
    const { run, before } = this.#tree.seek(STALE, rank);
    if (!run || rank < 0 || (backwards && !offset)) return undefined;
    const [from, to] = [before[LENGTH], before[LENGTH] + run[LENGTH]];
    return backwards ? [from, Math.min(to, offset)] : [Math.max(from, offset), to];
  }

  /** The first untagged block that ends after an offset. */
  untaggedFrom(offset: number): Range<number> | undefined {
    const { run, before } = this.#tree.seek(UNTAGGED, this.#tree.seek(LENGTH, offset).before[UNTAGGED]);
    return run ? [before[LENGTH], before[LENGTH] + run[LENGTH]] : undefined;
  }

  /** How many of the known matches start before an offset. */
  rank(offset: number): number {
    const { run, before } = this.#tree.seek(LENGTH, offset);
    const bounds = (run && this.#bounds.get(run)) ?? [];
    let inside = 0;
    while (bounds[inside * 2] < offset - before[LENGTH]) inside++;
    return before[COUNT] + inside;
  }

  at(rank: number): Range<number> | undefined {
    const { run, before } = this.#tree.seek(COUNT, rank);
    const bounds = run && rank >= 0 && this.#bounds.get(run);
    const inside = (rank - before[COUNT]) * 2;
    return bounds ? [before[LENGTH] + bounds[inside], before[LENGTH] + bounds[inside + 1]] : undefined;
  }

  #blocksOf(from: number, to: number): Range<number> {
    const { run, before } = this.#tree.seek(LENGTH, to - 1);
    return [this.#tree.seek(LENGTH, Math.max(0, from)).before[LENGTH], before[LENGTH] + (run?.[LENGTH] ?? 0)];
  }
}
