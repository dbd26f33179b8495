import { TagBindings } from "../bindings/bindings.js";
import { EmbedTable, type PlacedEmbeds } from "../embeds/embeds.js";
import { History } from "../history/history.js";
import { type Mark, Marks, type MovedMarks } from "../marks/marks.js";
import { Store } from "../store/store.js";
import { type LostTags, TagRanges } from "../tags/tag-ranges.js";
import { type Tag, TagTable } from "../tags/tag-table.js";
import type { Bounds } from "../trees/bounds.js";
import { type EventName, EventQueue } from "./events.js";

/** The offsets of the lines that `startLine` and `endLine` name. */
export interface Limits {
  start: number | null;
  end: number | null;
}

/** The limits of peers whose lines an edit joined to earlier ones, each with what it was. */
export type MovedLimits = (readonly [current: Limits, former: Limits])[];

/** What some text held besides characters, at the offsets that it has once it is back. */
export interface Cargo {
  readonly tags?: LostTags;
  readonly marks?: MovedMarks;
  readonly embeds?: PlacedEmbeds;
  readonly limits?: MovedLimits;
}

export interface Splice {
  readonly from: number;
  /** The text that is at `from`, and goes. */
  readonly old: string;
  readonly text: string;
  readonly cargo: Cargo | undefined;
}

export interface Paint {
  readonly tag: Tag;
  readonly bounds: Bounds;
  readonly on: boolean;
}

/** What the history holds. Doing one gives its opposite. */
export type Action = Splice | Paint;

/** Where the user was around a step of their own. */
export interface UserPlace {
  readonly mark: Mark;
  readonly selection: Bounds;
  readonly before: number;
  after: number;
}

/** Something that a peer's listeners are to hear of when the command or batch is over. */
export interface Note<Peer> {
  readonly peer: Peer;
  readonly event: EventName;
  readonly value: unknown;
  readonly origin: string | undefined;
}

/** All that peers have in common. */
export class Shared<Peer> {
  readonly store = new Store();
  readonly tags = new TagTable();
  readonly ranges = new TagRanges(this.tags);
  readonly marks = new Marks();
  readonly embeds = new EmbedTable();
  readonly history = new History<Action, UserPlace>();
  readonly tagBindings = new TagBindings();
  readonly queue = new EventQueue();
  peers: readonly Peer[] = [];
  version = 0;

  /** How many commands are running, one inside another. Events wait until none is. */
  depth = 0;
  notes: Note<Peer>[] = [];
  /** The origin that the running batch, undo or redo gives to changes. */
  origin: string | undefined;
  /** In a batch, what takes back each thing that it has done. */
  journal: (Action | (() => void))[] | undefined;
  /** The tags that the running command has deleted. Their bindings go once that is final. */
  readonly deletedTags = new Set<string>();
  /** Whether `load` is running, of whose single steps observers do not hear. */
  loading = false;
}
