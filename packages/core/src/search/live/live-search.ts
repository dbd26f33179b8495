import { TextError } from "../../api/errors.js";
import { internalsOf, type Internals } from "../../api/internals.js";
import type { Range, Unsubscribe } from "../../api/places.js";
import type { SearchOptions } from "../../api/search.js";
import type { TextWidget } from "../../api/widget.js";
import { inSlices, now } from "../../schedule/slices.js";
import type { Hit } from "../hit.js";
import type { Pattern } from "../pattern/compile.js";
import { Scanner } from "../scanner.js";
import { walk, type Leg } from "../walk.js";
import { MatchList } from "./match-list.js";

/** Whoever a live search works for. */
export interface Client {
  /** The tag to keep on the matches. */
  readonly tag: string;
  /** Beyond this many matches, only those that come on screen get the tag. */
  readonly mostTagged: number;
  /** Where matches may lie. Only an edit or `restart` may move it. */
  leg(): Leg;
  /** A stale stretch that should be searched before the rest. */
  urgent?(): Range<number> | undefined;
  /** The tag is about to change in a block, where it has covered `before`. This must change nothing. */
  tagging?(hits: readonly Hit[], before: readonly Range<number>[]): void;
  /** Something has happened that may have moved or changed matches. This must change nothing. */
  disturbed?(): void;
  /** A spell of work is over. With an error, so is the search. */
  paused(error?: TextError): void;
}

export const BLOCK = 4096;
const MARGIN = 1024;
/** Edits this close together are noted as one, so that a great many of them cost little. */
const NEAR = 16 * BLOCK;
/** How long a search may work inside the caller's task, before it goes on in the background. */
const EAGER_MS = 4;

/** Keeps a list of a pattern's matches, and a tag on them, in step with the text. It looks at the screen first. */
export class LiveSearch {
  readonly #list = new MatchList();
  readonly #internals: Internals;
  readonly #client: Client;
  readonly #subscriptions: Unsubscribe[];
  /** A new scanner for the text as it is now. */
  readonly createScanner: () => Scanner;
  #scanner: Scanner | undefined;
  #reach = 0;
  /** The peer's lines when it was last searched. */
  #limits = "";
  /** What has changed since the list last heard: `from..to` of the list's text is now `growth` longer. */
  #change: { from: number; to: number; growth: number } | undefined;
  #cancel: (() => void) | undefined;
  #working = false;
  #stopped = false;

