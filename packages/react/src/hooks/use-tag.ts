import { useMemo } from "react";
import { refuse } from "../../../core/src/api/errors.js";
import type { TagOptions } from "../../../core/src/api/options.js";
import type { Index, Range } from "../../../core/src/api/places.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { sameData } from "../../../core/src/values/same-data.js";
import { useLayoutEffect } from "../effects.js";
import { createOverlay, type Overlay } from "../overlay.js";
import { cachedRead, type Changes, changesOf, useSnapshot } from "./changes.js";
import { chooseForTyping, covers, extendWhileTyping, selectedRanges, wouldBeTyped } from "./typing-tags.js";

/**
 * What `useTag` gives. Without a range, `add`, `remove` and `toggle` act on the selection, or with
 * nothing selected, on what is typed next.
 */
export interface TagState {
  /** Whether all of the selection has the tag. With nothing selected, whether typed text would get it. */
  readonly active: boolean;
  /** Every range of the tag. It is worked out, and followed, only if it is read. */
  readonly ranges: readonly Range[];
  /** Puts the tag on a range. */
  readonly add: (from?: Index, to?: Index) => void;
  /** Takes the tag off a range. */
  readonly remove: (from?: Index, to?: Index) => void;
  /** Takes the tag off a range that has it throughout, and puts it on any other. */
  readonly toggle: (from?: Index, to?: Index) => void;
  /** Takes the tag off the whole text. */
  readonly clear: () => void;
}

/** The options of `useTag`: the tag's own, and one for typing. */
export interface UseTagOptions extends TagOptions {
  /** Whether text typed at the end of a range gets the tag, as in a word processor. */
  extend?: boolean | undefined;
}

type Commands = Omit<TagState, "active" | "ranges">;

/** Keeps a tag at a hook's options. */
interface Definition {
  readonly setOptions: Overlay;
  /** Gives the options again to a tag that has been deleted since. */
  readonly restore: () => void;
}

function defineTag({ text, internals }: Changes, name: string): Definition {
  if (typeof name !== "string") refuse("tag", name, "a string", "tag name");
  const overlay = createOverlay((changes) => internals.destroyed || text.tag.configure(name, changes));
  let given: TagOptions | undefined;
  return {
    setOptions: (options) => overlay((given = options)),
    restore() {
      if (given && !internals.tagInfo(name)) text.tag.configure(name, given);
    },
  };
}

function isActive({ text, internals }: Changes, name: string, extend: boolean): boolean {
  const [first, second] = selectedRanges(internals, 2);
  if (!first) return wouldBeTyped(text, internals, name, extend);
  return (
    covers(internals, name, first) && (!second || selectedRanges(internals).every((r) => covers(internals, name, r)))
  );
}

function tagCommands(changes: Changes, name: string, extend: boolean, restore: () => void): Commands {
  const { text } = changes;
  const command = (verb: "add" | "remove") => (from?: Index, to?: Index) => {
    restore();
    if (from !== undefined) return text.tag[verb](name, from, to);
    const selection = text.tag.ranges("sel");
    if (selection.length > 0) text.tag[verb](name, selection);
    else chooseForTyping(text, name, verb === "add");
  };
  const add = command("add");
  const remove = command("remove");
  return {
    add,
    remove,
    toggle(from, to) {
      if (from === undefined) return isActive(changes, name, extend) ? remove() : add();
      restore();
      text.tag.toggle(name, from, to ?? `${text.index(from)} +1i`);
    },
    clear: () => remove("1.0", "end"),
  };
}

function tagReader(changes: Changes, name: string, extend: boolean, restore: () => void): () => TagState {
  const commands = tagCommands(changes, name, extend, restore);
  /** The ranges of the latest state, if they have been read from it. */
  let followed: readonly Range[] | undefined;
  const rangesNow = (): Range[] => (changes.internals.destroyed ? [] : changes.text.tag.ranges(name));

  return cachedRead<TagState>(changes, (last) => {
    const active = isActive(changes, name, extend);
    if (last?.active === active && (!followed || sameData(followed, rangesNow()))) return last;
    // Ranges are followed again only if they are read again, so one read in a handler costs no keystroke for long.
    followed = undefined;
    return {
      ...commands,
      active,
      get ranges() {
        return (followed ??= rangesNow());
      },
    };
  });
}

/**
 * Defines a tag, keeps it at `options`, and gives what a toolbar button needs. The tag outlives the
 * component, like the text that has it.
 */
export function useTag(text: TextWidget, name: string, options: UseTagOptions = {}): TagState {
  const { extend = false, ...tagOptions } = options;
  const changes = changesOf(text);
  const { setOptions, restore } = useMemo(() => defineTag(changes, name), [changes, name]);
  const read = useMemo(() => tagReader(changes, name, extend, restore), [changes, name, extend, restore]);

  useLayoutEffect(() => setOptions(tagOptions));
  useLayoutEffect(() => (extend ? extendWhileTyping(text, name) : undefined), [text, name, extend]);
  return useSnapshot(changes, read);
}
