import { guarded, TextError } from "../api/errors.js";
import type { Geometry } from "../api/geometry.js";
import type { Embed, Internals, Observer, TagRun } from "../api/internals.js";
import type { TextOptions } from "../api/options.js";
import type { Index, Position, Range, Unsubscribe } from "../api/places.js";
import type { TextWidget } from "../api/widget.js";
import { faceOf } from "../embeds/embeds.js";
import { positionAt } from "../indices/positions.js";
import { resolve } from "../indices/resolve.js";
import type { IndexScope } from "../indices/scope.js";
import { createMark, type Mark, type MarkScope } from "../marks/marks.js";
import type { Store } from "../store/store.js";
import { Tag, type TagScope } from "../tags/tag-table.js";
import { Visible } from "../tags/visible.js";
import { toRanges } from "../trees/bounds.js";
import { offsetOf, RIGHT } from "../trees/point-keys.js";
import { clamp } from "../values/numbers.js";
import { type EventName, Listeners } from "./events.js";
import { PlainGeometry } from "./plain-geometry.js";
import type { Limits, Shared } from "./shared.js";

/** The part of `Internals` that changes the text. */
export type BulkEdits = Pick<Internals, "replaceMany" | "setTagRanges">;

/** What one widget has for itself, and how it reads what it shares. */
export class Peer implements IndexScope, Omit<Internals, keyof BulkEdits> {
  widget!: TextWidget;
  readonly store: Store;
  readonly visible: Visible;
  readonly ownTags: TagScope = new Map();
  readonly ownMarks: MarkScope = new Map();
  readonly sel: Tag;
  readonly insertMark: Mark = createMark("insert", this.ownMarks);
  readonly listeners = new Listeners();
  readonly plain: PlainGeometry = new PlainGeometry(this);
  geometry: Geometry = this.plain;
  observers: readonly Observer[] = [];
  readonly syncWatchers = new Set<() => void>();
  options: Readonly<TextOptions> = {};
  /** Configuring replaces the object; edits change it. */
  limits: Limits = { start: null, end: null };
  start = 0;
  end = 0;
  knownValue: string | undefined;
  listed = true;
  destroyed = false;
  /** Whether commands are refused. The listeners of `destroy` run just before. */
  closed = false;

  constructor(readonly shared: Shared<Peer>) {
    const { store, tags, ranges, marks } = shared;
    this.store = store;
    this.findEnds();
    this.visible = new Visible(store, tags.setting.elide, (from, to) =>
      ranges.switchedOn(this.ownTags, "elide", from, to),
    );
    tags.add((this.sel = new Tag("sel", this.ownTags, { options: {}, priority: tags.nextPriority() })));
    marks.place(this.insertMark, 0, RIGHT);
    marks.place(createMark("current", this.ownMarks), 0, RIGHT);
    shared.peers = [...shared.peers, this];
  }

  /** Brings `start` and `end` up to date with the limits and the store. */
  findEnds(): void {
    this.start = this.limits.start ?? 0;
    this.end = this.limits.end ?? this.store.length;
  }

  /** Follows an edit, once the limits have. */
  edited(from: number, to: number, length: number): void {
    this.findEnds();
    this.knownValue = undefined;
    this.visible.update(from, to, length);
    this.plain.edited(from, to, length);
  }

  get cursor(): number {
    return this.store.snap(clamp(offsetOf(this.shared.marks.pointOf(this.insertMark)), this.start, this.end - 1));
  }

  get version(): number {
    return this.shared.version;
  }

  get value(): string {
    return (this.knownValue ??= this.store.plain(this.start, this.end - 1, this.shared.embeds.strip));
  }

  resolve(index: Index): number {
    return resolve(this, index);
  }

  position(offset: number): Position {
    return positionAt(this, offset);
  }

  format(offset: number): string {
    const { line, char } = this.position(offset);
    return `${line}.${char}`;
  }

  markOffset(name: string): number | undefined {
    const { marks } = this.shared;
    const mark = marks.find(this.ownMarks, name);
    if (!mark) return undefined;
    if (mark === this.insertMark) return this.cursor;
    const offset = offsetOf(marks.pointOf(mark));
    const inside = clamp(offset, this.start, this.end);
    return inside === offset || mark.scope === this.ownMarks ? inside : undefined;
  }

  named(name: string): number | undefined {
    const { start, end } = this;
    const { ranges, embeds } = this.shared;
    const mark = this.markOffset(name);
    if (mark !== undefined) return mark;
    const tag = /\.(first|last)$/.test(name) && this.tagInfo(name.slice(0, name.lastIndexOf(".")));
    if (tag) {
      const edge = name.endsWith("first")
        ? ranges.within(tag, start, end, 1)[0]
        : ranges.lastWithin(tag, start, end)[1];
      if (edge !== undefined) return edge;
    }
    const item = embeds.byName.get(name);
    const offset = item ? embeds.offsetOf(item) : -1;
    return offset >= start && offset < end ? offset : undefined;
  }

  tagInfo(name: string): Tag | undefined {
    return this.shared.tags.find(this.ownTags, name);
  }

  runs(from: number, to: number): TagRun[] {
    return this.shared.ranges.runs(this.ownTags, from, to);
  }

  tagRanges(name: string, from: number, to: number, limit?: number): Range<number>[] {
    const tag = this.tagInfo(name);
    return tag ? toRanges(this.shared.ranges.within(tag, from, to, limit)) : [];
  }

  lockedRanges(from: number, to: number): Range<number>[] {
    return toRanges(this.shared.ranges.switchedOn(this.ownTags, "readOnly", from, to));
  }

  embedAt(offset: number): Embed | undefined {
    const item = this.shared.embeds.at(offset);
    return item && (faceOf(item, this) as Embed);
  }

  embedOffsets(from: number, to: number): number[] {
    return this.shared.embeds.offsets(from, to);
  }

  hasEmbed(embed: Embed): boolean {
    return this.shared.embeds.byName.get(embed.name)?.faces.get(this) === embed;
  }

  joinNextStep(): void {
    this.shared.history.joins = true;
  }

  observe(observer: Observer): Unsubscribe {
    this.observers = [...this.observers, observer];
    return () => {
      this.observers = this.observers.filter((other) => other !== observer);
    };
  }

  /** Tells the observers of a change that has just been made. */
  tell(message: (observer: Observer) => void): void {
    if (!this.shared.loading) for (const observer of this.observers) guarded(() => message(observer));
  }

  /** Keeps something for the listeners to hear of once the command or batch is over. */
  note(event: EventName, value?: unknown): void {
    const { notes, origin } = this.shared;
    if (this.hasListeners(event)) notes.push({ peer: this, event, value, origin });
  }

  attachView(geometry: Geometry): Unsubscribe {
    if (this.geometry !== this.plain) {
      throw new TextError("this widget has a view already: show a second one with peer.create()", { code: "has-view" });
    }
    this.geometry = geometry;
    this.plain.handOver(geometry);
    return () => {
      if (this.geometry === geometry) this.geometry = this.plain;
    };
  }

  emit(event: EventName, detail?: unknown): void {
    this.post(event, detail);
    if (!this.shared.depth) this.shared.queue.drain();
  }

  /** Queues an event for those who listen now. */
  post(event: EventName, detail?: unknown): void {
    if (this.hasListeners(event)) this.shared.queue.push(this.listeners.address(event, detail));
  }

  hasListeners(event: EventName): boolean {
    return !!this.listeners.lists[event];
  }
}

/** The text that a group of peers shares. */
export type SharedText = Shared<Peer>;