  constructor(text: TextWidget, pattern: Pattern, options: SearchOptions, client: Client) {
    const internals = (this.#internals = internalsOf(text));
    this.#client = client;
    this.createScanner = () => new Scanner(internals, pattern, options, internals.end - 1, BLOCK);
    const redrawn = (hides: unknown, from: number, to: number): void => {
      if (!options.elide && typeof hides === "boolean") this.#note(from, to, 0);
    };
    this.#subscriptions = [
      internals.observe({
        edited: (from, to, length) => this.#note(from, to, length - (to - from)),
        retagged: (tag, from, to) => redrawn(tag.options.elide, from, to),
        restyled: (tag, before, from, to) => redrawn(tag.options.elide ?? before.elide, from, to),
        configured: () => {
          if (this.#limits !== `${internals.start} ${internals.end}`) this.restart();
        },
        loaded: () => this.restart(),
      }),
      text.on("change", () => this.hurry()),
      text.on("scroll", () => this.#nextStretch() && this.hurry()),
    ];
    this.restart();
  }

  get list(): MatchList {
    this.#settle();
    return this.#list;
  }

  restart(): void {
    this.#change = this.#scanner = undefined;
    this.#reach = 0;
    this.#list.reset(this.#internals.store.length);
    this.#client.disturbed?.();
    this.#schedule();
  }

  /** Works for a moment now, which is enough for the screen or for one edit. */
  hurry(): void {
    const deadline = now() + EAGER_MS;
    this.#work(() => now() > deadline);
  }

  stop(): void {
    this.#stopped = true;
    this.#cancel?.();
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  #settle(): void {
    const change = this.#change;
    this.#change = undefined;
    if (change) this.#list.spoil(change.from - this.#reach - 1, change.to + this.#reach + 1, change.growth);
  }

  #note(from: number, to: number, growth: number): void {
    const change = this.#change;
    if (change && to > change.from - NEAR && from < change.to + change.growth + NEAR) {
      change.from = Math.min(change.from, from);
      change.to = Math.max(change.to, to - change.growth);
      change.growth += growth;
    } else {
      this.#settle();
      this.#change = { from, to, growth };
    }
    this.#scanner = undefined;
    this.#client.disturbed?.();
    this.#schedule();
  }

  #schedule(): void {
    this.#cancel ??= inSlices((timeIsUp) => {
      this.#work(timeIsUp);
      const done = this.#stopped || !this.#nextStretch();
      if (done) this.#cancel = undefined;
      return done;
    });
  }

  /** What is on screen or close to it. */
  #shown(): Range<number> {
    const [top, bottom] = this.#internals.geometry.visibleRange();
    return [Math.max(0, top - MARGIN), bottom + MARGIN];
  }

  #nextStretch(): Range<number> | undefined {
    const { list } = this;
    const [top, bottom] = this.#shown();
    const shown = [list.staleFrom(top), list.untaggedFrom(top)].find((range) => range && range[0] < bottom);
    return shown ?? this.#client.urgent?.() ?? list.staleFrom(0);
  }

  #work(timeIsUp: () => boolean): void {
    // Tagging runs the user's listeners, which can edit, or end the search.
    if (this.#working || this.#stopped) return;
    this.#working = true;
    this.#limits = `${this.#internals.start} ${this.#internals.end}`;
    let failure: TextError | undefined;
    try {
      for (let next; !this.#stopped && (next = this.#nextStretch());) {
        this.#search(...next);
        if (timeIsUp()) break;
      }
    } catch (error) {
      if (!(error instanceof TextError)) throw error;
      failure = error;
    } finally {
      this.#working = false;
    }
    if (this.#stopped) return;
    if (failure) this.stop();
    else if (this.#nextStretch()) this.#schedule();
    this.#client.paused(failure);
  }

  /** Searches the first block of a stale stretch. */
  #search(from: number, to: number): void {
    const { list } = this;
    const [low, high, last] = this.#client.leg();
    const scanner = (this.#scanner ??= this.createScanner());
    const abuts = list.at(list.rank(from) - 1)?.[1] === from;
    const hits: Hit[] = [];
    if (from < low) to = Math.min(to, low);
    else if (from < high) {
      const full = scanner.step(from, BLOCK);
      if (full < this.#internals.end - 1) to = Math.min(to, full);
      walk(scanner, [from, Math.min(to, high), last], false, (hit) => hits.push(hit), abuts ? from : -1);
      to = Math.max(to, hits.at(-1)?.to ?? 0);
    }
    this.#reach = Math.max(this.#reach, scanner.reach);
    const [top, bottom] = this.#shown();
    const tagged =
      list.count < this.#client.mostTagged ||
      (to > top && from < bottom) ||
      this.#internals.tagRanges(this.#client.tag, from, to, 1).length > 0;
    list.fill(from, to, hits, abuts, tagged);
    if (tagged) this.#tag(Math.max(from, this.#internals.start), Math.min(to, this.#internals.end), hits);
  }

  #tag(from: number, to: number, hits: readonly Hit[]): void {
    if (from >= to) return;
    const { tag } = this.#client;
    const bounds: number[] = [];
    for (const hit of hits) {
      if (bounds.at(-1) === hit.from) bounds[bounds.length - 1] = hit.to;
      else if (hit.to > hit.from) bounds.push(hit.from, hit.to);
    }
    const before = this.#internals.tagRanges(tag, from, to);
    // Most keystrokes leave the tag right, and then nothing need be drawn again.
    if (before.length * 2 === bounds.length && before.join() === bounds.join()) return;
    this.#client.tagging?.(hits, before);
    this.#internals.setTagRanges(tag, from, to, bounds);
  }
}
