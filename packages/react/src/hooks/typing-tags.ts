import { internalsOf, type Internals } from "../../../core/src/api/internals.js";
import type { Range, Unsubscribe } from "../../../core/src/api/places.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { changesOf } from "./changes.js";

// Tk gives typed text the tags on both sides of it. A toolbar needs more: Bold with nothing selected
// must make the next words bold, and typing at the end of a bold word must go on in bold.

/** Tags switched on or off for what is typed at one place. It ends when the cursor leaves that place. */
interface Choice {
  at: number;
  readonly tags: Map<string, boolean>;
}

const choices = /* @__PURE__ */ new WeakMap<TextWidget, Choice>();

/** Whether a tag is on all of a range. */
export function covers(internals: Internals, name: string, [from, to]: Range<number>): boolean {
  const [range] = from < internals.start ? [] : internals.tagRanges(name, from, to, 1);
  return range?.[0] === from && range[1] === to;
}

export function selectedRanges(internals: Internals, limit?: number): Range<number>[] {
  return internals.tagRanges("sel", internals.start, internals.end, limit);
}

function startChoice(text: TextWidget): Choice {
  const internals = internalsOf(text);
  const choice: Choice = { at: internals.cursor, tags: new Map() };
  const endIfLeft = (): void => {
    if (internals.cursor === choice.at && selectedRanges(internals, 1).length === 0) return;
    choices.delete(text);
    for (const unsubscribe of subscriptions) unsubscribe();
  };
  const subscriptions = [
    text.on("change", endIfLeft),
    text.on("mark", endIfLeft),
    text.on("selection", endIfLeft),
    text.bind("<<Typed>>", ({ index }) => {
      for (const [name, on] of choice.tags) text.tag[on ? "add" : "remove"](name, index, "insert");
      choice.at = internals.cursor;
    }),
  ];
  choices.set(text, choice);
  return choice;
}

/** Gives a tag to what is typed next at the cursor, or keeps it from that. */
export function chooseForTyping(text: TextWidget, name: string, on: boolean): void {
  (choices.get(text) ?? startChoice(text)).tags.set(name, on);
  changesOf(text).touch();
}

/** The character whose tags extend to text typed in a range: the one before, or the one after at the start of a line. */
function lender(internals: Internals, from: number, to: number): Range<number> {
  const leads = internals.position(from).char === 0 && internals.store.slice(to, to + 1) !== "\n";
  return leads ? [to, to + 1] : [from - 1, from];
}

/** Whether a character typed now, with nothing selected, would get a tag. */
export function wouldBeTyped(text: TextWidget, internals: Internals, name: string, extend: boolean): boolean {
  const { cursor } = internals;
  const choice = choices.get(text);
  const chosen = choice?.at === cursor ? choice.tags.get(name) : undefined;
  return chosen ?? covers(internals, name, extend ? lender(internals, cursor, cursor) : [cursor - 1, cursor + 1]);
}

/** Gives typed text a tag if the character beside it has that, or the first one that it replaces. */
export function extendWhileTyping(text: TextWidget, name: string): Unsubscribe {
  const internals = internalsOf(text);
  /** Events come after the edit, so while typing this still tells of the selection that was replaced. */
  let selectionHasTag: boolean | undefined;
  const noteSelection = (): void => {
    const [range] = selectedRanges(internals, 1);
    selectionHasTag = range && covers(internals, name, [range[0], range[0] + 1]);
  };
  noteSelection();
  const subscriptions = [
    text.on("selection", noteSelection),
    text.on("tag", noteSelection),
    text.bind("<<Typed>>", ({ index }) => {
      if (choices.get(text)?.tags.has(name)) return;
      const beside = lender(internals, internals.resolve(index), internals.cursor);
      if (selectionHasTag ?? covers(internals, name, beside)) text.tag.add(name, index, "insert");
    }),
  ];
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
}
