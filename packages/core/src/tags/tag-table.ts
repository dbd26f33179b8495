import type { TagInfo } from "../api/internals.js";
import type { TagOptions } from "../api/options.js";
import { GONE } from "../trees/id-table.js";
import { NameTable } from "../trees/name-table.js";

/** Tags by name: those that all peers share, or one peer's own. */
export type TagScope = Map<string, Tag>;

/** What the peers' copies of a local tag have in common. */
interface TagDefinition {
  options: Readonly<TagOptions>;
  priority: number;
  /** Whether it was ever given a binding. */
  bound?: boolean;
}

/** The options that the engine itself acts on, wherever their tags lie. */
export type Switch = "elide" | "readOnly";

/** A set of ranges. A local tag is one of these in the shared scope, without ranges, and one in each peer's. */
export class Tag implements TagInfo {
  id = GONE;

  constructor(
    readonly name: string,
    readonly scope: TagScope,
    readonly definition: TagDefinition,
  ) {}

  get options(): Readonly<TagOptions> {
    return this.definition.options;
  }
}

export function byPriority(a: Tag, b: Tag): number {
  return a.definition.priority - b.definition.priority;
}

/** Which tags there are. */
export class TagTable extends NameTable<Tag> {
  /** The ids of the tags that set each switch, whether on or off. */
  readonly setting: Record<Switch, Set<number>> = { elide: new Set(), readOnly: new Set() };
  #extreme = 0;

  /** A priority above all others; its negative is below all others. */
  nextPriority(): number {
    return (this.#extreme += 2);
  }

  override add(tag: Tag): void {
    super.add(tag);
    this.noteOptions(tag);
  }

  /** The tag has no ranges left. */
  override remove(tag: Tag): void {
    for (const ids of Object.values(this.setting)) ids.delete(tag.id);
    super.remove(tag);
  }

  noteOptions(tag: Tag): void {
    for (const [option, ids] of Object.entries(this.setting)) {
      if (option in tag.options) ids.add(tag.id);
      else ids.delete(tag.id);
    }
  }
}
